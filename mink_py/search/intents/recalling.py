"""Matches the words of an earlier turn again, with a pronoun's referent or with an answer."""

from collections.abc import Iterator, Sequence
from itertools import combinations, count

from mink_py.search.intents.choosing import ranked_matches, with_rivals
from mink_py.semantics.intents import words as english
from mink_py.semantics.intents.matches import (
    GUESSED,
    LABEL,
    LISTED,
    PRONOUN,
    SUPPLIED,
    TEXT,
    UNCLEAR,
    FrameMatch,
    SaidWord,
    SaidWords,
    SpokenPart,
)
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.intents.spelling import ARTICLES
from mink_py.semantics.reader.rows import FIELD

MOST_REPLACED = 2  # parts, by one answer
LONGEST_ANSWER = 20
# An answer may leave out the word that its part begins with: "ten minutes" for "for ten minutes".
_LINKS = ("", "to", "for", "in", "on", "by")
_OPENINGS = [
    tuple(each.split())
    for each in (
        "what about",
        "how about",
        "make it",
        "make that",
        "same for",
        "the same for",
        "do the same for",
    )
]
_AROUND_ANSWER = english.SEPARATORS | frozenset(
    "please thanks too now no actually sorry instead i mean meant as well".split()
)


def referred(repertoire: Repertoire, match: FrameMatch, earlier: FrameMatch) -> FrameMatch | None:
    """The match with the things of the earlier one in the place of its pronoun."""
    pronouns = [value.words[0] for value in match.slots.values() if value.source == PRONOUN]
    things = [part for part in earlier.spoken if _is_thing(part, earlier, repertoire)]
    if len(pronouns) != 1 or not things:
        return None
    at = match.words.index(pronouns[0])
    # A thing that the new intent has no slot for may be dropped: a colour, but never a place.
    for kept in (things, [part for part in things if not _is_aside(part, earlier, match, repertoire)]):
        if not kept or not any(
            _is_name(part, earlier) or _is_kind(part, earlier, repertoire) for part in kept
        ):
            continue
        words = _numbered((*match.words[:at], *_recalled(kept), *match.words[at + 1 :]))
        for found in _whole_matches(repertoire, words):
            if found.frame.is_query == match.frame.is_query and len(found.missing) <= len(match.missing):
                return found
    return None


def continued(repertoire: Repertoire, match: FrameMatch, earlier: FrameMatch) -> FrameMatch | None:
    """A match that names nothing, with the things of the clause before it, or the place that led that one.

    As in "turn on the lamp and set the colour to red", and "in the hall, lock up and turn off the lights".
    """
    things = [part for part in earlier.spoken if _is_thing(part, earlier, repertoire)]
    own = [part for part in match.spoken if _is_thing(part, match, repertoire)]
    if not things or not all(_is_kind(part, match, repertoire) and not _is_name(part, match) for part in own):
        return None
    places = [part for part in things if part.words[0].key in english.PLACING]
    # The lights of "play jazz in the hall and turn off the lights" may be anywhere.
    rows = [] if own and places == things else [(*match.words, *_recalled(things))]
    if earlier.spoken[0] in places:
        rows.append((*_recalled(things[:1]), *match.words))
    for row in rows:
        for found in _whole_matches(repertoire, _numbered(row)):
            if found.frame.name == match.frame.name and _only_joins(found, match, earlier):
                return found
    return None


def _only_joins(found: FrameMatch, match: FrameMatch, earlier: FrameMatch) -> bool:
    """Has it all that was said in the match, and nothing that is in neither?"""
    known = {(slot, value.value) for each in (match, earlier) for slot, value in each.slots.items()}
    values = {(slot, value.value) for slot, value in found.slots.items()}
    kept = all((slot, value.value) in values for slot, value in match.slots.items() if value.words)
    return kept and all(each in known or each[0][0] == FIELD for each in values)


def _recalled(parts: Sequence[SpokenPart]) -> SaidWords:
    return tuple(word._replace(id=0) for part in parts for word in _bare(part.words))


def answered(repertoire: Repertoire, earlier: FrameMatch, said: SaidWords) -> FrameMatch | None:
    """The earlier match with slots filled or replaced by some words, of which it must use all."""
    answer = _without_edges(said)
    if not answer or len(answer) > LONGEST_ANSWER:
        return None
    if earlier.frame.is_learned and repertoire.learned is not None:
        from mink_py.search.learned.answering import answered_by  # it needs NumPy

        return answered_by(repertoire.learned, earlier, answer)
    if (chosen := _chosen(repertoire, earlier, answer)) is not None:
        return chosen
    changeable = [part for part in earlier.spoken if part.slots and not part.is_verb]
    found = []
    for size in range(MOST_REPLACED + 1):
        for dropped in combinations(changeable, size):
            kept = [
                word._replace(id=0) for part in earlier.spoken if part not in dropped for word in part.words
            ]
            at = sum(
                len(part.words) for part in earlier.spoken[: _place(earlier, dropped)] if part not in dropped
            )
            rows = ((*kept[:at], *_link(link), *answer, *kept[at:]) for link in _LINKS)
            matches = (each for row in rows for each in _whole_matches(repertoire, _numbered(row)))
            if match := next((each for each in matches if _continues(each, earlier, said)), None):
                is_parallel = match.slots.keys() == earlier.slots.keys()
                fit = (-size,) if earlier.missing else (is_parallel, size)
                found.append(((match.frame.name == earlier.frame.name, -len(match.missing), *fit), match))
    return max(found, key=lambda each: each[0])[1] if found else None


def _place(earlier: FrameMatch, dropped: Sequence[SpokenPart]) -> int:
    """An answer stands where what it replaces stood; else last, but before text that would swallow it."""
    texts = [
        part for part in earlier.spoken if any(earlier.slots[slot].source == TEXT for slot in part.slots)
    ]
    return min(map(earlier.spoken.index, dropped or texts), default=len(earlier.spoken))


def _continues(match: FrameMatch, earlier: FrameMatch, said: SaidWords) -> bool:
    """Is the answer in slots, and no part of the intent that changes what is done?"""
    if match.frame.is_query != earlier.frame.is_query or not set(match.missing) <= set(earlier.missing):
        return False
    if any(_adds_nothing(part, match) for part in match.spoken):
        return False
    for slot, value in match.slots.items():
        is_new = [word.id > 0 for word in value.words]
        is_invited = slot in earlier.missing or said[0].key in english.CONJUNCTIONS
        if value.source in (TEXT, LABEL) and any(is_new) and not (all(is_new) and is_invited):
            return False  # any words would do there
    return len(match.missing) < len(earlier.missing) or not earlier.missing


def _adds_nothing(part: SpokenPart, match: FrameMatch) -> bool:
    """Has it words of the answer that fill no slot, or that only trail an earlier name?"""
    if not any(word.id > 0 for word in part.words):
        return False
    said = [word for slot in part.slots for word in match.slots[slot].words]
    return not part.slots or (bool(said) and all(word.id < 1 for word in said))


def _chosen(repertoire: Repertoire, earlier: FrameMatch, answer: SaidWords) -> FrameMatch | None:
    """One of the candidates, by any words that only it has: "the desk one"."""
    keys = [word.key for word in answer if word.key not in ARTICLES]
    for slot, value in earlier.slots.items():
        rows = (keys, keys[:-1]) if keys[-1:] == ["one"] else (keys,)
        for row in rows if value.candidates else ():
            names = [each for each in repertoire.names.having(row) if each.value in value.candidates]
            if len({each.value for each in names}) != 1:
                continue
            old = [word._replace(id=0) for word in earlier.words]
            at = earlier.words.index(value.words[0])
            old[at : at + len(value.words)] = [SaidWord(0, key, key, key, "NOUN") for key in names[0].keys]
            for match in _whole_matches(repertoire, _numbered(old)):
                if slot in match.slots and match.slots[slot].value == names[0].value:
                    return match._replace(
                        slots=match.slots | {slot: match.slots[slot]._replace(words=answer)}
                    )
    return None


def _whole_matches(repertoire: Repertoire, words: SaidWords) -> Iterator[FrameMatch]:
    matches = ranked_matches(repertoire, words, None)
    return (with_rivals(match, matches) for match in matches if len(match.words) == len(words))


def _numbered(words: Sequence[SaidWord]) -> SaidWords:
    """The recalled words get ids of their own, so that no two are equal."""
    ids = count(-len(words))
    return tuple(word if word.id > 0 else word._replace(id=next(ids)) for word in words)


def _link(key: str) -> SaidWords:
    return (SaidWord(0, key, key, key, "ADP"),) if key else ()


def _without_edges(words: SaidWords) -> SaidWords:
    inner = [at for at, word in enumerate(words) if word.key not in _AROUND_ANSWER]
    if not inner:
        return ()
    words = words[inner[0] : inner[-1] + 1]
    keys = tuple(word.key for word in words)
    return next((words[len(each) :] for each in _OPENINGS if keys[: len(each)] == each), words)


def _bare(words: SaidWords) -> SaidWords:
    return words[1:] if words[0].key in ("of", "to", "from") else words


def _is_name(part: SpokenPart, match: FrameMatch) -> bool:
    return any(match.slots[slot].source in (LISTED, *GUESSED, LABEL, UNCLEAR) for slot in part.slots)


def _is_kind(part: SpokenPart, match: FrameMatch, repertoire: Repertoire) -> bool:
    """Such as "the lights", which supplies a constant, and unlike "down"."""
    supplies = any(match.slots[slot].source == SUPPLIED for slot in part.slots if _is_slot(slot, repertoire))
    return supplies and not english.FUNCTION_WORDS.issuperset(word.key for word in part.words)


def _is_slot(name: str, repertoire: Repertoire) -> bool:
    """What is a field of one intent may be a slot of another."""
    return any(name.removeprefix(FIELD) in frame.slots for frame in repertoire.frames)


def _is_thing(part: SpokenPart, match: FrameMatch, repertoire: Repertoire) -> bool:
    is_field = bool(part.slots) and all(slot[0] == FIELD for slot in part.slots)
    return not part.is_verb and (_is_name(part, match) or _is_kind(part, match, repertoire) or is_field)


def _is_aside(part: SpokenPart, earlier: FrameMatch, match: FrameMatch, repertoire: Repertoire) -> bool:
    slots = {slot for frame in repertoire.frames if frame.name == match.frame.name for slot in frame.slots}
    return (
        _is_name(part, earlier) and not _is_kind(part, earlier, repertoire) and slots.isdisjoint(part.slots)
    )
