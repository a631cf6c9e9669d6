"""The file of weights beside a learned set. It holds numbers and words, and reading it runs no code."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import numpy as np

from mink_py.files.envelope import Envelope

ENVELOPE = Envelope(
    "mink-intent-weights", 1, "file of weights", "Make it again with `mink dict learn`.", largest=200_000_000
)
CLASS_FIELDS = 5
# The columns of `choices`: how rare a cue is, its log odds that the subject is the set's, and each intent's.
RARITY, SUBJECT, FIRST_INTENT = range(3)
_CELL = np.dtype([("feature", "<u4"), ("column", "<u4"), ("weight", "<f2")])


class Taught(NamedTuple):
    """What the examples of an intent showed, by which an author's edits are told from it.

    Each of `slots` has three `columns` of weights, which are added; the `markers` that came before it; and
    may be among those that were `repeated`. The `verbs` come commonest first.
    """

    slots: list[str]
    columns: list[Sequence[int]]
    markers: list[list[str]]
    repeated: list[int]
    verbs: list[str]
    words: list[str]
    is_thanks: bool  # an example was no more than a courtesy


@dataclass(eq=False)
class IntentWeights:
    """`choices` has a row for each of `cues`, after one for the intercepts and the rarity of any other cue.

    `cells` are the weights of the slots' `features`, and `names` are those that the examples had.
    """

    intents: dict[str, Taught]
    names: dict[str, list[str]]
    classes: Mapping[str, Sequence[int]]
    cues: list[str]
    choices: np.ndarray
    features: list[str]
    cells: np.ndarray
    drafts: dict[str, str] = field(default_factory=dict)  # by name, the files as they were first written

    def __post_init__(self) -> None:
        self.cue_rows = {cue: row for row, cue in enumerate(self.cues, 1)}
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
        header = {
            "intents": {name: taught._asdict() for name, taught in self.intents.items()},
            "names": self.names,
            "cues": self.cues,
            "features": self.features,
        }
        members = {
            "choices": self.choices.astype("<f2").tobytes(),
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
        choices = np.frombuffer(archive.read("choices"), "<f2").reshape(
            len(cues) + 1, FIRST_INTENT + len(intents)
        )
        cells = np.frombuffer(archive.read("cells"), _CELL)
        if (cells["feature"] >= len(features)).any():
            raise ValueError("a weight has no feature")
        if not (np.isfinite(choices).all() and np.isfinite(cells["weight"]).all()):
            raise ValueError("a weight is no number")
        rows = np.frombuffer(archive.read("classes"), "<u2").reshape(-1, CLASS_FIELDS).tolist()
        classes = dict(zip(json.loads(archive.read("words")), rows, strict=True))
        names = {slot: _texts(each) for slot, each in header["names"].items()}
        drafts = {name: _texts([text])[0] for name, text in json.loads(archive.read("drafts")).items()}
        return IntentWeights(
            intents, names, classes, cues, choices.astype(np.float32), features, cells, drafts
        )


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
        _texts(fields["verbs"]),
        _texts(fields["words"]),
        bool(fields["is_thanks"]),
    )


def _texts(items: Any) -> list[str]:
    if not (isinstance(items, list) and all(isinstance(item, str) for item in items)):
        raise ValueError("a list of words holds something else")
    return items
