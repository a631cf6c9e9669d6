# cython: nonecheck=True
"""Decides which frames are to be carried out. An order must pass two locks: its meaning, and its words."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from mink_py.parsing.speech.word_classes import MARKS, WH_WORDS
from mink_py.results.frame_uses import Filling, FrameMention
from mink_py.results.intents import reasons
from mink_py.results.intents.accounting import FrameClause, Ledger
from mink_py.results.intents.fillers import swallowed, without_courtesies
from mink_py.results.intents.reasons import Reason
from mink_py.results.intents.stance import Stances
from mink_py.results.intents.structure import Structure, dismissed_words
from mink_py.results.mentions import with_referent, with_things_of
from mink_py.semantics.intents import wording
from mink_py.semantics.intents.wording import Function
from mink_py.semantics.verdict import Verdict

_UNIVERSALS = frozenset({"all", "each", "every", "everything", "everywhere"})


class Ruling(NamedTuple):
    """A frame that is an intent, unless there is a `reason` to withhold it."""

    mention: FrameMention
    reason: Reason | None


def rulings_on(
    verdict: Verdict, mentions: Sequence[FrameMention], referents: Sequence[FrameMention], is_garbled: bool
) -> list[Ruling]:
    """In spoken order. What is no request at all has none. "It" is what the `referents` were about.

    If the utterance `is_garbled`, a word was not made out, and it may have been "don't".
    """
    mentions = [without_courtesies(mention, verdict) for mention in mentions]
    hearing = _Hearing(verdict, mentions)
    rulings = hearing.rulings(referents)
    if is_garbled:
        return [each._replace(reason=reasons.UNHEARD) if _is_wanted(each) else each for each in rulings]
    for ruling in rulings:
        if ruling.reason is reasons.UNSURE:  # the others may depend on that step
            return [each._replace(reason=each.reason or reasons.UNSURE) for each in rulings]
    return rulings


def _is_wanted(ruling: Ruling) -> bool:
    return ruling.reason is None or ruling.reason.why not in ("negated", "cancelled", "conditional")


def incomplete(mention: FrameMention, keys: Sequence[str]) -> Reason | None:
    """What must still be asked."""
    fillings = mention.slots.values()
    for filling in fillings:
        if filling.is_pronoun:
            labels = [label for label, each in mention.slots.items() if each.is_pronoun]
            return reasons.no_referent(labels, keys[filling.span[0] - 1] if filling.span else "it")
    for filling in fillings:
        if filling.candidates:
            return reasons.ambiguous(filling.candidates)
    return reasons.missing(mention.missing) if mention.missing else None


class _Hearing:
    def __init__(self, verdict: Verdict, mentions: Sequence[FrameMention]) -> None:
        self._verdict = verdict
        self._ledger = ledger = Ledger(verdict.utterance.keys, mentions, dismissed_words(verdict))
        self._stances = Stances(verdict, ledger)
        self._unexplained = set(ledger.left_over)
        for clause in ledger.clauses:
            for mention in clause.mentions:
                self._unexplained |= swallowed(mention, verdict)
        self._structure = Structure(verdict, ledger, set(self._unexplained))
        self._told = {each for each in ledger.clauses if self._is_told(each)}
        for clause in self._told:
            self._unexplained |= clause.words
        self._runs = _runs(self._unexplained, ledger.keys) if self._unexplained else []

    def rulings(self, referents: Sequence[FrameMention]) -> list[Ruling]:
        keys = self._ledger.keys
        rulings: list[Ruling] = []
        for clause in self._ledger.clauses:
            mentions = clause.mentions
            if referents:
                mentions = [each for mention in mentions for each in _resolved(mention, referents, keys)]
            if rulings and rulings[-1].reason is None:
                mentions = [each for mention in mentions for each in _going_on(mention, referents)]
            if len(mentions) > 1:  # "set the lamp to red and the brightness to ten"
                mentions = [mentions[0], *[_going_on(each, mentions[:1])[0] for each in mentions[1:]]]
            referents = mentions
            if clause in self._told:
                continue
            reason = self._denial(clause) or self._condition(clause)
            if reason is None and self._stances.is_embedded(clause):
                continue
            reason = reason or (self._leftover(clause) if self._runs else None) or self._doubt(clause)
            for mention in mentions:
                own = reason or self._exception(clause, mention) or incomplete(mention, keys)
                rulings.append(Ruling(mention, own))
        return rulings

    def _is_told(self, clause: FrameClause) -> bool:
        if clause.is_indirect:
            return False
        if self._stances.is_told(clause):
            return True
        return not (clause.is_query or self._stances.prohibition(clause)) and self._structure.is_tensed(
            clause
        )

    def _denial(self, clause: FrameClause) -> Reason | None:
        if words := self._stances.prohibition(clause):
            return reasons.negated(self._said(words))
        for run in self._runs:  # "take no photos"
            key = self._ledger.key(run.start)
            said = [self._ledger.key(word) for word in run]
            follows_verb = run.start == clause.head + 1 and not _is_retraction(said)
            if key in wording.NEGATORS - {"without"} and (
                follows_verb or self._opens_slot(run.start, clause)
            ):
                return reasons.negated(self._said(run))
        return None if clause.is_query or clause.is_indirect else self._structure.denial(clause)

    def _opens_slot(self, word: int, clause: FrameClause) -> bool:
        spans = [each.span for mention in clause.mentions for each in mention.slots.values() if each.span]
        return clause.head < word < max(clause.words) or any(first == word for first, _ in spans)

    def _bearing_on(self, clause: FrameClause) -> list[range]:
        """Any word may bear on any order, but for the "and if …" that opens a later one."""
        ledger = self._ledger
        for at, run in enumerate(self._runs):
            is_fresh = ledger.key(run.start) in ("if", "when") and ledger.key(run.start - 1) in ("and", ".")
            later = (each for each in ledger.clauses if each.head >= run.stop and not each.is_query)
            if is_fresh and run.start > max(clause.words) and (covered := next(later, None)):
                links = [each.keys for each in covered.led_by(Function.JOIN) if each.ids.start > run.start]
                return self._runs if ("and",) in links else self._runs[:at]
        return self._runs

    def _condition(self, clause: FrameClause) -> Reason | None:
        keys = self._ledger.keys
        for run in self._bearing_on(clause) if self._runs else ():
            for word in run:
                pair = tuple(keys[word - 1 : word + 1])
                is_asking = pair[0] == "when" and pair[-1] in ("did", "do", "does", "will", "should", "can")
                if (pair[0] in wording.CONDITIONS and not is_asking) or pair in wording.CONDITION_PAIRS:
                    return reasons.conditional(self._said(range(word, run.stop)))
        return None if clause.is_query else self._structure.condition(clause)

    def _leftover(self, clause: FrameClause) -> Reason | None:
        runs, ledger = self._bearing_on(clause), self._ledger
        for run in runs:
            if run.start > max(clause.words) and _is_retraction([ledger.key(word) for word in run]):
                return reasons.CANCELLED
        others = [run for run in runs if len(run) > 1 or ledger.key(run.start) not in wording.CHOICES]
        if runs and not others and len(choices := self._choices(clause)) > 1:
            return reasons.ambiguous(choices)
        return reasons.unused(self._said((others or runs)[0])) if runs else None

    def _choices(self, clause: FrameClause) -> list[Any]:
        """The fillers that "or" stands between, or else the orders."""
        if len(clause.mentions) > 1:
            first, *others = clause.mentions
            for label, filling in first.slots.items():
                values = [filling.value, *(each.slots[label].value for each in others if label in each.slots)]
                if None not in values and len(set(values)) > 1:
                    return values
        return [reasons.spoken(self._said(sorted(each.words))) for each in self._ledger.clauses]

    def _doubt(self, clause: FrameClause) -> Reason | None:
        if self._verdict.limit is not None:
            return reasons.LIMIT
        if clause.is_query or clause.is_indirect:
            return None
        is_part = len(self._runs) > 0 and self._bearing_on(clause) != self._runs
        if not self._stances.is_requested(clause, is_part):
            return reasons.UNSURE
        return self._structure.objection(clause, self._unexplained)

    def _exception(self, clause: FrameClause, mention: FrameMention) -> Reason | None:
        """A later prohibition may be about part of the order: "… but don't turn on the porch light"."""
        for later in self._stances.forbidden:
            if later.head > clause.head and not clause.is_query:
                words = self._stances.prohibition(later)
                if self._may_except(later, clause, mention):
                    return reasons.unused(self._said(range(words[0], max(later.words) + 1)))
        return None

    def _may_except(self, later: FrameClause, clause: FrameClause, mention: FrameMention) -> bool:
        is_universal = any(self._ledger.key(word) in _UNIVERSALS for word in clause.words)
        is_contrast = any(each.keys == ("but",) for each in later.lead)
        return is_universal or any(_may_overlap(mention, each, is_contrast) for each in later.mentions)

    def _said(self, words: Sequence[int]) -> list[str]:
        return [self._verdict.utterance.forms[word - 1] for word in words if word]


def _resolved(
    mention: FrameMention, referents: Sequence[FrameMention], keys: Sequence[str]
) -> list[FrameMention]:
    spans = [each.span for each in mention.slots.values() if each.is_pronoun]
    is_plural = any(span and keys[span[0] - 1] != "it" for span in spans)
    if not spans or not referents or (len(referents) > 1 and not is_plural):
        return [mention]
    found = [
        each for earlier in referents if (each := with_referent(mention, _as_things(earlier))) is not None
    ]
    return found if len(found) == len(referents) else [mention]


def _going_on(mention: FrameMention, referents: Sequence[FrameMention]) -> list[FrameMention]:
    found = [each for earlier in referents if (each := with_things_of(mention, earlier)) is not None]
    return found or [mention]


def _as_things(mention: FrameMention) -> FrameMention:
    """The "where" of "where is the mug" is no thing, and the goal of "go to the door" is one."""
    slots = {label: each for label, each in mention.slots.items() if str(each.value).lower() not in WH_WORDS}
    for label, filling in slots.items():
        marker, _, rest = str(filling.value).partition(" ")
        if rest and marker.lower() in ("if", "whether"):  # "check if the lamp is on, and turn it off"
            slots[label] = Filling(rest)
    if len(slots) == 1 and mention.loose:
        ((label, filling),) = slots.items()
        marker, _, rest = str(filling.value).partition(" ")
        slots = (
            {label: Filling(rest)} if marker.lower() in ("at", "to", "toward", "towards") and rest else slots
        )
    return replace(mention, slots=slots)


def _may_overlap(order: FrameMention, forbidden: FrameMention, is_contrast: bool) -> bool:
    if order.name != forbidden.name:
        return False
    if is_contrast and order.loose:  # nothing says whether "the red one" is among "the books"
        return True
    pairs = [
        (each.value, forbidden.slots[label].value)
        for label, each in order.slots.items()
        if label in forbidden.slots
    ]
    return all(one == other or None in (one, other) for one, other in pairs)


def _is_retraction(keys: Sequence[str]) -> bool:
    words = set(keys) - MARKS - {"do", "just", "mind", "that", "it", "actually", "only"}
    return bool(words) and words <= wording.RETRACTIONS


def _runs(words: set[int], keys: Sequence[str]) -> list[range]:
    """Neighbouring words together, less the punctuation at their edges, unless that is all there is."""
    runs: list[range] = []
    for word in sorted(words):
        if runs and runs[-1].stop == word:
            runs[-1] = range(runs[-1].start, word + 1)
        else:
            runs.append(range(word, word + 1))
    spoken = ([word for word in run if keys[word - 1] not in MARKS] or run for run in runs)
    return [range(run[0], run[-1] + 1) for run in spoken]
