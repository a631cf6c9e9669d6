"""Chooses a hypothesis by what the dictionary understands, and never by losing a warning."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache, partial
from typing import NamedTuple

from mink_py.errors import MinkError
from mink_py.integrations.in_domain.decoders import Decoders
from mink_py.integrations.in_domain.lattices import Rival
from mink_py.integrations.in_domain.noise import denoised, noisiness
from mink_py.integrations.in_domain.surroundings import OPPOSITE, warnings_in
from mink_py.pipeline import Pipeline

# In nats: how much worse than another a hypothesis may be, and still count.
BENEFIT = 8.0  # for one that gives an intent, beside one that makes no sense
BENEFIT_PER_WORD = 0.6  # up to that: a short order sounds a little like any stray words
# Where the sound is clear, words from outside the set that last longer than a "with" were most often said.
QUIET_BENEFIT, SLIGHT_FRAMES = -4.0, 30
WARNING_MARGIN = 3.0  # for one with a warning, beside one that gives an intent
INTENT_MARGIN = 2.0  # for one with other intents
SLOT_MARGIN = 0.7  # for one with other values
NOISE_MARGIN = 2.3  # more than those two, in the worst noise
DISCORD_MARGIN = 3.0  # and more again, times the share of the words that the open search heard otherwise
FARTHEST = 8.0  # a search counts what it lost, or put further behind, as this far behind
OPEN_VOTE = 0.5  # in noise, beside each of the two closed searches

LEAST_SHARED = 0.5  # of their words, by two searches: a sound that is like nothing is a little like anything
# More than a few words, of which so many are out of place, are other talk. It saves the slower search.
FEW_WORDS, STRANGEST = 5, 0.45
_LEFT_OPEN = frozenset({"missing", "ambiguous"})
NOTHING = Rival(0.0, (), ())

Words = tuple[str, ...]


class Upshot(NamedTuple):
    """What the dictionary makes of some words."""

    intents: tuple[tuple[str, dict[str, object]], ...]
    reasons: frozenset[str]  # for which orders are withheld


class Pick(NamedTuple):
    heard: Rival
    is_unsure: bool = False


class Chooser:
    """`free_slots` has each intent and slot that takes any words."""

    def __init__(self, mink: Pipeline, decoders: Decoders, free_slots: Container[tuple[str, str]]) -> None:
        self._decoders, self._free_slots = decoders, free_slots
        self.sense_of = lru_cache(1_000)(partial(_sense_of, mink))

    def choose(self, sound: bytes) -> Pick:
        """The open search says what was said. The closed one is asked in noise, or if that makes no sense."""
        noise = noisiness(sound)
        clear = denoised(sound) if noise else sound
        rivals = self._decoders.rivals(clear, "open") or [NOTHING]
        best = rivals[0]
        if not self.sense_of(best.words).intents:
            if not best.words or self._is_other_talk(best.words):
                return Pick(best)
        elif (is_doubtful := self._is_doubtful(best, rivals)) or not noise:
            return Pick(best, is_doubtful)
        closed = self._decoders.rivals(clear, "closed")
        if not noise:
            found = next((each for each in closed if self.sense_of(each.words).intents), None)
            if found is None or not self._may_replace(best, found, clear, noise):
                return Pick(best)
            return Pick(found, self._is_doubtful(found, closed))
        # Noise and its removal mislead in different ways, so the sound is heard both with it and without.
        searches = [(1.0, closed), (1.0, self._decoders.rivals(sound, "closed")), (OPEN_VOTE, rivals)]
        pick = self._voted(searches, best, noise)
        if pick is None or not (pick.heard is best or self._may_replace(best, pick.heard, clear, noise)):
            return Pick(best, bool(self.sense_of(best.words).intents))
        return pick

    def _is_other_talk(self, words: Words) -> bool:
        return len(words) > FEW_WORDS and self._decoders.strangeness(words) > STRANGEST

    def _voted(self, searches: Sequence[tuple[float, list[Rival]]], best: Rival, noise: float) -> Pick | None:
        """The intents that the searches put least far behind. It is unsure unless they lead by a margin."""
        votes = sum(vote for vote, _ in searches)
        support: dict[str, float] = defaultdict(float)
        wording = {self._gist(best.words): best}
        for vote, rivals in searches:
            # The worse ones come first, so that each gist is left with its best.
            for gist, rival in {self._gist(each.words): each for each in reversed(rivals)}.items():
                if gist:
                    support[gist] += vote / votes * max(FARTHEST - (rivals[0].score - rival.score), 0)
                    wording.setdefault(gist, rival)
        if not support:
            return None
        winner, *others = sorted(support, key=support.__getitem__, reverse=True)
        found = wording[winner]
        wider = noise * (NOISE_MARGIN + DISCORD_MARGIN * (1 - _shared(found.words, best.words)))
        bars = (support[each] + self._margin(found, wording[each]) for each in others)
        return Pick(found, support[winner] < max([SLOT_MARGIN, *bars]) + wider)

    def _gist(self, words: Words) -> str:
        """The intents, less their free text, which the closed search cannot hear. Empty if there are none."""
        return "".join(
            repr((name, sorted((slot, (name, slot) in self._free_slots or v) for slot, v in slots.items())))
            for name, slots in self.sense_of(words).intents
        )

    def _may_replace(self, best: Rival, found: Rival, sound: bytes, noise: float) -> bool:
        if _shared(found.words, best.words) < LEAST_SHARED:
            return False
        most = min(BENEFIT, BENEFIT_PER_WORD * len(found.words))
        if not self.sense_of(best.words).reasons.isdisjoint(_LEFT_OPEN):
            most = 0
        fit = self._decoders.fit(sound, found.words)
        foreign = sum(end - start for word, start, end in best.framed if self._decoders.is_foreign(word))
        least = most if foreign <= SLIGHT_FRAMES else QUIET_BENEFIT
        if not fit + least + noise * (most - least) > self._decoders.fit(sound, best.words):
            return False
        # A warning is lost only where the sound is clearly against it, whatever else was misheard beside it.
        warned = _with_warnings(found.words, best.words)
        return all(self._decoders.fit(sound, each) <= fit - WARNING_MARGIN for each in warned)

    def _is_doubtful(self, chosen: Rival, rivals: Sequence[Rival]) -> bool:
        own, warnings = self.sense_of(chosen.words).intents, Counter(warnings_in(chosen.words))
        for rival in rivals:
            gap = chosen.score - rival.score
            if gap >= WARNING_MARGIN or (other := self.sense_of(rival.words).intents) == own:
                continue
            if Counter(warnings_in(rival.words)) - warnings or (other and gap < self._margin(chosen, rival)):
                return True
        return False

    def _margin(self, chosen: Rival, rival: Rival) -> float:
        own, other = ([name for name, _ in self.sense_of(each.words).intents] for each in (chosen, rival))
        return SLOT_MARGIN if own == other else INTENT_MARGIN


def _sense_of(mink: Pipeline, words: Words) -> Upshot:
    try:
        analysis = mink(" ".join(words))
    except MinkError:  # it is reported when the words are streamed
        return Upshot((), frozenset())
    intents = tuple((each["name"], each["slots"]) for each in analysis.intents)
    return Upshot(intents, frozenset(each["why"] for each in analysis.withheld))


def _shared(words: Words, other: Words) -> float:
    return SequenceMatcher(None, words, other).ratio()


def _with_warnings(words: Words, other: Words) -> Iterator[Words]:
    """The words, with each passage in turn that the other has otherwise, with a warning or an opposite."""
    for change, start, end, first, last in SequenceMatcher(None, words, other, autojunk=False).get_opcodes():
        is_opposed = any(OPPOSITE.get(word) in words[start:end] for word in other[first:last])
        if change != "equal" and (is_opposed or warnings_in(other[first:last])):
            yield (*words[:start], *other[first:last], *words[end:])
