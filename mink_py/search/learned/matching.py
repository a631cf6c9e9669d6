"""Matches the learned intents. The weights choose, among what the statements allow and the guards leave."""

from itertools import groupby, pairwise

import numpy as np

from mink_py.parsing.speech.word_classes import DETERMINERS, FUNCTION, MARKS, PREPOSITIONS
from mink_py.search.intents import scores
from mink_py.search.intents.clauses import LONGEST_CLAUSE, TooManyRowsError
from mink_py.search.learned.features import sentence_features
from mink_py.search.learned.guards import Guards, lead_ends
from mink_py.search.learned.slots import chosen_slots, filled
from mink_py.semantics.intents.learned import Keys, LearnedFrame, LearnedSet
from mink_py.semantics.intents.matches import (
    SUPPLIED,
    FramedClause,
    FrameMatch,
    SaidWords,
    SlotValue,
    SpokenPart,
)
from mink_py.semantics.intents.weights import FIRST_INTENT, RARITY, SUBJECT
from mink_py.semantics.intents.wording import EXCEPTIONS, PHRASES

MOST_TRIED = 3  # intents, for some words
MOST_STRANGE = 3  # words outside the slots that the intent does not list

# All in log odds.
NEARLY = 4.0  # an intent that is further behind the likeliest is not tried
BY_HAND = 20.0  # for a verb that the author has added
SLOT_SHARE = 0.16  # of the tagger's score
LISTED_NAME, OWN_WORD, STRANGE_WORD, IDLE_WORD = 0.3, 0.25, -0.15, -0.15
# Whether the words are about the set's subject at all.
DOUBT, FIT_SHARE, BEST_FIT, TITLED_WORD, ADDED_NAME = 2.2, 0.8, 3.0, 1.2, 3.0
STRANGE_VERB = FOREIGN_QUESTION = -2.0
LEAST_ODDS = -0.7

_IDLE = FUNCTION | MARKS | {"n't", "here", "there"} | {phrase[0] for phrase in PHRASES if len(phrase) == 1}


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
    subject, ranked = _ranked(learned, words)
    if not ranked:
        return []
    guards = Guards(words, ranked[0][1], learned.verbs)
    if guards.cuts or guards.joints:
        clauses = _in_pieces(learned, words, guards.cuts | guards.joints)
        if guards.cuts or not _is_one_order(clauses):
            return clauses
    found = []
    for at, (likelihood, frame) in enumerate(ranked):
        guards = Guards(words, frame, learned.verbs) if at else guards
        if not guards.cuts:
            found.append((likelihood, _Trial(learned, frame, words, guards)))
    likelihood, best = max(found, key=lambda each: each[0] + each[1].fit)
    odds = subject + DOUBT * likelihood + FIT_SHARE * min(best.fit, BEST_FIT) + best.naming
    return [best.clause()] if odds > LEAST_ODDS and best.is_possible else []


def _in_pieces(learned: LearnedSet, words: SaidWords, cuts: set[int]) -> list[FramedClause]:
    runs = groupby(range(len(words)), cuts.__contains__)
    pieces = [tuple(words[at] for at in run) for is_cut, run in runs if not is_cut]
    clauses = [clause for piece in pieces for clause in learned_clauses(learned, piece)]
    # The "jazz" of "play anything but jazz" asks for nothing.
    excepted = {after for word, after in pairwise(words) if word.key in EXCEPTIONS}
    return [each for each in clauses if each.verb or each.is_query or each.words[0] not in excepted]


def _is_one_order(clauses: list[FramedClause]) -> bool:
    """As "go to a pub and get a table for two" is: one intent, with no verb and no slot said twice."""
    if len(clauses) != 2:
        return False
    one, other = (clause.matches[0] for clause in clauses)
    verbs = {each.verb and each.verb.key for each in (one, other)}
    return one.frame is other.frame and len(verbs) == 2 and one.slots.keys().isdisjoint(other.slots)


def _ranked(learned: LearnedSet, words: SaidWords) -> tuple[float, list[tuple[float, LearnedFrame]]]:
    """The log odds that the subject is the set's, and the likeliest intents with their log likelihoods."""
    weights, keys = learned.weights, tuple(word.key for word in words)
    cues = sentence_features(words, weights.classes)
    places = np.array([weights.cue_rows.get(cue, 0) for cue in cues])
    rows = weights.choices[places]
    values = np.array(list(cues.values())) * rows[:, RARITY]
    totals = weights.choices[0] + (values * (places > 0) / np.linalg.norm(values)) @ rows
    likelihoods = totals[FIRST_INTENT:] - np.logaddexp.reduce(totals[FIRST_INTENT:])
    verbs = {keys[at] for at in lead_ends(keys)}
    ranked = []
    for name, likelihood in zip(weights.intents, likelihoods.tolist(), strict=True):
        frame = learned.frames.get(name)
        is_added = frame is not None and bool((verbs & frame.verbs).difference(frame.taught.verbs))
        ranked.append((likelihood + BY_HAND * is_added, frame))
    ranked.sort(key=lambda each: -each[0])
    best, first = ranked[0]
    near = [(each, frame) for each, frame in ranked[:MOST_TRIED] if frame and each > best - NEARLY]
    return float(totals[SUBJECT]), near if first else []  # a deleted intent's words are not the next one's


class _Trial:
    """The words as one intent: how well they `fit` it, and what their `naming` of something adds."""

    def __init__(self, learned: LearnedSet, frame: LearnedFrame, words: SaidWords, guards: Guards) -> None:
        self._frame, self._words = frame, words
        self._keys = keys = tuple(word.key for word in words)
        self._way = way = chosen_slots(learned, frame, words, guards)
        inside = {at for span in way.spans for at in range(span.start, span.end)}
        outside = {at for at in range(len(keys)) if at not in inside and _is_word(keys[at])}
        listed = {at for at in outside if frame.frame.name in learned.carrying.get(keys[at], ())}
        idle = {at for at in outside if keys[at] in _IDLE}
        strange = outside - listed - idle
        self._left = guards.left - inside | (strange if len(strange) > MOST_STRANGE else set())
        if (
            strange
            and max(strange) == max(inside | outside)
            and _follows_preposition(keys, max(strange), strange)
        ):
            self._left |= {max(strange)}  # "… in the kitchen" may restrict it
        verbs = {at for at in outside if keys[at] in frame.verbs}
        first_slot = min(inside, default=len(keys))
        self._verb = next((at for at in reversed(lead_ends(keys)) if at in verbs and at < first_slot), None)
        said = [(keys[start:end], frame.slots[slot]) for start, end, slot in way.spans]
        self.fit = (
            SLOT_SHARE * min(way.score, BY_HAND)
            + LISTED_NAME * sum(name in slot.values for name, slot in said)
            + OWN_WORD * len(listed - idle)
            + STRANGE_WORD * len(strange)
            + FOREIGN_QUESTION * guards.is_foreign
            + IDLE_WORD * len(idle - listed)
        )
        titled = sum(words[at].form.istitle() and keys[at] not in _IDLE for at in inside if at)
        self.naming = TITLED_WORD * min(titled, 2) + ADDED_NAME * any(
            name in slot.added for name, slot in said
        )
        first = lead_ends(keys)[-1]
        self.naming += STRANGE_VERB * (first in strange and words[first].upos == "VERB" and not verbs)
        self.is_possible = bool((listed | inside) - self._left) and bool(verbs or not frame.needs_verb)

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


def _follows_preposition(keys: Keys, at: int, strange: set[int]) -> bool:
    while at in strange or (at > 0 and keys[at] in DETERMINERS):
        at -= 1
    return at > 0 and keys[at] in PREPOSITIONS


def _is_word(key: str) -> bool:
    return any(map(str.isalnum, key))
