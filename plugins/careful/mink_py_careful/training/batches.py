"""Packs sentences side by side into rows of one width, so that next to no work goes on padding."""

from collections.abc import Iterator
from typing import NamedTuple

import torch
from torch import Tensor

from mink_py_careful.pieces import Pieces, Splitter
from mink_py_careful.training.lessons import Course, TaughtTree

ROW_PIECES = 112
_ROWS = 5
_MISFITS = 8  # sentences that wait for the next batch before this one counts as full
IGNORED = -100

Packed = list[list[tuple[TaughtTree, Pieces]]]


class Batch(NamedTuple):
    """The first four have a column for each piece; the others, for each root and word."""

    ids: Tensor
    shapes: Tensor
    positions: Tensor
    sentences: Tensor
    starts: Tensor
    word_sentences: Tensor
    heads: Tensor
    relations: Tensor
    tags: Tensor
    has_xpos: Tensor


def packed(course: Course, splitter: Splitter) -> Iterator[Packed]:
    """The rows of each batch. A sentence that is longer than a row is left out."""
    lessons = ((lesson, splitter.split(lesson.tree.forms)) for lesson in course)
    fitting = (each for each in lessons if len(each[1].ids) <= ROW_PIECES)
    waiting: list[tuple[TaughtTree, Pieces]] = []
    while True:
        rows: Packed = [[] for _ in range(_ROWS)]
        room = [ROW_PIECES] * _ROWS
        earlier, waiting = waiting, []
        while earlier or len(waiting) < _MISFITS:
            lesson, pieces = earlier.pop(0) if earlier else next(fitting)
            row = next((row for row in range(_ROWS) if room[row] >= len(pieces.ids)), None)
            if row is None:
                waiting.append((lesson, pieces))
            else:
                rows[row].append((lesson, pieces))
                room[row] -= len(pieces.ids)
        yield rows


def batch_of(rows: Packed, course: Course) -> Batch:
    """The rows as tensors. Padding is a sentence of its own, numbered 0."""
    columns = [_row(row, course) for row in rows]
    tensors = {}
    for name in Batch._fields:
        padding = IGNORED if name in ("heads", "relations", "tags") else 0
        width = max(len(row[name]) for row in columns)
        tensors[name] = torch.tensor([row[name] + [padding] * (width - len(row[name])) for row in columns])
    return Batch(**tensors)


def _row(sentences: list[tuple[TaughtTree, Pieces]], course: Course) -> dict[str, list[int]]:
    row: dict[str, list[int]] = {name: [] for name in Batch._fields}
    for number, ((tree, has_xpos), pieces) in enumerate(sentences, 1):
        root, offset = len(row["starts"]), len(row["ids"])
        row["ids"] += pieces.ids
        row["shapes"] += pieces.shapes
        row["positions"] += range(len(pieces.ids))
        row["sentences"] += [number] * len(pieces.ids)
        row["starts"] += [offset + start for start in pieces.starts]
        row["word_sentences"] += [number] * len(pieces.starts)
        row["heads"] += [IGNORED, *(root + head for head in tree.heads)]
        row["relations"] += [IGNORED, *map(course.relations.index, tree.deprels)]
        row["tags"] += [IGNORED, *map(course.tags.index, zip(tree.upos, tree.xpos, strict=True))]
        row["has_xpos"] += [int(has_xpos)] * len(pieces.starts)
    return row
