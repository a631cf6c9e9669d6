"""The one fitter: scikit-learn's regressions, as every model here is trained with them."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression, Ridge


@contextmanager
def hushed() -> Iterator[None]:
    """Hide the solver's expected warnings. The filters are global, so threads need this around them too."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)  # stopping early is intended
        warnings.filterwarnings("ignore", "The number of unique classes")  # on a few sentences
        yield


def regress(
    table: csr_matrix,
    answers: Any,
    *,
    c: float,
    epochs: int,
    seed: int | None,
    weights: Sequence[float] | None = None,
) -> np.ndarray:
    """A row of weights for each feature, with a column for each distinct answer in sorted order.

    `c` is the inverse regularization strength. With a `seed`, the solver is a stochastic one that suits
    millions of examples. Without, it is exact, and the first row is the intercept.
    """
    solver = "lbfgs" if seed is None else "saga"
    regression = LogisticRegression(
        C=c, solver=solver, max_iter=epochs, fit_intercept=seed is None, random_state=seed
    )
    with hushed():
        rows = regression.fit(table, answers, weights).coef_.T
    if seed is None:
        rows = np.vstack([regression.intercept_, rows])
    # Of two classes, scikit-learn keeps only the second's odds.
    return np.hstack([-rows, rows]) / 2 if rows.shape[1] == 1 else rows


def least_squares(
    table: csr_matrix, answers: np.ndarray, *, penalty: float, weights: Sequence[float]
) -> np.ndarray:
    """The intercepts, then a row of weights for each feature, with a column for each column of `answers`."""
    regression = Ridge(penalty, solver="sparse_cg", tol=1e-2).fit(table, answers, weights)
    return np.vstack([regression.intercept_, regression.coef_.reshape(answers.shape[1], -1).T])
