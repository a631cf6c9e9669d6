"""Which words each part of an intent took, and which parts an utterance lacks."""

from collections.abc import Iterator
from typing import NamedTuple

from mink_py.search.intents.hearing import HeardRow
from mink_py.search.intents.spotting import AT_START, Spotter, captured
from mink_py.semantics.intents.matches import AS_WRITTEN, FramedClause, FrameMatch, Framing
from mink_py.semantics.intents.patterns import IntentFrame, IntentPart
from mink_py.semantics.intents.repertoire import Repertoire


class NearMiss(NamedTuple):
    """A wording of which some parts were spoken, and the parts that it needs besides."""

    frame: IntentFrame
    lacking: list[IntentPart]


def spotter_for(match: FrameMatch, repertoire: Repertoire) -> Spotter:
    """Over the match's own words. Whatever it took for an `$order` was one."""
    return Spotter(HeardRow(repertoire, match.words), lambda words: FramedClause((match,), words, 0))


def spoken_parts(match: FrameMatch, spotter: Spotter) -> Iterator[tuple[int, range]]:
    """Each spoken part's number in the frame, and its place among the match's words."""
    start, free = 0, dict(enumerate(match.frame.parts))
    for spoken in match.spoken:
        span = range(start, start := start + len(spoken.words))
        for number, part in free.items():
            hits = (hit for hit in spotter.hits(part.pattern, span.start) if hit.end == span.stop)
            filled = ((captured(hit, part.slot) if part.slot else hit).bindings for hit in hits)
            if part.is_verb == spoken.is_verb and any(
                {slot for slot, _ in each} - {AT_START} == set(spoken.slots) for each in filled
            ):
                del free[number]
                yield number, span
                break


def near_misses(framing: Framing) -> list[NearMiss]:
    """The nearest, by the words that their parts would take less the parts lacking; one of each name."""
    spotter = Spotter(HeardRow(framing.repertoire, framing.words), None)
    ranked = []
    for frame in framing.repertoire.written:
        taken = {at for part in frame.parts for at in _taken(part, spotter)}
        lacking = [part for part in frame.parts if part.is_needed and not spotter.everywhere(part.pattern)]
        if lacking and len(taken) >= len(lacking):
            ranked.append((len(taken) - len(lacking), NearMiss(frame, lacking)))
    best: dict[str, NearMiss] = {}
    most = max((rank for rank, _ in ranked), default=0)
    for miss in (miss for rank, miss in ranked if rank == most):
        best.setdefault(miss.frame.name, miss)
    return list(best.values())


def nameless_classes(framing: Framing) -> list[str]:
    """Those that have no names at all, though an intent that matched or came near asks for one."""
    repertoire, frames = framing.repertoire, frames_in_play(framing)
    named = frozenset[str]().union(*{each.classes for each in repertoire.names.listed})
    return sorted(
        name for name, users in repertoire.classes.items() if name not in named and frames & {*users}
    )


def frames_in_play(framing: Framing) -> set[IntentFrame]:
    """Those that matched, or else the nearest."""
    matched = {match.frame for clause in framing.clauses for match in clause.matches}
    return matched or {miss.frame for miss in near_misses(framing)}


def _taken(part: IntentPart, spotter: Spotter) -> Iterator[int]:
    """Free text would take any words, and so shows nothing."""
    for start, hit in spotter.everywhere(part.pattern):
        values = (hit.value, *(value for _, value in hit.bindings))
        if not any(value and value.source in AS_WRITTEN for value in values):
            yield from range(start, hit.end)
