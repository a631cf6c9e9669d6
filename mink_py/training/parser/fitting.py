"""Examples to a classifier: scikit-learn's logistic regression, pruned and rounded to 8 bits."""

from array import array
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from mink_py.parsing.classifier import EMPTY_SLOT, ROW_BITS, SLOTS_IN_BUCKET, Classifier, row_width
from mink_py.training.fitting import regress
from mink_py.training.parser.oracle import Examples

_MAX_ROWS = 2**ROW_BITS - 2
_COMMON = 100
_SMALL_SET = 20_000  # examples; below it, every feature counts and epochs are cheap
_LARGE_SET = 1_000_000  # examples; below it, `partial_fits` are left out
_HIDDEN_OF_256 = 64  # the share of an example's features that a partial fit does not see
_MOST_BUCKETS = 2**17  # a larger table would fall out of the cache, and slow the parser


class FitSettings(NamedTuple):
    """How one classifier is fitted."""

    min_count: int  # rarer features are left out
    rows: int  # the most that are kept after fitting
    c: float  # scikit-learn's inverse regularization strength
    epochs: int
    # The solver has one step size, too small for rare features unless common ones are scaled down.
    damping: float = 0.0  # a feature's value is its count to the power of minus this
    # Strong features leave the weak untrained, so fits that see only some features are averaged in.
    partial_fits: int = 0
    commonness: float = 0.5  # in choosing the rows to keep, a feature's count weighs to this power


def fit(blank: Classifier, examples: Examples, settings: FitSettings, seed: int) -> Classifier:
    """Fit a classifier with the templates and classes of `blank`. This uses up the examples."""
    answers = np.frombuffer(examples.answers, np.uint8)
    if len(answers) == 0:
        return blank
    if len(answers) < _SMALL_SET:
        settings = settings._replace(min_count=1, epochs=max(settings.epochs, 20))
    recorded = np.frombuffer(examples.keys, np.uint32)
    keys, counts = _frequent(recorded, settings.min_count)
    values = np.maximum(counts / _COMMON, 1).astype(np.float32) ** -settings.damping
    matrix = _matrix(blank, keys, values, recorded, len(answers))
    weights = _regression(matrix, answers, blank.classes, settings, seed) * values[:, None]
    if settings.partial_fits and len(answers) >= _LARGE_SET:
        brief = settings._replace(epochs=settings.epochs // 2)
        partial = sum(
            _regression(_partly_hidden(matrix, each), answers, blank.classes, brief, each) * values[:, None]
            for each in ((seed + number) % 2**32 for number in range(settings.partial_fits))
        )
        weights = (weights + partial / settings.partial_fits) / 2
    importance = np.ptp(weights, axis=1) * counts**settings.commonness
    kept = np.sort(np.argsort(-importance, kind="stable")[: settings.rows])
    return _quantized(blank, keys[kept], weights[kept])


def _frequent(recorded: np.ndarray, min_count: int) -> tuple[np.ndarray, np.ndarray]:
    """The keys and their counts, the commonest first, so that the busiest rows share a cache."""
    keys, counts = np.unique(recorded, return_counts=True)
    keys, counts = keys[counts >= min_count], counts[counts >= min_count]
    order = np.argsort(-counts, kind="stable")[:_MAX_ROWS]
    return keys[order], counts[order]


def _matrix(
    blank: Classifier, keys: np.ndarray, values: np.ndarray, recorded: np.ndarray, examples: int
) -> csr_matrix:
    no_weights = array("b", bytes(row_width(1) * (len(keys) + 1)))
    Classifier(blank.templates, 1, _slots(keys, _buckets(keys, room=4)), no_weights, 1.0).replace_by_rows(
        recorded
    )
    present = recorded != len(keys)
    ends = np.cumsum(present.reshape(examples, -1).sum(axis=1))
    columns = recorded[present].view(np.int32)
    data = recorded.view(np.float32)[: len(columns)]  # the largest array, so its memory is used again
    values.take(columns, out=data, mode="clip")
    return csr_matrix((data, columns, np.append(0, ends).astype(np.int32)), shape=(examples, len(keys)))


def _partly_hidden(matrix: csr_matrix, seed: int) -> csr_matrix:
    rest = matrix.copy()
    rest.data *= np.random.default_rng(seed).integers(0, 256, len(rest.data), np.uint8) >= _HIDDEN_OF_256
    rest.eliminate_zeros()
    return rest


def _regression(
    matrix: csr_matrix, answers: np.ndarray, classes: int, settings: FitSettings, seed: int
) -> np.ndarray:
    """A row of weights for each feature."""
    weights = np.zeros((matrix.shape[1], classes), np.float32)
    seen = np.unique(answers)
    if len(seen) > 1:
        weights[:, seen] = regress(matrix, answers, c=settings.c, epochs=settings.epochs, seed=seed)
    weights[0, np.setdiff1d(np.arange(classes), seen)] = -4  # the commonest feature is in every example
    return weights


def _quantized(blank: Classifier, keys: np.ndarray, weights: np.ndarray) -> Classifier:
    scale = round(127 / max(float(np.abs(weights).max()), 1.0), 2)
    rows = np.zeros((len(keys) + 1, row_width(blank.classes)), np.int8)
    rows[:-1, : blank.classes] = np.clip(np.rint(weights * scale), -127, 127)
    slots = _slots(keys, min(_buckets(keys, room=2), _MOST_BUCKETS))
    return Classifier(blank.templates, blank.classes, slots, array("b", rows.tobytes()), scale)


def _buckets(keys: np.ndarray, room: int) -> int:
    return 1 << (len(keys) * room // SLOTS_IN_BUCKET).bit_length()


def _slots(keys: np.ndarray, buckets: int) -> "array[int]":
    """The table that `Classifier.find_row` reads. Where a bucket is full, its last keys are lost."""
    rows = np.argsort(keys & (buckets - 1), kind="stable").astype(np.uint32)
    bucket = keys[rows] & (buckets - 1)
    rank = np.arange(len(keys)) - np.searchsorted(bucket, bucket)
    fits = rank < SLOTS_IN_BUCKET
    slots = np.full((buckets, SLOTS_IN_BUCKET), EMPTY_SLOT, np.uint32)
    slots[bucket[fits], rank[fits]] = (keys[rows] >> ROW_BITS << ROW_BITS | rows)[fits]
    return array("I", slots.tobytes())
