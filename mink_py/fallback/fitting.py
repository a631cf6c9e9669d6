"""Fits the classifier's weights with scikit-learn, and calibrates its confidence."""

import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import minimize_scalar
from scipy.special import log_softmax
from sklearn.exceptions import ConvergenceWarning
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression

from mink_py.fallback.classifier import UNIT, Classifier

ITERATIONS = 200
# A feature is dropped if it moves no odds by as many UNITs.
LEAST_EFFECT = 4
SHARPNESS_RANGE = (0.2, 5.0)


class Case(NamedTuple):
    features: list[str]
    type: str
    weight: float = 1.0


class Fit(NamedTuple):
    """Weights that are not yet calibrated. The feature "" is the bias."""

    types: list[str]
    rows: dict[str, np.ndarray]

    def scores(self, case: Case) -> np.ndarray:
        return sum((self.rows[each] for each in case.features if each in self.rows), self.rows[""])

    def classifier(self, sharpness: float, verbs: dict[str, int], about: dict[str, Any]) -> Classifier:
        whole = np.rint(np.array(list(self.rows.values())) * sharpness * UNIT).astype(int).tolist()
        rows = dict(sorted(zip(self.rows, whole, strict=True)))
        biases = rows.pop("")
        weights = {feature: row for feature, row in rows.items() if max(row) - min(row) >= LEAST_EFFECT}
        return Classifier(self.types, biases, weights, verbs, about)


def fit(
    cases: Sequence[Case], *, freedom: float, least_count: int = 1, base: Classifier | None = None
) -> Fit:
    """`freedom` is scikit-learn's C. A `base` lends its scores as features, so that few cases go far."""
    vectorizer = CountVectorizer(analyzer=list, min_df=least_count, dtype=np.float64)
    table = vectorizer.fit_transform(case.features for case in cases)
    if base:
        lent = np.array([base.scores(case.features) for case in cases]) / UNIT
        table = sparse.hstack([table, lent], format="csr")
    regression = LogisticRegression(C=freedom, max_iter=ITERATIONS)
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        regression.fit(table, [case.type for case in cases], [case.weight for case in cases])
    weights = np.vstack([regression.intercept_, regression.coef_.T])
    if len(regression.classes_) == 2:  # scikit-learn then keeps only the second class's odds
        weights = np.hstack([-weights, weights]) / 2
    features = ["", *vectorizer.get_feature_names_out()]
    rows = dict(zip(features, weights, strict=False))
    if base:
        # Both are linear, so the base folds into the new weights.
        borrowed = np.array([base.biases, *base.weights.values()]) / UNIT @ weights[len(features) :]
        for feature, row in zip(["", *base.weights], borrowed, strict=True):
            rows[feature] = rows.get(feature, 0) + row
    return Fit(regression.classes_.tolist(), rows)


def sharpness(scores: Sequence[np.ndarray], answers: Sequence[int]) -> float:
    """Temperature scaling: the factor on held-out scores that makes the right answers likeliest.

    The targets are smoothed by Laplace's rule, so that a few easy cases do not make for certainty.
    """
    table = np.array(scores)
    count, types = table.shape
    targets = (np.eye(types)[list(answers)] * count + 1) / (count + types)
    found = minimize_scalar(
        lambda factor: -(targets * log_softmax(table * factor, axis=1)).sum(), bounds=SHARPNESS_RANGE
    )
    return float(found.x)
