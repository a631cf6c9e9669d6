"""Word clusters: words that keep the same company in the training sentences get the same number."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from scipy.sparse import coo_matrix
from sklearn.cluster import KMeans
from sklearn.decomposition import TruncatedSVD
from sklearn.preprocessing import normalize as unit_length

from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree

_CLUSTERS = 128
_DIMENSIONS = 64
_MIN_COUNT = 4


def cluster_words(trees: Sequence[Tree], seed: int) -> dict[str, int]:
    """k-means on the reduced PPMI of words and their neighbours. Clusters count from 1."""
    counts = Counter(normalize(form) for tree in trees for form in tree.forms)
    words = {word: row for row, word in enumerate(w for w, count in counts.items() if count >= _MIN_COUNT)}
    if len(words) < 4 * _CLUSTERS:
        return {}
    contexts: dict[tuple[int, str], int] = {}
    rows, columns = [], []
    for tree in trees:
        keys = ["", *map(normalize, tree.forms), ""]
        tags = ["", *tree.xpos, ""]
        for at in range(1, len(keys) - 1):
            if keys[at] in words:
                for context in enumerate((keys[at - 1], keys[at + 1], tags[at - 1], tags[at + 1])):
                    rows.append(words[keys[at]])
                    columns.append(contexts.setdefault(context, len(contexts)))
    together = coo_matrix((np.ones(len(rows)), (rows, columns))).tocsr().tocoo()
    expected = np.bincount(rows)[together.row] * np.bincount(columns)[together.col] / len(rows)
    together.data = np.log1p(together.data) * np.maximum(np.log(together.data / expected), 0).clip(max=3)
    vectors = TruncatedSVD(_DIMENSIONS, random_state=seed).fit_transform(unit_length(together.tocsr()))
    clusters = KMeans(_CLUSTERS, n_init=1, random_state=seed).fit_predict(unit_length(vectors))
    return {word: int(clusters[row]) + 1 for word, row in words.items()}
