"""Matches the learned intents. The weights choose, among what the statements allow and the guards leave."""

from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from mink_py.search.intents.clauses import LONGEST_CLAUSE, TooManyRowsError
from mink_py.search.learned import odds
from mink_py.search.learned.features import sentence_features, sentence_vector
from mink_py.search.learned.guards import Guards, lead_ends
from mink_py.search.learned.trial import IDLE, IntentTrial
from mink_py.semantics.intents.learned import Keys, LearnedFrame, LearnedSet, is_word
from mink_py.semantics.intents.matches import (
    FramedClause,
    SaidWords,
)
from mink_py.semantics.intents.weights import FIRST_INTENT, RARITY, SUBJECT
from mink_py.semantics.intents.wording import EXCEPTIONS

MOST_TRIED = 3  # intents, for some words


class _Ranked(NamedTuple):
    """An intent's log odds by the words alone: against the other intents, and against none."""

    frame: LearnedFrame
    among: float
    at_all: float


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
        if not (rivals and is_whole and all(word in taken or word.key in IDLE for word in clause.words)):
            kept = [*(each for each in kept if each not in rivals), clause]
    return tuple(sorted(kept, key=lambda clause: clause.head))


def learned_clauses(learned: LearnedSet, words: SaidWords, *, is_piece: bool = False) -> list[FramedClause]:
    """In spoken order. A word that may restrict an order is in none of them."""
    if not any(is_word(word.key) for word in words):
        return []
    guarded = [(each, Guards(words, each.frame, learned.verbs)) for each in _ranked(learned, words)]
    if not guarded:
        return []
    found = [
        (each, IntentTrial(learned, each.frame, words, guards)) for each, guards in guarded if not guards.cuts
    ]
    first = guarded[0][1]
    if first.cuts:  # unless another intent lists these very words, as `unsubscribe` may "never email me"
        found = [(each, trial) for each, trial in found if trial.is_familiar and trial.is_possible]
        if not found:
            return [
                each
                for each in _in_pieces(learned, words, first.cuts | first.joints)
                if _can_stand(each, words)
            ]
    elif first.joints and not _is_one_order(clauses := _in_pieces(learned, words, first.joints)):
        return clauses
    totals = np.array([each.among + trial.fit for each, trial in found])
    ranked, best = found[totals.argmax()]
    doubt = totals.max() - np.logaddexp.reduce(totals)
    is_meant = ranked.at_all + best.relevance + odds.DOUBT * doubt > odds.LEAST
    return [best.clause()] if is_meant and best.is_possible and (is_piece or not best.is_bare) else []


def _in_pieces(learned: LearnedSet, words: SaidWords, cuts: set[int]) -> list[FramedClause]:
    runs = groupby(range(len(words)), cuts.__contains__)
    pieces = [tuple(words[at] for at in run) for is_cut, run in runs if not is_cut]
    clauses = [clause for piece in pieces for clause in learned_clauses(learned, piece, is_piece=True)]
    # The "jazz" of "play anything but jazz" asks for nothing.
    excepted = {after for word, after in pairwise(words) if word.key in EXCEPTIONS}
    return [each for each in clauses if each.verb or each.is_query or each.words[0] not in excepted]


def _can_stand(clause: FramedClause, words: SaidWords) -> bool:
    """The "I want" of "I want not to go" is no request, nor the "let me" of "let me not hear it"."""
    if any(value.words for value in clause.matches[0].slots.values()):
        return True
    if any(word.key in ("not", "never") for word in words[words.index(clause.words[-1]) + 1 :][:1]):
        return False
    return bool(clause.verb) or (clause.is_query and any(word.key not in IDLE for word in clause.words))


def _is_one_order(clauses: list[FramedClause]) -> bool:
    """As "go to a pub and get a table for two" is: one intent, with no verb and no slot said twice."""
    if len(clauses) != 2:
        return False
    one, other = (clause.matches[0] for clause in clauses)
    verbs = {each.verb and each.verb.key for each in (one, other)}
    return one.frame is other.frame and len(verbs) == 2 and one.slots.keys().isdisjoint(other.slots)


def _ranked(learned: LearnedSet, words: SaidWords) -> list[_Ranked]:
    """The likeliest intents, best first."""
    chooser, keys = learned.weights.chooser, tuple(word.key for word in words)
    cues, vector = (
        sentence_features(words, learned.weights.classes),
        sentence_vector(words, chooser.embedding),
    )
    places = np.array([chooser.cue_rows.get(cue, 0) for cue in cues])
    rows = chooser.by_cue[places]
    values = np.array(list(cues.values())) * rows[:, RARITY]
    totals = chooser.by_cue[0] + (values * (places > 0) / np.linalg.norm(values)) @ rows
    totals += vector @ chooser.by_axis
    frames = [learned.frames.get(name) for name in learned.weights.intents]
    verbs = {keys[at] for at in lead_ends(keys)}
    by_hand = np.array([_by_hand(frame, keys, verbs) if frame else 0 for frame in frames])
    among = odds.LIKENESS * totals[FIRST_INTENT:] + odds.CLOSENESS * chooser.centres @ vector + by_hand
    at_all = odds.SURE_LIKENESS * totals[FIRST_INTENT:] + odds.SUBJECT_SHARE * totals[SUBJECT] + by_hand
    order = np.argsort(-among, kind="stable")[:MOST_TRIED].tolist()
    if frames[order[0]] is None:  # a deleted intent's words are not the next one's
        return []
    return [
        _Ranked(frame, among[at], at_all[at])
        for at in order
        if (frame := frames[at]) and among[at] > among[order[0]] - odds.NEARLY
    ]


def _by_hand(frame: LearnedFrame, keys: Keys, verbs: set[str]) -> float:
    """The weights know nothing of a word that the author has added."""
    if not frame.added.isdisjoint(verbs & frame.verbs):
        return odds.BY_HAND
    return odds.ADDED_WORD * any(key in frame.added and (key not in IDLE or len(keys) == 1) for key in keys)
