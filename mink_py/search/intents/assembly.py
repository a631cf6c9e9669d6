"""Puts a frame together from the hits of its parts, in whatever order they were spoken."""

from itertools import accumulate
from typing import NamedTuple

from mink_py.search.intents import scores
from mink_py.search.intents.spotting import AT_START, Spotter, captured
from mink_py.search.intents.values import Bindings, Hit
from mink_py.semantics.intents.matches import (
    ASSUMED,
    PRONOUN,
    SUPPLIED,
    TEXT,
    UNCLEAR,
    FrameMatch,
    SaidWord,
    SlotValue,
    SpokenPart,
)
from mink_py.semantics.intents.patterns import IntentFrame
from mink_py.semantics.intents.spelling import ARTICLES
from mink_py.semantics.intents.words import BARRIERS, BE, COURTESIES
from mink_py.semantics.reader.rows import NO_VALUE

MOST_KEPT = 24  # of the ways to fill a frame up to one word
_SKIPPING = {
    **dict.fromkeys(BARRIERS - {"no"}, scores.SKIPPED_BARRIER),  # "take no photos"
    **dict.fromkeys(COURTESIES | {",", "-", ":"}, 0),
}
_FIRMNESS = {ASSUMED: -2, SUPPLIED: -1}  # what was spoken has 0


class _Filled(NamedTuple):
    """Some of a frame's parts. `used` has a bit for each, and `chosen` each one's number, start and hit."""

    score: int
    used: int
    slots: dict[str, SlotValue]
    chosen: tuple[tuple[int, int, Hit], ...]


def gap_costs(keys: list[str]) -> list[int]:
    """What it costs to skip all the words before each place."""
    return list(accumulate((_SKIPPING.get(key, scores.SKIPPED_WORD) for key in keys), initial=0))


def assembled(frame: IntentFrame, spotter: Spotter, gaps: list[int]) -> list[FrameMatch]:
    """The frame's best match, if all the parts that it needs are there.

    Where the verb may be left out, there is one with it and one without, as either may prove to be no order.
    """
    hits = []
    for number, part in enumerate(frame.parts):
        found = spotter.everywhere(part.pattern)
        if not found and part.is_needed:
            return []
        hits += [(start, number, captured(hit, part.slot) if part.slot else hit) for start, hit in found]
    hits.sort(key=lambda each: each[:2])
    ways: dict[int, dict[int, _Filled]] = {-1: {0: _Filled(0, 0, {}, ())}}  # by their end, and their parts
    for start, number, hit in hits:
        bit, here = 1 << number, ways.setdefault(hit.end, {})
        must_follow = any(_is_all_text(value, hit, start) for _, value in hit.bindings)
        if frame.parts[number].pattern.may_be_empty and _has_pronoun(hit):
            # The frame can do without it, so it may be another clause's: "if it rains", "after that".
            if any(map(_has_subject, spotter.row.words[hit.end : hit.end + 1])):
                continue
            must_follow = True
        for end, before in ways.items():
            if end > start or (must_follow and (end < 0 or gaps[start] > gaps[end])):
                continue
            gain = hit.score - scores.PART - (0 if end < 0 else gaps[start] - gaps[end])
            for way in before.values():
                used, score = way.used | bit, way.score + gain
                if used == way.used or (hit.may_hide and not frame.needed & ~used):
                    continue
                is_better = score > here[used].score if used in here else len(here) < MOST_KEPT
                if is_better and (slots := _joined(way.slots, hit.bindings, end < 0)) is not None:
                    here[used] = _Filled(score, used, slots, (*way.chosen, (number, start, hit)))
    asked = sum(1 << number for number, part in enumerate(frame.parts) if part.is_asked)
    whole = [way for each in ways.values() for way in each.values() if not frame.needed & ~way.used]
    whole.sort(key=lambda way: scores.MISSING_SLOT * (asked & ~way.used).bit_count() - way.score)
    verb = sum(1 << number for number, part in enumerate(frame.parts) if part.is_verb)
    best: dict[int, _Filled] = {}
    for way in whole:
        best.setdefault(way.used & verb, way)
    return [_finished(frame, way, spotter) for way in best.values()]


def _has_pronoun(hit: Hit) -> bool:
    return any(value.source == PRONOUN for _, value in hit.bindings)


def _has_subject(word: SaidWord) -> bool:
    return word.key in BE or word.upos == "VERB"


def _is_all_text(value: SlotValue, hit: Hit, start: int) -> bool:
    return value.source == TEXT and len(value.words) == hit.end - start


def _joined(slots: dict[str, SlotValue], bindings: Bindings, is_first: bool) -> dict[str, SlotValue] | None:
    """None if two parts disagree. A constant gives way to what was spoken."""
    if not bindings:
        return slots
    joined = dict(slots)
    for slot, value in bindings:
        if slot == AT_START:
            if not is_first:
                return None
        elif (other := joined.setdefault(slot, value)) is not value:
            old, new = _FIRMNESS.get(other.source, 0), _FIRMNESS.get(value.source, 0)
            if new > old:
                joined[slot] = value
            elif new == old and not _agree(other, value):
                return None
    return joined


def _agree(one: SlotValue, other: SlotValue) -> bool:
    return one.value == other.value and one.candidates == other.candidates


def _finished(frame: IntentFrame, way: _Filled, spotter: Spotter) -> FrameMatch:
    slots = {slot: value for slot, value in way.slots.items() if value.value != NO_VALUE}
    missing, spoken = [], []
    verb: SaidWord | None = None
    for number, start, hit in way.chosen:
        words, is_verb = spotter.row.words[start : hit.end], frame.parts[number].is_verb
        spoken.append(SpokenPart(words, tuple(slot for slot, _ in hit.bindings if slot in slots), is_verb))
        verb = (
            next((word for word in words if word.key not in ARTICLES), words[0])
            if is_verb
            else verb or hit.verb
        )
    for number, part in enumerate(frame.parts):
        if way.used & 1 << number:
            continue
        if part.is_asked and part.slot not in way.slots:
            missing.append(part.slot)
        elif default := spotter.unspoken(part.pattern):
            for slot, value in captured(default, part.slot).bindings:
                if slot not in (AT_START, ""):
                    slots.setdefault(slot, value)
    score = way.score - scores.MISSING_SLOT * len(missing)
    missing += [slot for slot, value in slots.items() if value.source == UNCLEAR]
    said = tuple(word for part in spoken for word in part.words)
    return FrameMatch(frame, score, slots, tuple(missing), tuple(spoken), said, verb)
