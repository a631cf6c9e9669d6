"""Fits the classifier's weights with scikit-learn, and calibrates its confidence."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import minimize
from scipy.special import expit, log_softmax, logit
from sklearn.feature_extraction.text import CountVectorizer

from mink_py.semantics.fallback.classifier import SHAPELESS, UNIT, Reliability, TypeClassifier
from mink_py.semantics.fallback.model_file import usual_least_confidence
from mink_py.training.fitting import regress

ITERATIONS = 200
# A feature is dropped if it moves no odds by as many UNITs.
LEAST_EFFECT = 4
FACTOR_RANGE = (0.2, 5.0)
SHIFT_RANGE = (-2.0, 2.0)


class Case(NamedTuple):
    features: list[str]
    type: str
    weight: float = 1.0


class Calibration(NamedTuple):
    factor: float
    shifts: np.ndarray  # the weights of SHAPELESS


class Uncalibrated(NamedTuple):
    """Weights that are not yet calibrated. The feature "" is the bias."""

    types: list[str]
    rows: dict[str, np.ndarray]

    def scores(self, case: Case) -> np.ndarray:
        return sum((self.rows[each] for each in case.features if each in self.rows), self.rows[""])

    def classifier(
        self, calibration: Calibration, verbs: dict[str, int], about: dict[str, Any]
    ) -> TypeClassifier:
        features = sorted(self.rows)
        table = np.array([self.rows[feature] for feature in features]) * calibration.factor
        features, table = [*features, SHAPELESS], np.vstack([table, calibration.shifts])
        rows = dict(zip(features, np.rint(table * UNIT).astype(int).tolist(), strict=True))
        biases = rows.pop("")
        weights = {feature: row for feature, row in rows.items() if max(row) - min(row) >= LEAST_EFFECT}
        return TypeClassifier(self.types, biases, weights, verbs, about, usual_least_confidence(self.types))


def fit(
    cases: Sequence[Case], *, freedom: float, least_count: int = 1, base: TypeClassifier | None = None
) -> Uncalibrated:
    """`freedom` is scikit-learn's C. A `base` lends its scores as features, so that few cases go far."""
    vectorizer = CountVectorizer(analyzer=list, min_df=least_count, dtype=np.float64)
    table = vectorizer.fit_transform(case.features for case in cases)
    if base:
        lent = np.array([base.scores(case.features) for case in cases]) / UNIT
        table = sparse.hstack([table, lent], format="csr")
    types = [case.type for case in cases]
    weights = regress(
        table, types, c=freedom, epochs=ITERATIONS, seed=None, weights=[case.weight for case in cases]
    )
    features = ["", *vectorizer.get_feature_names_out()]
    rows = dict(zip(features, weights, strict=False))
    if base:
        # Both are linear, so the base folds into the new weights.
        borrowed = np.array([base.biases, *base.weights.values()]) / UNIT @ weights[len(features) :]
        for feature, row in zip(["", *base.weights], borrowed, strict=True):
            rows[feature] = rows.get(feature, 0) + row
        rows.pop(SHAPELESS, None)  # it was calibrated for the base's types and dictionaries
    return Uncalibrated(sorted(set(types)), rows)


def calibrate(scores: Sequence[np.ndarray], answers: Sequence[int], *, shift: bool = False) -> Calibration:
    """What makes the right answers likeliest on held-out scores: temperature scaling.

    With `shift` each type's odds move too, for held-out cases whose types are mixed otherwise than in
    training. The targets are smoothed by Laplace's rule, so that a few easy cases do not make for certainty.
    """
    table = np.array(scores)
    count, types = table.shape
    targets = (np.eye(types)[list(answers)] * count + 1) / (count + types)

    def loss(point: np.ndarray) -> float:
        return -(targets * log_softmax(table * point[0] + point[1:], axis=1)).sum()

    bounds = [FACTOR_RANGE, *[SHIFT_RANGE if shift else (0, 0)] * types]
    best = minimize(loss, [1, *[0] * types], bounds=bounds).x
    return Calibration(float(best[0]), best[1:])


def fit_reliability(probabilities: Sequence[float], are_right: Sequence[float]) -> Reliability:
    """The curve that makes held-out answers likeliest, each being right (1), wrong (0) or between."""
    log_odds = logit(np.clip(probabilities, 1e-9, 1 - 1e-9))
    targets = (np.array(are_right) * len(are_right) + 1) / (len(are_right) + 2)

    def loss(point: np.ndarray) -> float:
        chances = np.clip(point[2] * expit(point[0] * log_odds + point[1]), 1e-9, 1 - 1e-9)
        return -(targets * np.log(chances) + (1 - targets) * np.log1p(-chances)).sum()

    best = minimize(loss, [1, 0, 0.9], bounds=[FACTOR_RANGE, SHIFT_RANGE, (0.5, 1)]).x
    return Reliability(*best.round(3).tolist())
