"""Precision, recall and F of utterance types, with bootstrap intervals."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from sklearn.metrics import confusion_matrix, precision_recall_fscore_support

from mink_py.errors import MinkError
from mink_py.semantics.reader.statements import UNCLASSIFIED

RESAMPLES = 2_000
INTERVAL_PERCENTILES = (2.5, 97.5)


class Estimate(NamedTuple):
    """A score and its 95% interval."""

    value: float
    low: float
    high: float


class TypeScores(NamedTuple):
    precision: Estimate
    recall: Estimate
    f: Estimate
    support: int


class Scores(NamedTuple):
    """Over the utterances whose label is a type; `confusion` also has those that should get none."""

    types: dict[str, TypeScores]
    macro: TypeScores
    coverage: float
    confusion: dict[str, dict[str, int]]  # label, then answer


def score_types(expected: Sequence[str], found: Sequence[str]) -> Scores:
    """An utterance that is left unclassified counts against recall, and not against precision."""
    types = sorted(set(expected) - {UNCLASSIFIED})
    if not types:
        raise MinkError("there is nothing to score: no utterance is labelled with a type")
    names = [*types, *sorted(set(found) - {*types, UNCLASSIFIED}), UNCLASSIFIED]
    matrix = confusion_matrix(expected, found, labels=names)
    typed = matrix[: len(types)]
    pairs = [pair for pair in zip(expected, found, strict=True) if pair[0] != UNCLASSIFIED]
    *points, support = precision_recall_fscore_support(
        *zip(*pairs, strict=True), labels=types, zero_division=0
    )
    resampled = _resampled(typed)

    def scores(columns: slice) -> TypeScores:
        precision, recall, f = (
            _estimate(point[columns], draws[:, columns])
            for point, draws in zip(points, resampled, strict=True)
        )
        return TypeScores(precision, recall, f, int(support[columns].sum()))

    return Scores(
        {type: scores(slice(at, at + 1)) for at, type in enumerate(types)},
        scores(slice(None)),
        float(typed[:, :-1].sum() / typed.sum()),
        {
            name: dict(zip(names, row.tolist(), strict=True))
            for name, row in zip(names, matrix, strict=True)
            if row.any()
        },
    )


def _resampled(matrix: np.ndarray) -> list[np.ndarray]:
    """Precision, recall and F in each resample; NaN for a type that it happens to lack.

    Drawing utterances with replacement is drawing the cells of their confusion matrix from a multinomial.
    """
    total = matrix.sum()
    cells = np.random.default_rng(0).multinomial(total, matrix.ravel() / total, size=RESAMPLES)
    draws = cells.reshape(RESAMPLES, *matrix.shape)
    right = draws.diagonal(axis1=1, axis2=2)
    labelled, answered = draws.sum(axis=2), draws.sum(axis=1)[:, : len(matrix)]
    wholes = (answered, labelled, (answered + labelled) / 2)
    return [np.where(labelled > 0, right / np.maximum(whole, 0.5), np.nan) for whole in wholes]


def _estimate(points: np.ndarray, draws: np.ndarray) -> Estimate:
    means = np.nanmean(draws[~np.isnan(draws).all(axis=1)], axis=1)
    low, high = np.percentile(means, INTERVAL_PERCENTILES)
    return Estimate(float(points.mean()), float(low), float(high))
