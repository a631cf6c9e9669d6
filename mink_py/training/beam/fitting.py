"""Examples to `Choices`: scikit-learn's logistic regression for each group, pruned and rounded to 8 bits."""

from array import array
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from mink_py.connected.beam.choices import MOST_OUTCOMES, SCALE, AtomTemplates, Choices, Weights
from mink_py.training.fitting import regress

_SMALL_GROUP = 3_000  # examples; below it, epochs are cheap and more of them are needed


class GroupSettings(NamedTuple):
    c: float  # scikit-learn's inverse regularization strength
    epochs: int
    min_count: int  # rarer features are left out
    min_effect: float  # a weight is kept if it is this large, times the root of its feature's count


class Situations:
    """Situations, each with its group and its outcome."""

    def __init__(self) -> None:
        self.names: dict[str, int] = {}
        self.groups = array("I")
        self.outcomes = array("I")
        self.atoms = array("I")

    def add(self, group: str, atoms: Iterable[int], outcome: int) -> None:
        self.groups.append(self.names.setdefault(group, len(self.names)))
        self.outcomes.append(outcome)
        self.atoms.extend(atoms)

    def by_group(self) -> Iterable[tuple[str, np.ndarray, np.ndarray]]:
        """Each group's name, rows of atoms and outcomes."""
        if not self.groups:
            return
        groups, outcomes = np.frombuffer(self.groups, np.uint32), np.frombuffer(self.outcomes, np.uint32)
        atoms = np.frombuffer(self.atoms, np.uint32).reshape(len(groups), -1)
        members = np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1])
        for name, rows in zip(self.names, members, strict=True):
            yield name, atoms[rows], outcomes[rows]


def fit(
    templates: AtomTemplates,
    groups: Iterable[tuple[str, np.ndarray, np.ndarray]],
    settings: GroupSettings,
    seed: int,
) -> Choices:
    outcomes: dict[str, list[int]] = {}
    parts = [(np.zeros(0, np.uint32), np.zeros(0, np.uint8), np.zeros(0, np.int8))]
    for number, (name, atoms, answers) in enumerate(groups):
        seen, counts = np.unique(answers, return_counts=True)
        seen = np.sort(seen[np.argsort(-counts, kind="stable")[:MOST_OUTCOMES]])
        outcomes[name] = seen.tolist()
        if len(seen) > 1:
            kept = np.isin(answers, seen)
            keys = templates.keys(np.full(kept.sum(), number), atoms[kept])
            parts.append(_fit_group(keys, answers[kept], settings, seed))
    keys, columns, values = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(keys, kind="stable")
    distinct, lengths = np.unique(keys, return_counts=True)
    return Choices(
        templates, outcomes, Weights(distinct, lengths.astype(np.uint16), columns[order], values[order])
    )


def _fit_group(
    keys: np.ndarray, answers: np.ndarray, settings: GroupSettings, seed: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The key, the column and the value of each weight that is worth keeping."""
    distinct, features, counts = np.unique(keys, return_inverse=True, return_counts=True)
    frequent = counts >= min(settings.min_count, len(answers))
    features = features.reshape(keys.shape)
    present = frequent[features]
    if not present.any():
        return distinct[:0], np.zeros(0, np.uint8), np.zeros(0, np.int8)
    columns = (np.cumsum(frequent) - 1)[features[present]].astype(np.int32)
    ends = np.append(0, np.cumsum(present.sum(axis=1))).astype(np.int32)
    matrix = csr_matrix((np.ones(len(columns), np.float32), columns, ends), (len(answers), frequent.sum()))
    epochs = settings.epochs * (3 if len(answers) < _SMALL_GROUP else 1)
    weights = regress(matrix, answers, c=settings.c, epochs=epochs, seed=seed)
    if weights.shape[1] == 2:
        weights -= weights[:, :1].copy()  # one weight then says all, and the other need not be stored
    values = np.clip(np.rint(weights * SCALE), -127, 127).astype(np.int8)
    effect = np.abs(weights) * np.sqrt(counts[frequent])[:, None]
    rows, outcomes = np.nonzero((effect >= settings.min_effect) & (values != 0))
    return distinct[frequent][rows], outcomes.astype(np.uint8), values[rows, outcomes]
