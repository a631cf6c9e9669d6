"""A conversation: turns that may lean on the ones before."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from mink_py.analysis import Analysis
from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.speech.word_classes import FUNCTION
from mink_py.results.frame_uses import FrameMention
from mink_py.results.intents import reasons
from mink_py.results.intents.fillers import swallowed
from mink_py.results.intents.fragments import Fragment, begins_phrase, is_courtesy, is_withdrawal
from mink_py.results.intents.rewording import Stretch, reworded, stretches_of
from mink_py.results.intents.rulings import Ruling, incomplete
from mink_py.results.mentions import with_answer

# "It" reaches back over so many turns that were about nothing, such as "thanks".
IDLE_TURNS = 2
_ANOTHER = frozenset({"a", "an", "another"})
_OPEN = ("missing", "ambiguous")
_SPOILT = (Aside.UNHEARD.value, Aside.TAKEN_BACK.value)


class _LastTurn(NamedTuple):
    """Its orders, and the words of the one that a fragment would go on from."""

    rulings: Sequence[Ruling] = ()
    stretches: Sequence[Stretch] = ()

    @property
    def pending(self) -> list[Ruling]:
        return [ruling for ruling in self.rulings if ruling.reason is not None]


class Conversation:
    """Made by `Pipeline.conversation`, and called like the pipeline. One thread at a time may use it.

    A turn may say "it" of the last one's things, answer what was missing or ambiguous, or go on with "and in
    the bedroom". Only the last turn and those things are kept.
    """

    def __init__(
        self, analyze: Callable[[str], Analysis], analyze_words: Callable[[list[str]], Analysis]
    ) -> None:
        self._analyze, self._analyze_words = analyze, analyze_words
        self.forget()

    def __call__(self, text: str) -> Analysis:
        """Analyse the next turn. Only its `intents` and `withheld` depend on the turns before."""
        try:
            analysis = self._analyze(text)
        except Exception:
            self.forget()  # it may have been "no"
            raise
        return take_turn(self, analysis)

    def forget(self) -> None:
        """Begin afresh. A conversation has no clock, so call this when the speaker has long been silent."""
        self._last = _LastTurn()
        self._referents: Sequence[FrameMention] = ()
        self._idle = 0

    def _hear(self, analysis: Analysis) -> None:
        last, referents, idle = self._last, self._referents, self._idle
        self.forget()
        verdict = analysis._verdict
        if not verdict.readings:  # a word was lost
            return
        analysis._referents = referents
        keys, stretches = verdict.utterance.keys, None
        is_sound = not any(why in _SPOILT for why in analysis.set_aside.values())
        if is_withdrawal(keys) or (not keys and not is_sound):
            analysis._rulings += [Ruling(each.mention, reasons.CANCELLED) for each in last.pending]
            return
        may_be_fragment = all(
            (each.reason and each.reason.why in _OPEN) or _is_only_values(each, keys, last)
            for each in analysis._rulings
        )
        if is_sound and last.rulings and may_be_fragment and (found := self._go_on(last, analysis)):
            analysis._rulings, stretches = found
        self._remember(analysis, stretches)
        is_idle = is_courtesy(keys) or (analysis.intents and not any(e["slots"] for e in analysis.intents))
        if is_sound and is_idle and not analysis.withheld and idle < IDLE_TURNS:
            self._referents, self._idle = referents, idle + 1

    def _remember(self, analysis: Analysis, stretches: Sequence[Stretch] | None) -> None:
        """Nothing is kept of a turn in which anything was forbidden, taken back or not understood."""
        rulings = analysis._rulings
        if not rulings or any(each["why"] not in _OPEN for each in analysis.withheld):
            return
        is_choice = [
            each.reason is not None and not (_is_vague(each.mention) or each.mention.missing)
            for each in rulings
        ]
        if any(is_choice) and len({each.mention.head for each in rulings}) > 1:
            self._last = _LastTurn(_as_one_choice(rulings, analysis))
            return
        kept = [Ruling(_carried(each.mention, analysis), each.reason) for each in rulings]
        at = next((at for at, each in enumerate(rulings) if each.reason is not None), -1)
        if stretches is None:
            mention = rulings[at].mention
            words = analysis._verdict.utterance
            stretches = stretches_of(mention, kept[at].mention, words) if mention.loose else ()
        self._last = _LastTurn(kept[:1] if any(is_choice) else kept, stretches)
        if not any(is_choice) and not any(_is_vague(each.mention) for each in kept):
            self._referents = [each.mention for each in kept]

    def _go_on(self, last: _LastTurn, analysis: Analysis) -> tuple[list[Ruling], Sequence[Stretch]] | None:
        earlier, *others = last.pending or last.rulings[-1:]
        verdict = analysis._verdict
        fragment = Fragment(verdict.utterance.keys, is_query=earlier.mention.is_query)
        if not fragment.core or not (last.pending or fragment.goes_on):
            return None
        if last.stretches:
            found = self._reworded(last.stretches, fragment, analysis)
            return found and ([*found[0], *others], found[1])
        answer = with_answer(earlier.mention, verdict)
        if answer is None or not fragment.is_filled_by(answer.words) or swallowed(answer, verdict):
            return None
        is_asking = verdict.type == "question" and not (answer.match and answer.match.frame.is_learned)
        if is_asking and any(each.is_text for each in answer.slots.values()):
            return None  # free text would take any question for the answer
        return [Ruling(answer, incomplete(answer, verdict.utterance.keys)), *others], ()

    def _reworded(
        self, stretches: Sequence[Stretch], fragment: Fragment, analysis: Analysis
    ) -> tuple[list[Ruling], Sequence[Stretch]] | None:
        words, said = analysis._verdict.utterance, slice(fragment.core.start - 1, fragment.core.stop - 1)
        found = reworded(stretches, words.forms[said]) if begins_phrase(words.keys[said]) else None
        if found is None:
            return None
        whole, place = self._analyze_words(found[0]), found[1]
        rulings = whole._rulings
        if whole.set_aside or whole.withheld or len({each.mention.head for each in rulings}) != 1:
            return None
        shift = fragment.core.start - place.start
        carried = [Ruling(_carried(each.mention, whole, place, shift), None) for each in rulings]
        return carried, stretches_of(rulings[-1].mention, carried[-1].mention, whole._verdict.utterance)


def take_turn(conversation: Conversation, analysis: Analysis) -> Analysis:
    """Make a fresh analysis, however it was come by, the next turn."""
    conversation._hear(analysis)
    return analysis


def _carried(
    mention: FrameMention, analysis: Analysis, place: range = range(0), shift: int = 0
) -> FrameMention:
    """The mention for another turn, in which only the words of `place` were said, `shift` words later."""
    slots = {}
    for label, filling in mention.slots.items():
        first, last = filling.span or (0, 0)
        value = analysis._recorder.written((first, last)) if filling.is_text and first else filling.value
        span = (max(first, place.start) + shift, last + shift) if last in place else None
        slots[label] = filling._replace(value=value, span=span, is_text=False)
    return replace(mention, slots=slots, predicate=None)


def _as_one_choice(rulings: Sequence[Ruling], analysis: Analysis) -> list[Ruling]:
    """A learned "play jazz or rock" only lacks its one slot. Of "go or stay", nothing is kept."""
    first = rulings[0].mention
    said = {(each.mention.name, *each.mention.slots) for each in rulings}
    if first.match is None or not first.match.frame.is_learned or len(said) > 1 or len(first.slots) != 1:
        return []
    asking = replace(first, match=first.match._replace(missing=tuple(first.slots)))
    return [Ruling(_carried(asking, analysis), rulings[0].reason)]


def _is_only_values(ruling: Ruling, keys: Sequence[str], last: _LastTurn) -> bool:
    """Weights may take "and in Oslo" for a whole request, and so the "four stars" that was asked for."""
    mention = ruling.mention
    spans = [each.span for each in mention.slots.values() if each.span]
    if not (spans and mention.match and mention.match.is_indirect) or ruling.reason:
        return False
    goes_on = keys[0] == "and" and _ANOTHER.isdisjoint(keys)  # unlike "and a small pizza"
    continued = last.rulings if goes_on else last.pending
    if any(each.mention.name == mention.name for each in continued):
        return True
    core = Fragment(keys, is_query=True).core
    return all(keys[word - 1] in FUNCTION or any(a <= word <= b for a, b in spans) for word in core)


def _is_vague(mention: FrameMention) -> bool:
    return any(each.is_pronoun or each.candidates for each in mention.slots.values())
