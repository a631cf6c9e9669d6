"""The file of weights beside a learned set. It holds numbers and words, and reading it runs no code."""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import numpy as np

from mink_py.files.envelope import Envelope

ENVELOPE = Envelope(
    "mink-intent-weights", 1, "file of weights", "Make it again with `mink dict learn`.", largest=200_000_000
)
CLASS_FIELDS, DIMENSIONS = 5, 96
# A cue's columns: how rare it is, its log odds that the subject is the set's, and each intent's likeness.
RARITY, SUBJECT, FIRST_INTENT = range(3)
_CELL = np.dtype([("feature", "<u4"), ("column", "<u4"), ("weight", "<f2")])


class Taught(NamedTuple):
    """What the examples of an intent showed, by which an author's edits are told from it.

    Each of `slots` has three `columns` of weights, which are added; the `markers` that came before it; and
    may be among those that were `repeated`, or mostly `bare` of a noun after them. The `verbs` come
    commonest first.
    """

    slots: list[str]
    columns: list[Sequence[int]]
    markers: list[list[str]]
    repeated: list[int]
    bare: list[int]
    verbs: list[str]
    words: list[str]
    is_thanks: bool  # an example was no more than a courtesy
    is_terse: bool  # an example was no more than its slots
    examples: int


class Embedding(NamedTuple):
    """By a word, its row of the table. The commonest words come first."""

    rows: dict[str, int]
    table: np.ndarray

    @classmethod
    def of(cls, words: Sequence[str], numbers: bytes) -> "Embedding":
        table = np.frombuffer(numbers, np.int8).reshape(len(words), DIMENSIONS)
        return cls({word: row for row, word in enumerate(words)}, table)

    def likeness(self, word: str, others: Collection[str]) -> float:
        """Its greatest cosine to any of them."""
        rows = [self.rows[each] for each in others if each in self.rows]
        if word not in self.rows or not rows:
            return 0.0
        vectors = self.table[[self.rows[word], *rows]].astype(np.float32)
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True).clip(min=1)
        return float((vectors[1:] @ vectors[0]).max())


@dataclass(eq=False)
class IntentChooser:
    """`by_cue` has a row for each of `cues`, after one for the intercepts and the rarity of any other cue.

    `by_axis` has the same columns for each axis of a sentence's vector. `centres` are the intents' vectors.
    """

    cues: list[str]
    by_cue: np.ndarray
    by_axis: np.ndarray
    centres: np.ndarray
    embedding: Embedding

    def __post_init__(self) -> None:
        self.cue_rows = {cue: row for row, cue in enumerate(self.cues, 1)}


@dataclass(eq=False)
class IntentWeights:
    """`cells` are the weights of the slots' `features`, and `names` are those that the examples had."""

    intents: dict[str, Taught]
    names: dict[str, list[str]]
    classes: Mapping[str, Sequence[int]]
    chooser: IntentChooser
    features: list[str]
    cells: np.ndarray
    drafts: dict[str, str] = field(default_factory=dict)  # by name, the files as they were first written

    def __post_init__(self) -> None:
        self.feature_rows = {feature: row for row, feature in enumerate(self.features, 1)}
        self._tables: dict[str, np.ndarray] = {}

    def table(self, intent: str) -> np.ndarray:
        """A column for each slot. Row 0 is for any feature that is not in `feature_rows`."""
        if intent not in self._tables:
            tied = self.intents[intent].columns
            table = np.zeros((len(self.features) + 1, len(tied)), np.float32)
            for slot, columns in enumerate(tied):
                own = self.cells[np.isin(self.cells["column"], columns)]
                np.add.at(table[:, slot], own["feature"] + 1, own["weight"].astype(np.float32))
            self._tables[intent] = table
        return self._tables[intent]

    def write(self, file: BinaryIO) -> None:
        chooser = self.chooser
        header = {
            "intents": {name: taught._asdict() for name, taught in self.intents.items()},
            "names": self.names,
            "cues": chooser.cues,
            "embedded": list(chooser.embedding.rows),
            "features": self.features,
        }
        members = {
            "choices": np.vstack([chooser.by_cue, chooser.by_axis]).astype("<f2").tobytes(),
            "centres": chooser.centres.astype("<f2").tobytes(),
            "vectors": chooser.embedding.table.tobytes(),
            "cells": self.cells.tobytes(),
            "words": json.dumps(list(self.classes)).encode(),
            "classes": np.array(list(self.classes.values()), "<u2").tobytes(),
            "drafts": json.dumps(self.drafts).encode(),
        }
        ENVELOPE.write(file, header, members)


def cells_of(features: np.ndarray, columns: np.ndarray, weights: np.ndarray) -> np.ndarray:
    cells = np.empty(len(weights), _CELL)
    cells["feature"], cells["column"], cells["weight"] = features, columns, weights
    return cells


def read_weights(path: Path) -> IntentWeights:
    with ENVELOPE.open(path) as (header, archive):
        intents = {name: _taught(fields) for name, fields in header["intents"].items()}
        cues, features = _texts(header["cues"]), _texts(header["features"])
        choices = _floats(archive.read("choices"), len(cues) + 1 + DIMENSIONS, FIRST_INTENT + len(intents))
        chooser = IntentChooser(
            cues,
            choices[:-DIMENSIONS],
            choices[-DIMENSIONS:],
            _floats(archive.read("centres"), len(intents), DIMENSIONS),
            Embedding.of(_texts(header["embedded"]), archive.read("vectors")),
        )
        cells = np.frombuffer(archive.read("cells"), _CELL)
        if (cells["feature"] >= len(features)).any():
            raise ValueError("a weight has no feature")
        if not np.isfinite(cells["weight"]).all():
            raise ValueError("a weight is no number")
        rows = np.frombuffer(archive.read("classes"), "<u2").reshape(-1, CLASS_FIELDS).tolist()
        classes = dict(zip(json.loads(archive.read("words")), rows, strict=True))
        names = {slot: _texts(each) for slot, each in header["names"].items()}
        drafts = {name: _texts([text])[0] for name, text in json.loads(archive.read("drafts")).items()}
        return IntentWeights(intents, names, classes, chooser, features, cells, drafts)


def _floats(numbers: bytes, rows: int, columns: int) -> np.ndarray:
    table = np.frombuffer(numbers, "<f2").reshape(rows, columns).astype(np.float32)
    if not np.isfinite(table).all():
        raise ValueError("a weight is no number")
    return table


def _taught(fields: dict[str, Any]) -> Taught:
    slots = _texts(fields["slots"])
    columns, markers = fields["columns"], fields["markers"]
    if not len(slots) == len(columns) == len(markers):
        raise ValueError("an intent's tables do not match")
    return Taught(
        slots,
        [[int(column) for column in each] for each in columns],
        [_texts(each) for each in markers],
        [int(slot) for slot in fields["repeated"]],
        [int(slot) for slot in fields["bare"]],
        _texts(fields["verbs"]),
        _texts(fields["words"]),
        bool(fields["is_thanks"]),
        bool(fields["is_terse"]),
        max(int(fields["examples"]), 1),
    )


def _texts(items: Any) -> list[str]:
    if not (isinstance(items, list) and all(isinstance(item, str) for item in items)):
        raise ValueError("a list of words holds something else")
    return items
