"""Precision, recall and F of utterance types, with 95% intervals."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.stats import binomtest
from sklearn.metrics import confusion_matrix, precision_recall_fscore_support

from mink_py.errors import MinkError
from mink_py.semantics.reader.statements import UNCLASSIFIED

RESAMPLES = 2_000
INTERVAL_PERCENTILES = (2.5, 97.5)
MOST_DIGITS = 12


class Estimate(NamedTuple):
    """A score and its 95% interval."""

    value: float
    low: float
    high: float

    def digits(self, least: int) -> int:
        """As many decimals as keep the ends of the interval apart."""
        return next(
            (n for n in range(least, MOST_DIGITS) if round(self.low, n) != round(self.high, n)), least
        )

    def __str__(self) -> str:
        digits = self.digits(2)
        return f"{self.value:.3f} ({self.low:.{digits}f}–{self.high:.{digits}f})"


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


def share(right: int, total: int) -> Estimate:
    """With Wilson's interval, which has a width even where all are right.

    >>> print(share(10, 10))
    1.000 (0.72–1.00)
    """
    if not total:
        return Estimate(0.0, 0.0, 1.0)
    low, high = binomtest(right, total).proportion_ci(method="wilson")
    return Estimate(right / total, float(low), float(high))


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
    resampled, counted = _resampled(typed), _counted(typed)

    def scores(columns: slice) -> TypeScores:
        precision, recall, f = (
            _estimate(point[columns], draws[:, columns], bounds[columns])
            for point, draws, bounds in zip(points, resampled, counted, strict=True)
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


def _counted(matrix: np.ndarray) -> list[np.ndarray]:
    """Wilson's bounds on each type's precision, recall and F. F is 2J / (1 + J), and J is a share."""
    right, labelled, answered = matrix.diagonal(), matrix.sum(axis=1), matrix.sum(axis=0)[: len(matrix)]
    precision, recall, overlap = (
        np.array([share(int(part), int(whole))[1:] for part, whole in zip(right, wholes, strict=True)])
        for wholes in (answered, labelled, answered + labelled - right)
    )
    return [precision, recall, 2 * overlap / (1 + overlap)]


def _estimate(points: np.ndarray, draws: np.ndarray, bounds: np.ndarray) -> Estimate:
    means = np.nanmean(draws[~np.isnan(draws).all(axis=1)], axis=1)
    low, high = np.percentile(means, INTERVAL_PERCENTILES)
    if np.isclose(low, high, rtol=0):  # no resample can find an error where the sample has none
        low, high = bounds.mean(axis=0)
    return Estimate(float(points.mean()), float(low), float(high))
