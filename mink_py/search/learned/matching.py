"""Matches the learned intents. The weights choose, among what the statements allow and the guards leave."""

from itertools import groupby

import numpy as np

from mink_py.parsing.speech.word_classes import FUNCTION, MARKS
from mink_py.search.intents import scores
from mink_py.search.intents.clauses import LONGEST_CLAUSE, TooManyRowsError
from mink_py.search.learned.features import sentence_features
from mink_py.search.learned.guards import Guards, lead_ends
from mink_py.search.learned.slots import chosen_slots, filled
from mink_py.semantics.intents.learned import LearnedFrame, LearnedSet
from mink_py.semantics.intents.matches import (
    SUPPLIED,
    FramedClause,
    FrameMatch,
    SaidWords,
    SlotValue,
    SpokenPart,
)
from mink_py.semantics.intents.wording import PHRASES

MOST_TRIED = 3  # intents, for some words
NEARLY = 3.0  # in log odds: an intent that is further behind the best is not tried
SLOT_SHARE = 0.15  # what the slots' score counts for in choosing the intent
LEAST_ODDS = 0.0  # of the intent against another subject
MOST_STRANGE = 3  # words outside the slots that the intent does not list
BY_HAND = 20.0
_IDLE = FUNCTION | MARKS | {"n't"} | {phrase[0] for phrase in PHRASES if len(phrase) == 1}


def with_learned(
    learned: LearnedSet, words: SaidWords, written: tuple[FramedClause, ...]
) -> tuple[FramedClause, ...]:
    """A learned clause gives way to the `written` ones, unless they leave some of its words unexplained."""
    if len(words) > LONGEST_CLAUSE:
        if written:
            return written
        raise TooManyRowsError
    kept = list(written)
    for clause in learned_clauses(learned, words):
        rivals = [each for each in written if not set(each.words).isdisjoint(clause.words)]
        taken = {word for each in rivals for word in each.words}
        is_whole = not any(match.missing for each in rivals for match in each.matches)
        if not (rivals and is_whole and all(word in taken or word.key in _IDLE for word in clause.words)):
            kept = [*(each for each in kept if each not in rivals), clause]
    return tuple(sorted(kept, key=lambda clause: clause.head))


def learned_clauses(learned: LearnedSet, words: SaidWords) -> list[FramedClause]:
    """In spoken order. A word that may restrict an order is in none of them."""
    if not any(char.isalnum() for word in words for char in word.key):
        return []
    ranked = _ranked(learned, words)
    if not ranked:
        return []
    guards = Guards(words, ranked[0][1], learned.verbs)
    if guards.cuts:
        runs = groupby(range(len(words)), guards.cuts.__contains__)
        pieces = [tuple(words[at] for at in run) for is_cut, run in runs if not is_cut]
        return [clause for piece in pieces for clause in learned_clauses(learned, piece)]
    found = []
    for at, (odds, frame) in enumerate(ranked):
        guards = Guards(words, frame, learned.verbs) if at else guards
        if not guards.cuts:
            trial = _Trial(learned, frame, words, guards)
            found.append((odds + trial.gain, trial))
    odds, best = max(found, key=lambda each: each[0])
    return [best.clause()] if odds > LEAST_ODDS and best.is_anchored else []


def _ranked(learned: LearnedSet, words: SaidWords) -> list[tuple[float, LearnedFrame]]:
    """The likeliest intents, with their log odds against another subject."""
    weights, keys = learned.weights, tuple(word.key for word in words)
    cues = sentence_features(words, weights.classes)
    known = [cue for cue in cues if cue in weights.cue_rows]
    rows = weights.choices[[weights.cue_rows[cue] for cue in known]]
    totals = weights.choices[0] + np.array([cues[cue] for cue in known], np.float32) @ rows
    verbs = {keys[at] for at in lead_ends(keys)}
    ranked = []
    for column, name in enumerate(weights.intents, 1):
        frame = learned.frames.get(name)
        is_added = frame is not None and bool((verbs & frame.verbs).difference(frame.taught.verbs))
        ranked.append((float(totals[column] - totals[0]) + BY_HAND * is_added, frame))
    ranked.sort(key=lambda each: -each[0])
    if ranked[0][1] is None:  # the words of a deleted intent are not the next one's
        return []
    return [(odds, frame) for odds, frame in ranked[:MOST_TRIED] if frame and odds > ranked[0][0] - NEARLY]


class _Trial:
    """The words as one intent. `gain` is what its slots and its other words add to the odds."""

    def __init__(self, learned: LearnedSet, frame: LearnedFrame, words: SaidWords, guards: Guards) -> None:
        self._frame, self._words = frame, words
        self._keys = keys = tuple(word.key for word in words)
        self._way = way = chosen_slots(learned, frame, words, guards)
        inside = {at for span in way.spans for at in range(span.start, span.end)}
        outside = [at for at in range(len(keys)) if at not in inside]
        listed = {at for at in outside if frame.frame.name in learned.carrying.get(keys[at], ())}
        strange = {at for at in outside if at not in listed and keys[at] not in _IDLE and _is_word(keys[at])}
        self._left = guards.left - inside | (strange if len(strange) > MOST_STRANGE else set())
        self._verb = next(
            (at for at in reversed(lead_ends(keys)) if keys[at] in frame.verbs and at in outside), None
        )
        if self._verb is not None and inside and min(inside) < self._verb:
            self._verb = None
        names = [span for span in way.spans if keys[span.start : span.end] in frame.slots[span.slot].values]
        is_added = any(keys[span.start : span.end] in frame.slots[span.slot].added for span in names)
        has_verb = any(keys[at] in frame.verbs for at in outside)
        has_own = bool(names) or any(keys[at] not in _IDLE for at in listed) or (bool(listed) and not strange)
        self.is_anchored = (has_verb or (has_own and not frame.needs_verb)) and any(
            _is_word(keys[at]) for at in range(len(keys)) if at not in self._left
        )
        self.gain = SLOT_SHARE * min(way.score, 20.0) - 0.5 * len(strange) + 2.0 * is_added
        self.debug = (way.score, len(strange), len(names))

    def clause(self) -> FramedClause:
        """An order's words begin at its verb, so that what asks for it is read as English."""
        frame, words = self._frame, self._words
        verb = None if self._verb is None or frame.frame.is_query else words[self._verb]
        first = 0 if verb is None else words.index(verb)
        last = max(at for at, key in enumerate(self._keys) if key not in MARKS)
        last = max([last, *(span.end - 1 for span in self._way.spans)])
        said = tuple(words[at] for at in range(first, last + 1) if at not in self._left)
        slots = {name: SlotValue(value, SUPPLIED) for name, value in frame.constants.items() if value != ""}
        slots |= filled(frame, words, self._way)
        missing = tuple(
            each.name for each in frame.slots.values() if each.is_asked and each.name not in slots
        )
        parts = [SpokenPart(value.words, (name,), False) for name, value in slots.items() if value.words]
        parts += [] if verb is None else [SpokenPart((verb,), (), True)]
        spoken = tuple(sorted(parts, key=lambda part: part.words[0].id))
        match = FrameMatch(frame.frame, scores.TEXT_WORD * len(said), slots, missing, spoken, said, verb)
        return FramedClause((match,), said, match.score)


def _is_word(key: str) -> bool:
    return any(map(str.isalnum, key))
