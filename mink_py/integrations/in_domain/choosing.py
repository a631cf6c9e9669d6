"""Chooses a hypothesis by what the dictionary understands, and never by losing a warning."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from mink_py.errors import MinkError
from mink_py.integrations.in_domain.decoders import Decoders
from mink_py.integrations.in_domain.lattices import Rival
from mink_py.integrations.in_domain.surroundings import OPPOSITE, warnings_in
from mink_py.pipeline import Pipeline

# In nats: how much worse than another a hypothesis may be, and still count.
BENEFIT = 8.0  # for one that gives an intent, beside one that makes no sense
BENEFIT_PER_WORD = 0.6  # up to that: a short order sounds a little like any stray words
WARNING_MARGIN = 3.0  # for one with a warning, beside one that gives an intent
INTENT_MARGIN = 2.0  # for one with other intents
SLOT_MARGIN = 0.7  # for one with other values
LEAST_SHARED = (
    0.5  # of their words, by the two searches: a sound that is like nothing is a little like anything
)
# More than a few words, of which so many are out of place, are other talk. It saves the slower search.
FEW_WORDS, STRANGEST = 5, 0.45
MOST_RIVALS = 20
_LEFT_OPEN = frozenset({"missing", "ambiguous"})
NOTHING = Rival(0.0, (), ())


class Upshot(NamedTuple):
    """What the dictionary makes of some words."""

    intents: tuple[tuple[str, dict[str, object]], ...]
    reasons: frozenset[str]  # for which orders are withheld


class Pick(NamedTuple):
    heard: Rival
    is_unsure: bool = False


SenseOf = Callable[[tuple[str, ...]], Upshot]


def sense_maker(mink: Pipeline) -> SenseOf:
    @lru_cache(1_000)
    def sense_of(words: tuple[str, ...]) -> Upshot:
        try:
            analysis = mink(" ".join(words))
        except MinkError:  # it is reported when the words are streamed
            return Upshot((), frozenset())
        intents = tuple((each["name"], each["slots"]) for each in analysis.intents)
        return Upshot(intents, frozenset(each["why"] for each in analysis.withheld))

    return sense_of


def choose(sound: bytes, decoders: Decoders, sense_of: SenseOf) -> Pick:
    """The open search says what was said. The closed one is asked only if that makes no sense."""
    rivals = decoders.rivals(sound, "open")[:MOST_RIVALS] or [NOTHING]
    best = rivals[0]
    if sense_of(best.words).intents:
        return Pick(best, _is_doubtful(best, rivals, sense_of))
    if not best.words or (len(best.words) > FEW_WORDS and decoders.strangeness(best.words) > STRANGEST):
        return Pick(best)
    closed = decoders.rivals(sound, "closed")[:MOST_RIVALS]
    found = next((each for each in closed if sense_of(each.words).intents), None)
    if found is None or SequenceMatcher(None, found.words, best.words).ratio() < LEAST_SHARED:
        return Pick(best)
    fit = decoders.fit(sound, found.words)
    is_left_open = not sense_of(best.words).reasons.isdisjoint(_LEFT_OPEN)
    benefit = 0 if is_left_open else min(BENEFIT, BENEFIT_PER_WORD * len(found.words))
    if not fit - decoders.fit(sound, best.words) > -benefit:
        return Pick(best)
    # A warning is lost only where the sound is clearly against it, whatever else was misheard beside it.
    if any(
        decoders.fit(sound, each) > fit - WARNING_MARGIN for each in _with_warnings(found.words, best.words)
    ):
        return Pick(best)
    return Pick(found, _is_doubtful(found, closed, sense_of))


def _with_warnings(words: tuple[str, ...], other: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """The words, with each passage in turn that the other has otherwise, with a warning or an opposite."""
    for change, start, end, first, last in SequenceMatcher(None, words, other, autojunk=False).get_opcodes():
        is_opposed = any(OPPOSITE.get(word) in words[start:end] for word in other[first:last])
        if change != "equal" and (is_opposed or warnings_in(other[first:last])):
            yield (*words[:start], *other[first:last], *words[end:])


def _is_doubtful(chosen: Rival, rivals: Sequence[Rival], sense_of: SenseOf) -> bool:
    own, warnings = sense_of(chosen.words).intents, Counter(warnings_in(chosen.words))
    for rival in rivals:
        gap = chosen.score - rival.score
        if gap >= WARNING_MARGIN or (other := sense_of(rival.words).intents) == own:
            continue
        is_alike = [name for name, _ in other] == [name for name, _ in own]
        if Counter(warnings_in(rival.words)) - warnings:
            return True
        if other and gap < (SLOT_MARGIN if is_alike else INTENT_MARGIN):
            return True
    return False
