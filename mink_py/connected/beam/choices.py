"""Fitted logistic regressions, one for each group of situations, scored many at a time.

A situation is a row of atoms, which are numbers. A template joins some of them, and hashes them with the
group's number to a 32-bit key. A key has 8-bit weights for a few of its group's outcomes.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mink_py.connected.trees import code_of

MOST_OUTCOMES = 128
SCALE = 16  # the weight of one logit
NO_OUTCOME = -1

_MIX = np.uint64(0x9E3779B97F4A7C15)
_HALF = np.uint64(32)


class AtomTemplates:
    """Each template names atoms, as in "node.word node.tag". The empty one is the intercept."""

    def __init__(self, templates: Sequence[str], atoms: Sequence[str]) -> None:
        self.templates = tuple(templates)
        self._seeds = np.array([_odd(template) for template in templates], np.uint64)
        self._factors = np.zeros((len(atoms), len(templates)), np.uint64)
        for column, template in enumerate(templates):
            for atom in template.split():
                self._factors[atoms.index(atom), column] = _odd(f"{atom} in {template}")

    def keys(self, groups: np.ndarray, atoms: np.ndarray) -> np.ndarray:
        keys = atoms.astype(np.uint64) @ self._factors[: atoms.shape[1]]
        keys += (groups.astype(np.uint64)[:, None] + np.uint64(1)) * self._seeds
        keys ^= keys >> _HALF
        keys *= _MIX
        return (keys >> _HALF).astype(np.uint32)


def _odd(text: str) -> int:
    return code_of(text) << 32 | code_of(text[::-1] + "#") | 1


class Weights(NamedTuple):
    """Each of the sorted `keys` has `lengths` of the `columns` and their `values`, in turn."""

    keys: np.ndarray
    lengths: np.ndarray
    columns: np.ndarray
    values: np.ndarray


class Choices:
    """`groups` gives each group's outcomes, which are numbers, by the group's name."""

    def __init__(self, templates: AtomTemplates, groups: dict[str, list[int]], weights: Weights) -> None:
        if not len(weights.columns) == len(weights.values) == weights.lengths.sum():
            raise ValueError("a classifier's tables do not match")
        if len(weights.keys) != len(weights.lengths) or not all(groups.values()):
            raise ValueError("a classifier's tables do not match")
        self.templates = templates
        self.groups = groups
        self.weights = weights
        self.number = {name: number for number, name in enumerate(groups)}
        self.outcomes = np.full((len(groups), max(map(len, groups.values()), default=1)), NO_OUTCOME)
        for row, outcomes in zip(self.outcomes, groups.values(), strict=True):
            row[: len(outcomes)] = outcomes
        if weights.columns.max(initial=0) >= self.outcomes.shape[1]:
            raise ValueError("a classifier has a weight for an outcome that it lacks")
        self._floor = np.where(self.outcomes == NO_OUTCOME, -np.inf, 0.0)
        # A last key with no weights gives every search a place to land.
        self._keys = np.append(weights.keys, np.uint32(0xFFFFFFFF))
        self._lengths = np.append(weights.lengths, 0).astype(np.intp)
        self._ends = np.cumsum(self._lengths)

    def log_probabilities(self, groups: np.ndarray, atoms: np.ndarray) -> np.ndarray:
        """A row for each situation, laid out as `outcomes[groups]` is, with -inf where there is none."""
        keys = self.templates.keys(groups, atoms)
        found = self._keys.searchsorted(keys)
        lengths = self._lengths[found] * (self._keys[found] == keys)
        width = self.outcomes.shape[1]
        rows = np.repeat(np.arange(len(groups)) * width, lengths.sum(axis=1))
        lengths = lengths.ravel()
        entries = np.arange(len(rows)) + np.repeat(self._ends[found.ravel()] - np.cumsum(lengths), lengths)
        sums = np.bincount(
            rows + self.weights.columns[entries], self.weights.values[entries], len(groups) * width
        )
        scores = sums.reshape(-1, width) / SCALE + self._floor[groups]
        scores -= scores.max(axis=1, keepdims=True)
        return scores - np.log(np.exp(scores).sum(axis=1, keepdims=True))

    def best(self, groups: np.ndarray, atoms: np.ndarray) -> list[int]:
        return self.outcomes[groups, self.log_probabilities(groups, atoms).argmax(axis=1)].tolist()
