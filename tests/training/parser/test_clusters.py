import numpy as np

from mink_py.datasets.vectors import WordVectors
from mink_py.parsing.model import Tag
from mink_py.training.parser.clusters import classify_words

TAGS = [Tag("NOUN", "NN"), Tag("VERB", "VB")]


def test_a_word_that_no_sentence_has_gets_the_tag_that_its_vector_suggests(tree):
    verbs, nouns = ([f"{letter}{number}" for number in range(451)] for letter in "vn")
    random = np.random.default_rng(0)
    trees = [
        tree(f"{verb}/VERB/VB/0/root {noun}/NOUN/NN/1/obj")
        for _ in range(4)
        for verb, noun in zip(verbs[1:], random.permutation(nouns[1:]), strict=True)
    ]
    table = random.normal(size=(902, 70))
    table[:451, 0] += 12
    classes = classify_words(trees, TAGS, WordVectors(verbs + nouns, table), 0)
    assert (classes.likely_tags["v0"], classes.likely_tags["n0"]) == ([1], [0])
    assert classes.clusters["v0"] not in {classes.clusters[noun] for noun in nouns}
    assert "v0" not in classify_words(trees, TAGS, None, 0).clusters
