import pytest

from mink_py.datasets import corpora as manifest
from mink_py.evaluation.parser import gold_trees, score_parser
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tree


def test_counts_tags_heads_and_labels_without_subtypes():
    # Against the right analysis: one other tag, one other head, one other label, and one other subtype.
    forms = ["I", "saw", "the", "box", "."]
    upos = ["PRON", "VERB", "DET", "X", "PUNCT"]
    gold = Tree(
        forms, forms, upos, ["_"] * 5, [2, 0, 4, 2, 4], ["nsubj:pass", "root", "amod", "obj", "punct"]
    )
    parser = Parser.load()
    assert score_parser(parser, [gold]) == (1, 5, 80, 80, 60)
    assert score_parser(parser, [gold], spoken=True) == (1, 4, 75, 100, 75)
    assert score_parser(parser, [gold], gold_tags=True).upos == 100


@pytest.mark.parametrize(
    ("corpus", "genres", "spoken", "least"),
    [("ewt", (), False, 80), ("gum", ["spoken"], True, 76.5), ("childes", (), True, 84)],
)
def test_the_shipped_model_keeps_its_accuracy(corpora, corpus, genres, spoken, least):
    trees = gold_trees(manifest.files(corpus, "dev"), genres=genres)
    assert score_parser(Parser.load(), trees, spoken=spoken).las >= least
