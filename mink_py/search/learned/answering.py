"""Puts a later turn's few words into the slots of a learned intent: "in Oslo", "and tomorrow"."""

from collections.abc import Iterator
from typing import NamedTuple

from mink_py.parsing.speech.word_classes import ARTICLES_AND_POSSESSIVES, DETERMINERS, PREPOSITIONS
from mink_py.search.learned.guards import restricting, telling
from mink_py.search.learned.slots import number_for, slot_value
from mink_py.search.learned.trial import IDLE
from mink_py.semantics.intents.learned import Keys, LearnedFrame, LearnedSet, LearnedSlot
from mink_py.semantics.intents.matches import FrameMatch, SaidWords, SlotValue
from mink_py.semantics.intents.times import time_words

LONGEST_GUESS = 5  # words of a name that is in no list
_BEFORE_A_NAME = ARTICLES_AND_POSSESSIVES | {"some"}
_IN_A_TIME = PREPOSITIONS | DETERMINERS | {"next", "morning", "afternoon", "evening", "night"}
# What speaks for a slot. Words that are in no list need one of the other three.
_KNOWN, _MARKED, _ASKED_FOR, _FILLED_BEFORE = 8, 4, 2, 1


class _Placing(NamedTuple):
    worth: int
    slots: dict[str, SlotValue]


def answered_by(learned: LearnedSet, earlier: FrameMatch, answer: SaidWords) -> FrameMatch | None:
    """The earlier match with one or two slots filled by all of the answer, unless they could be others."""
    frame = learned.frames[earlier.frame.name]
    ways = list(_placings(learned, frame, earlier, answer))
    for cut in range(1, len(answer)):
        ways += [
            _Placing(one.worth + other.worth, one.slots | other.slots)
            for one in _placings(learned, frame, earlier, answer[:cut])
            for other in _placings(learned, frame, earlier, answer[cut:])
            if one.slots.keys() != other.slots.keys() and min(one.worth, other.worth) >= _MARKED
        ]
    ways = [way for way in ways if not earlier.missing or way.slots.keys() & set(earlier.missing)]
    most = max((way.worth for way in ways), default=0)
    best = [way.slots for way in ways if way.worth == most]
    if not best or (len(best) > 1 and not earlier.missing):
        return None
    slots = {
        name: value._replace(words=tuple(word._replace(id=0) for word in value.words))
        for name, value in earlier.slots.items()
    }
    missing = tuple(name for name in earlier.missing if name not in best[0])
    return earlier._replace(slots=slots | best[0], missing=missing, spoken=(), words=answer, verb=None)


def _placings(
    learned: LearnedSet, frame: LearnedFrame, earlier: FrameMatch, words: SaidWords
) -> Iterator[_Placing]:
    for slot in frame.slots.values():
        marker, said = _name_in(words, slot, frame)
        keys = tuple(word.key for word in said)
        if not keys or marker in slot.siblings_markers:
            continue
        is_time = bool(time_words(tuple(word.key for word in words)))
        is_known = keys in slot.values or number_for(slot, keys) is not None
        worth = (
            _MARKED * (marker in slot.markers)
            + _ASKED_FOR * (slot.name in earlier.missing[:1])
            + _FILLED_BEFORE * (slot.name in earlier.slots)
        )
        if is_known or (slot.is_open and slot.is_timed and is_time and _is_only_a_time(keys)):
            yield _Placing(_KNOWN + worth, {slot.name: slot_value(slot, said)})
            continue
        is_invited = worth and slot.is_open and (not marker or marker in slot.markers)
        if is_invited and not (is_time or slot.is_timed) and _may_be_a_name(learned, said):
            yield _Placing(worth, {slot.name: slot_value(slot, said)})


def _name_in(words: SaidWords, slot: LearnedSlot, frame: LearnedFrame) -> tuple[str, SaidWords]:
    """The word that marks it, if any, and the name with no article and no unit that the intent lists."""
    keys = tuple(word.key for word in words)
    if keys in slot.values:
        return "", words
    start = int(keys[0] in PREPOSITIONS or keys[0] in slot.markers)
    marker, stop = keys[0] * start, len(keys)
    if start < stop and keys[start] in _BEFORE_A_NAME and keys[start:] not in slot.values:
        start += 1
    if keys[-1] in frame.words and (
        keys[start:-1] in slot.values or number_for(slot, keys[start:-1]) is not None
    ):
        stop -= 1
    return marker, words[start:stop]


def _is_only_a_time(keys: Keys) -> bool:
    times = time_words(("at", *keys))
    return not list(restricting(keys)) and all(
        at in times or key in _IN_A_TIME for at, key in enumerate(keys, 1)
    )


def _may_be_a_name(learned: LearnedSet, said: SaidWords) -> bool:
    """Unlike "I don't know", "play something else" and another slot's listed name."""
    keys = tuple(word.key for word in said)
    if len(keys) > LONGEST_GUESS or keys in learned.naming or keys[0] in learned.verbs:
        return False
    if [*restricting(keys), *telling(keys, learned.verbs)]:
        return False
    is_titled = len(said) > 1 and said[-1].form.istitle()
    return is_titled or all(word.key not in IDLE and (word.upos != "VERB" or len(said) == 1) for word in said)
