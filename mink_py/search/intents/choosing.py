"""Chooses the frame that a row of words is."""

from collections.abc import Iterator

from mink_py.search.intents import scores
from mink_py.search.intents.assembly import assembled, gap_costs
from mink_py.search.intents.hearing import HeardRow
from mink_py.search.intents.spotting import OrderReader, Spotter
from mink_py.semantics.intents.matches import (
    ABRIDGED,
    GUESSED,
    LISTED,
    TEXT,
    FrameMatch,
    SaidWords,
    SlotValue,
)
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.rows import Value

_BEFORE_A_PLACE = frozenset({"at", "in", "inside"})


def ranked_matches(
    repertoire: Repertoire, words: SaidWords, read_order: OrderReader | None
) -> list[FrameMatch]:
    """Each frame that the words have, the best first."""
    row = HeardRow(repertoire, words)
    spotter, gaps, lacks = Spotter(row, read_order), gap_costs(row.keys), row.present.isdisjoint
    possible = (frame for frame in repertoire.written if not any(map(lacks, frame.needs)))
    matches = [match for frame in possible for match in assembled(frame, spotter, gaps)]
    hidden = [words for match in matches for words in hiding_texts(match)]
    matches = [match for match in matches if not any(words.issuperset(match.words) for words in hidden)]
    matches.sort(key=lambda match: -match.score)
    return matches


def hiding_texts(match: FrameMatch) -> Iterator[frozenset[object]]:
    """Free text after its verb means nothing else, if its frame is whole."""
    if match.verb is not None and not match.missing:
        for value in match.slots.values():
            if value.source == TEXT:
                yield frozenset(value.words)


def with_rivals(match: FrameMatch, others: list[FrameMatch]) -> FrameMatch:
    """A name that was guessed is no clear winner where another frame, as good, guesses another.

    Nor is a part of a name, beside a name that may tell it apart: "the kitchen door" need not be Front Door.
    """
    slots = dict(match.slots)
    for slot, value in match.slots.items():
        if value.source not in GUESSED:
            continue
        rivals = [
            each
            for other in others
            if other.score >= match.score - scores.INFLECTED
            for each in other.slots.values()
            if each.source in GUESSED and each.words == value.words
        ]
        names = tuple(dict.fromkeys(name for each in (value, *rivals) for name in _names(each)))
        if len(names) > 1 or (value.source == ABRIDGED and _is_qualified(value, match)):
            slots[slot] = value._replace(value=None, candidates=names)
    return match._replace(slots=slots)


def _is_qualified(name: SlotValue, match: FrameMatch) -> bool:
    """Is there a listed name too? Not if this one is its place: "the lamp in the hall", "the hall lamp"."""
    listed = {word for value in match.slots.values() if value.source == LISTED for word in value.words}
    part = next((each for each in match.spoken if name.words[0] in each.words), None)
    if not listed or part is None or part.words[0].key in _BEFORE_A_PLACE:
        return False
    return listed.isdisjoint(match.words[match.words.index(name.words[-1]) + 1 :][:1])


def _names(value: SlotValue) -> tuple[Value, ...]:
    return value.candidates if value.value is None else (value.value,)
