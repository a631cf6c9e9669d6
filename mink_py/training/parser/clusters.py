"""Classes of words: by the company that they keep in the training sentences, and by their vectors."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from sklearn.cluster import KMeans
from sklearn.decomposition import TruncatedSVD
from sklearn.linear_model import Ridge
from sklearn.model_selection import KFold, cross_val_predict
from sklearn.preprocessing import normalize as unit_length

from mink_py.datasets.vectors import WordVectors
from mink_py.parsing.model import Tag
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree

_CLUSTERS, _TOPICS = 160, 200
_DIMENSIONS = 64
_MIN_COUNT = 4
_ENOUGH_WORDS = 4 * _TOPICS
_VECTORS_WORTH = 10  # a word's vector tells as much of its company as so many of its uses
_LIKELY_TAGS, _LIKELY_RATIO = 3, 0.4
_FOLDS = 4


class WordClasses(NamedTuple):
    """Clusters and topics count from 1. A word's likely tags are numbers, the likeliest first."""

    clusters: dict[str, int]
    topics: dict[str, int]
    likely_tags: dict[str, list[int]]


def classify_words(
    trees: Sequence[Tree], tags: Sequence[Tag], vectors: WordVectors | None, seed: int
) -> WordClasses:
    """With vectors, a word that is rare in the sentences or missing from them has its classes too."""
    counts = Counter(normalize(form) for tree in trees for form in tree.forms)
    words = {word: row for row, word in enumerate(w for w, count in counts.items() if count >= _MIN_COUNT)}
    if len(words) < _ENOUGH_WORDS:
        return WordClasses({}, {}, {})
    company, tag_shares = _habits(trees, words, tags, seed)
    shared = [at for at, word in enumerate(vectors.words if vectors else ()) if word in words]
    if vectors is None or len(shared) < _ENOUGH_WORDS:
        return WordClasses(_clustered(list(words), company, _CLUSTERS, seed), {}, {})
    table = unit_length(vectors.table - vectors.table.mean(axis=0))
    rows = [words[vectors.words[at]] for at in shared]
    predicted = _predicted(table, shared, np.hstack([company, np.sqrt(tag_shares)])[rows], seed)
    blended = {word: company[row] * counts[word] for word, row in words.items()}
    for word, guess in zip(vectors.words, unit_length(predicted[:, :_DIMENSIONS]), strict=True):
        blended[word] = blended.get(word, 0) + guess * _VECTORS_WORTH
    return WordClasses(
        _clustered(list(blended), np.array(list(blended.values())), _CLUSTERS, seed),
        _clustered(
            vectors.words, TruncatedSVD(_DIMENSIONS, random_state=seed).fit_transform(table), _TOPICS, seed
        ),
        dict(zip(vectors.words, map(_likeliest, predicted[:, _DIMENSIONS:]), strict=True)),
    )


def _habits(
    trees: Sequence[Tree], words: Mapping[str, int], tags: Sequence[Tag], seed: int
) -> tuple[np.ndarray, np.ndarray]:
    """A row for each word: the reduced PPMI of its neighbours, and the share that each tag has of it."""
    numbers: dict[tuple[str, str], int] = {tag: number for number, tag in enumerate(tags)}
    contexts: dict[tuple[int, str], int] = {}
    rows, columns, own_tags = [], [], []
    for tree in trees:
        keys = ["", *map(normalize, tree.forms), ""]
        xpos = ["", *tree.xpos, ""]
        for at in range(1, len(keys) - 1):
            if keys[at] in words:
                rows.append(words[keys[at]])
                own_tags.append(numbers[tree.upos[at - 1], xpos[at]])
                company = (keys[at - 1], keys[at + 1], xpos[at - 1], xpos[at + 1], tree.deprels[at - 1])
                columns += [contexts.setdefault(context, len(contexts)) for context in enumerate(company)]
    tagged = coo_matrix((np.ones(len(rows)), (rows, own_tags)), shape=(len(words), len(tags))).toarray()
    repeated = np.repeat(rows, len(columns) // len(rows))
    together = coo_matrix((np.ones(len(columns)), (repeated, columns))).tocsr().tocoo()
    expected = np.bincount(repeated)[together.row] * np.bincount(columns)[together.col] / len(columns)
    together.data = np.log1p(together.data) * np.maximum(np.log(together.data / expected), 0).clip(max=3)
    reduced = TruncatedSVD(_DIMENSIONS, random_state=seed).fit_transform(unit_length(together.tocsr()))
    return unit_length(reduced), unit_length(tagged, "l1")


def _predicted(table: np.ndarray, known: list[int], habits: np.ndarray, seed: int) -> np.ndarray:
    """Every word's habits from its vector, by a regression that has not seen that word."""
    predicted = Ridge().fit(table[known], habits).predict(table)
    folds = KFold(_FOLDS, shuffle=True, random_state=seed)
    predicted[known] = cross_val_predict(Ridge(), table[known], habits, cv=folds)
    return predicted


def _likeliest(scores: np.ndarray) -> list[int]:
    order = np.argsort(-scores, kind="stable")[:_LIKELY_TAGS].tolist()
    return [order[0], *sorted(tag for tag in order[1:] if scores[tag] > _LIKELY_RATIO * scores[order[0]])]


def _clustered(words: Sequence[str], points: np.ndarray, count: int, seed: int) -> dict[str, int]:
    k_means = KMeans(count, n_init=1, max_iter=40, random_state=seed)
    return dict(
        zip(words, (k_means.fit_predict(unit_length(points).astype(np.float32)) + 1).tolist(), strict=True)
    )
