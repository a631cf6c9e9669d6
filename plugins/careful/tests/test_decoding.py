from itertools import product

import numpy as np
import pytest
from mink_py_careful.decoding import best_heads

from mink_py.plugin.api import projectivize


def is_projective_tree(heads):
    reached = {0}
    for _ in heads:
        reached |= {word for word, head in enumerate(heads, 1) if head in reached}
    return heads.count(0) == 1 and len(reached) > len(heads) and projectivize(heads) == heads


@pytest.mark.parametrize("length", range(1, 6))
def test_it_finds_the_best_of_all_projective_trees_with_one_root(length):
    trees = list(filter(is_projective_tree, map(list, product(range(length + 1), repeat=length))))
    for scores in np.random.default_rng(0).normal(size=(30, length, length + 1)).astype(np.float32):
        assert best_heads(scores) == trees[scores[np.arange(length), trees].sum(1).argmax()]


def test_equal_scores_still_give_a_tree():
    assert is_projective_tree(best_heads(np.zeros((40, 41), np.float32)))
