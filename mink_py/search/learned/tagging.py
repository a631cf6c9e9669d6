"""Chooses the slots of one intent: each is a whole span, scored with the slots that came before it."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from mink_py.search.learned.features import Described

MOST_SPANS = 64  # that are tried in one utterance
BEAM = 8
OWN_NAME = "own name"  # the feature of a span that is listed for its slot
FIRST, AFTER, NEXT_TO, WITH = "first", "after ", "next to ", "with "


class SlotChoice(NamedTuple):
    """The words from `start` up to `end` fill the intent's slot of this number."""

    start: int
    end: int
    slot: int


class Way(NamedTuple):
    score: float
    spans: tuple[SlotChoice, ...]


def link_features(slots: Sequence[str]) -> list[str]:
    """The rows of the `links` that the functions here take."""
    return [OWN_NAME, FIRST, *(link + slot for link in (AFTER, NEXT_TO, WITH) for slot in slots)]


def links_of(spans: Sequence[SlotChoice], at: int, count: int) -> list[int]:
    """The rows that bear on a span because of those before it, among `count` slots."""
    if not at:
        return [1]
    last = spans[at - 1]
    rows = [2 + last.slot + count * (last.end == spans[at].start)]
    return rows + [2 + 2 * count + each.slot for each in spans[:at]]


def span_scores(
    described: Described, slots: Sequence[str], pieces: np.ndarray, links: np.ndarray
) -> np.ndarray:
    """A row for each span. `pieces` has the scores of `inside`, `start`, `end` and `whole`, in turn."""
    count = len(described.keys)
    starts, ends = np.array(described.spans, dtype=int).reshape(-1, 2).T
    inside = np.vstack([np.zeros(len(slots)), pieces[:count].cumsum(axis=0)])
    scores = inside[ends] - inside[starts] + pieces[count + starts] + pieces[2 * count + ends - 1]
    scores += pieces[3 * count :]
    for span, listing in described.listed.items():
        for number, slot in enumerate(slots):
            if slot in listing:
                scores[described.spans.index(span), number] += links[0, number]
    return scores


def best_ways(
    described: Described, scores: np.ndarray, links: np.ndarray, repeated: Collection[int]
) -> list[Way]:
    """The best first. Only the `repeated` slots may be filled twice, and a span scored -inf fills none."""
    count, by_start = scores.shape[1], _candidates(described, scores, links)
    table = links.T.tolist()
    ways: list[list[tuple[float, tuple[SlotChoice, ...]]]] = [[] for _ in range(len(described.keys) + 1)]
    ways[0].append((0.0, ()))
    for at in range(len(described.keys)):
        kept = sorted(ways[at], reverse=True)[:BEAM]
        ways[at + 1] += kept
        for before, spans in kept if at in by_start else ():
            used = [each.slot for each in spans]
            rows = links_of((*spans, SlotChoice(at, at, 0)), len(spans), count)
            for score, span in by_start[at]:
                if span.slot not in used or span.slot in repeated:
                    linked = sum(map(table[span.slot].__getitem__, rows))
                    ways[span.end].append((before + score + linked, (*spans, span)))
    return [Way(*way) for way in sorted(ways[-1], reverse=True)[:BEAM]]


def _candidates(
    described: Described, scores: np.ndarray, links: np.ndarray
) -> dict[int, list[tuple[float, SlotChoice]]]:
    """By their first word. A span is ranked by the best way through it, with its links at their average."""
    count, length = scores.shape[1], len(described.keys)
    rough = scores + links[1 : 2 + 2 * count].mean(axis=0)
    spans = list(zip(described.spans, rough.max(axis=1).tolist(), strict=True))
    before, after = np.zeros(length + 1), np.zeros(length + 1)
    for (start, end), score in spans:
        if score > 0:
            before[end:] = np.maximum(before[end:], before[start] + score)
    for (start, end), score in reversed(spans):
        if score > 0:
            after[: start + 1] = np.maximum(after[: start + 1], after[end] + score)
    starts, ends = np.array(described.spans).T
    through = (rough + (before[starts] + after[ends])[:, None]).ravel()
    by_start: dict[int, list[tuple[float, SlotChoice]]] = {}
    for place in np.argsort(-through, kind="stable")[:MOST_SPANS].tolist():
        (start, end), slot = described.spans[place // count], place % count
        if through[place] > -np.inf:
            by_start.setdefault(start, []).append(
                (float(scores[place // count, slot]), SlotChoice(start, end, slot))
            )
    return by_start
