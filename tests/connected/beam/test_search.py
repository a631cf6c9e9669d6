import numpy as np
import pytest

from mink_py.connected.beam.choices import AtomTemplates
from mink_py.connected.beam.search import START, Search
from mink_py.connected.grammar import Adjoining
from mink_py.connected.trees import terminals, top_down
from mink_py.training.beam.fitting import GroupSettings, Situations, fit
from mink_py.training.beam.trainer import train

# "fish" is a noun or a verb, and only the word after it can tell.
TREES = [
    "(S (NP (NN fish)) (VP (VBP swim)))",
    "(S (VP (VB fish) (NP (PRP it))))",
    "(S (NP (NN fish)) (VP (VBP eat) (NP (NP (NN bread)) (PP (IN from) (NP (NN town))))))",
    "(S (NP (NP (NN town) (POS 's)) (NN fish)) (VP (VBP swim)))",
]


def outline(tree):
    return [(node.label.symbol, node.first.id, node.last.id) for node in top_down(tree)]


@pytest.fixture(scope="module", params=Adjoining)
def model(request, parse_tree):
    return train([parse_tree(text) for text in TREES * 10], request.param)


@pytest.mark.parametrize("text", TREES)
def test_the_beam_finds_each_tree_from_its_words(model, parse_tree, text):
    gold = parse_tree(text)
    assert outline(Search(model, 16, 1e-11).parse([leaf.head.key for leaf in terminals(gold)])) == outline(
        gold
    )


def test_the_beam_keeps_the_best_few_in_order(model):
    wide = Search(model, 16, 1e-11).advance(START, 1, "fish")
    scores = [hypothesis.score for hypothesis in wide]
    assert scores == sorted(scores, reverse=True)
    assert {hypothesis.attached.word.tag for hypothesis in wide} >= {"NN", "VB"}
    assert [each.score for each in Search(model, 1, 1e-11).advance(START, 1, "fish")] == scores[:1]
    assert len(Search(model, 16, 0.999).advance(START, 1, "fish")) < len(wide)


def test_a_dead_beam_stays_dead(model):
    search = Search(model, 16, 1e-11)
    assert search.advance((), 2, "fish") == ()
    assert search.finish(()) is None


def test_only_adjoining_nests_deeper_than_the_treebank_does(parse_tree):
    twice = "(NP (NP (NN a)) (PP (IN of) (NP (PRP it))))"
    words = ["a", "of", "it", "of", "it"]
    model = train([parse_tree(twice)] * 10, Adjoining.MONOTONIC)
    tree = Search(model, 16, 1e-11).parse(words)
    assert [leaf.head.tag for leaf in terminals(tree)] == ["NN", "IN", "PRP", "IN", "PRP"]
    assert [node.label.symbol for node in top_down(tree)].count("PP") == 2
    tree = Search(train([parse_tree(twice)] * 10, Adjoining.NONE), 16, 1e-11).parse(words)
    assert tree is None or [node.label.symbol for node in top_down(tree)].count("PP") == 1


def test_each_group_has_a_distribution_over_its_own_outcomes():
    examples = Situations()
    for _ in range(50):
        examples.add("pair", [1], 7)
        examples.add("pair", [2], 9)
        examples.add("single", [1], 4)
    choices = fit(AtomTemplates(["", "a"], ["a"]), examples.by_group(), GroupSettings(1.0, 10, 1, 0.0), 0)
    groups, atoms = np.array([0, 0, 1, 0]), np.array([[1], [2], [1], [3]])
    assert choices.best(groups, atoms)[:3] == [7, 9, 4]
    probabilities = np.exp(choices.log_probabilities(groups, atoms))
    assert probabilities.sum(axis=1) == pytest.approx(1)
    assert probabilities[:, 0] == pytest.approx([1, 0, 1, 0.5], abs=0.1)
