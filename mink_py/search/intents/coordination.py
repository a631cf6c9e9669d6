"""Reads "turn off the kitchen and bedroom lights" as one frame for each conjunct.

The conjuncts share some words at the start of the clause and some at its end. Each way to share is tried.
An "or" joins them too, but is left unused, as it is not for Mink to choose.
"""

from collections.abc import Callable
from itertools import pairwise

from mink_py.parsing.speech.word_classes import DETERMINERS
from mink_py.search.intents import scores
from mink_py.semantics.intents.matches import (
    GUESSED,
    LABEL,
    LISTED,
    ORDER,
    TEXT,
    UNCLEAR,
    FramedClause,
    FrameMatch,
    SaidWords,
)
from mink_py.semantics.intents.spelling import ARTICLES, singular
from mink_py.semantics.intents.words import BARRIERS, CHOICE, CONJUNCTIONS, COURTESIES

MOST_SHARED = 10  # words, at each end
_JOINING = CONJUNCTIONS | {CHOICE, "then"}
_BETWEEN = _JOINING | {",", "also"}
_CONTRASTS = (("not",), ("instead", "of"), ("rather", "than"))
_INDEFINITE = frozenset({"a", "an"})
_BEFORE_NOT = frozenset({",", "and", "but"})

BestMatch = Callable[[SaidWords], FrameMatch | None]


def may_coordinate(words: SaidWords) -> bool:
    return not _JOINING.isdisjoint(word.key for word in words) or _adds(words)


def _adds(words: SaidWords) -> bool:
    """Then a comma alone joins: "turn off the lamp, the fan too"."""
    last = [word.key for word in words[-2:]]
    return last == ["as", "well"] or last[-1:] == ["too"]


def coordinated(words: SaidWords, best: BestMatch) -> FramedClause | None:
    """A name or an amount may hold an "and" of its own, so each one is also tried as no conjunction."""
    if (both := _correlative(words)) and (clause := coordinated(words[:both] + words[both + 1 :], best)):
        return clause._replace(score=clause.score + scores.WORD)
    joints = _joints(words)
    readings = [_reading(words, joints, best)]
    if len(joints) > 1:
        inner = [at for at, (start, _) in enumerate(joints) if _is_within_slot(words, start, best)]
        readings += [
            _reading(words, [each for at, each in enumerate(joints) if at not in inner], best)
        ] * bool(inner)
    return max(filter(None, readings), key=lambda clause: clause.score, default=None)


def contrasted(words: SaidWords, best: BestMatch) -> tuple[FrameMatch, ...]:
    """The two orders of "turn on the lamp, not the fan". The second has only the words after "not"."""
    keys = tuple(word.key for word in words)
    cuts = (
        (words[:at], words[at + len(cue) :])
        for at in range(2, len(words) - 1)
        for cue in _CONTRASTS
        if keys[at : at + len(cue)] == cue
    )
    before, own = next(cuts, ((), ()))
    while before and before[-1].key in _BEFORE_NOT:
        before = before[:-1]
    first = best(before) if before and own else None
    if first is None or first.verb is None or first.frame.is_query or first.missing:
        return ()
    for count in range(first.words.index(first.verb) + 1, len(first.words)):
        row = first.words[:count] + own
        second = best(row)
        if second and second.words == row and _is_parallel(first, second) and _go_together(first, second):
            parts = tuple(part for part in second.spoken if part.words[0] in own)
            return first, second._replace(words=own, spoken=parts, verb=None)
    return ()


def _correlative(words: SaidWords) -> int:
    """The place of the "both" of "both the lamp and the fan", which counts neither; or else 0."""
    keys = [word.key for word in words]
    at = keys.index("both") if keys.count("both") == 1 else 0
    return at if at and "and" in keys[at + 2 :] and keys[at + 1] in DETERMINERS else 0


def _joints(words: SaidWords) -> list[tuple[int, int]]:
    """The start and end of each run of words between conjuncts, up to the last that has an "and"."""
    joints: list[tuple[int, int]] = []
    for at in range(1, len(words) - 1):
        if words[at].key in _BETWEEN:
            joints.append((joints.pop()[0] if joints and joints[-1][1] == at else at, at + 1))
    while joints and not _adds(words) and _JOINING.isdisjoint(word.key for word in words[slice(*joints[-1])]):
        joints.pop()
    return joints


def _is_within_slot(words: SaidWords, at: int, best: BestMatch) -> bool:
    ends = [end for end in range(at + 2, len(words)) if words[end].key in _BETWEEN]
    rows = (words[: ends[0]] if ends else words, words)
    return any(words[at] in match.words for match in map(best, rows) if match is not None)


def _reading(words: SaidWords, joints: list[tuple[int, int]], best: BestMatch) -> FramedClause | None:
    if not joints:
        return None
    edges = [(0, 0), *joints, (len(words), len(words))]
    first, *middle, last = [words[one[1] : other[0]] for one, other in pairwise(edges)]
    if any(piece[0].key in BARRIERS for piece in (*middle, last)):
        return None
    ends = [last[at:] for at in range(len(last), max(len(last) - MOST_SHARED, 1) - 1, -1)]
    starts = [first[:at] for at in range(min(len(first), MOST_SHARED + 1))]
    if last[0].key in _INDEFINITE and (opened := [at for at, w in enumerate(first) if w.key in _INDEFINITE]):
        # Each is a thing of its own: in "a large tea and a coffee with milk", the tea has no milk.
        starts = starts[: opened[0] + 1]
        ends = (
            ends[:1]
            if _is_whole(alone := best(first), first[opened[0] :]) and alone and not alone.missing
            else ends
        )
    lefts = [(end, match) for end in ends if (match := _conjunct((), first, end, best))]
    rights = [(start, match) for start in starts if lefts and (match := _conjunct(start, last, (), best))]
    ways = [
        (_rank(left, right, len(start) + len(end)), start, end, left, right)
        for end, left in lefts
        for start, right in rights
        if (start or end)
        and _go_together(left, right)
        and _has_own(left, start)
        and _has_own(right, end, left)
        and _may_count(start, last)
        and not _renames(start, left, right)
    ]
    if not ways:
        return None
    _, start, end, left, right = max(ways, key=lambda way: way[0])
    between = [_conjunct(start, piece, end, best) for piece in middle]
    matches = [left, *(match for match in between if match and _go_together(left, match)), right]
    if len(matches) < len(middle) + 2:
        return None
    said = {word for match in matches for word in match.words}
    said.update(word for joint in joints for word in words[slice(*joint)])
    doubts = sum(scores.WORD * len(match.words) - match.score for match in matches)
    accounted = sorted(
        word for word in said if word.key != CHOICE or any(word in each.words for each in matches)
    )
    return FramedClause(tuple(matches), tuple(accounted), scores.WORD * len(said) - doubts)


def _conjunct(start: SaidWords, own: SaidWords, end: SaidWords, best: BestMatch) -> FrameMatch | None:
    """It must use what it borrows next to it, and have a use for words of its own."""
    if (start and start[-1].key in COURTESIES) or (end and end[0].key in COURTESIES):
        return None
    match = best(start + own + end)
    if match is None or not any(word in match.words for word in own):
        return None
    if not all(word in match.words for word in start[-1:] + end[:1]):
        return None
    if any(value.source in (LABEL, UNCLEAR) for value in match.slots.values()):
        # Any words make a label, so it borrows only what it needs: "the lights and the egg timer".
        if end and _is_whole(best(start + own), own):
            return None
        if start and _is_whole(alone := best(own + end), own) and alone and (alone.verb or not match.verb):
            return None
    return match


def _may_count(start: SaidWords, own: SaidWords) -> bool:
    """A quantifier is shared where it agrees: "all the lights and fans", but not "… and the fan"."""
    last = next((word.key for word in reversed(start) if word.key not in ARTICLES and word.key != "of"), "")
    if last in ("all", "both"):
        return any(word.key != singular(word.key) for word in own)
    return last not in ("each", "every") or own[0].key not in DETERMINERS


def _renames(start: SaidWords, left: FrameMatch, right: FrameMatch) -> bool:
    """In "set the lamp to red and the kitchen to blue", the second names a thing of its own, not the lamp."""
    named = {slot: value.words for slot, value in right.slots.items() if value.source == LISTED}
    return bool(start and named.keys() - left.slots.keys()) and any(
        start[-1] in each for each in named.values()
    )


def _is_whole(match: FrameMatch | None, own: SaidWords) -> bool:
    return match is not None and all(word in match.words for word in own)


def _has_own(match: FrameMatch, shared: SaidWords, before: FrameMatch | None = None) -> bool:
    others = (*shared, *(before.words if before else ()))
    return any(word not in others and word.key not in ARTICLES for word in match.words)


def _go_together(one: FrameMatch, other: FrameMatch) -> bool:
    """Two verbs make two clauses, and "salt and pepper" is one text."""
    if one.verb != other.verb or one.frame.is_query != other.frame.is_query:
        return False
    texts = [
        [value.words for value in each.slots.values() if value.source in (TEXT, ORDER)]
        for each in (one, other)
    ]
    return texts[0] == texts[1]


def _is_parallel(one: FrameMatch, other: FrameMatch) -> bool:
    return one.frame.name == other.frame.name and one.slots.keys() == other.slots.keys()


def _rank(left: FrameMatch, right: FrameMatch, shared: int) -> tuple[int, ...]:
    """The most words; then no slot missing, no name guessed, the same slots, least doubt, least sharing."""
    doubts = sum(scores.WORD * len(match.words) - match.score for match in (left, right))
    covered, is_whole = len({*left.words, *right.words}), not (left.missing or right.missing)
    guesses = sum(value.source in GUESSED for match in (left, right) for value in match.slots.values())
    return covered, is_whole, -guesses, _is_parallel(left, right), -(doubts // scores.NEAR_NAME), -shared
