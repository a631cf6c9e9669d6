import io
from dataclasses import replace
from pathlib import Path

import pytest

from mink_py.datasets.supplements import Supplements
from mink_py.datasets.withheld import read_wordings, wording
from mink_py.errors import MinkError
from mink_py.parsing.model_file import write_model
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tagged
from mink_py.training.parser import trainer
from mink_py.training.parser.trainer import STAGES, Settings, train


def model_bytes(trees, seed):
    write_model(train(trees, Settings(seed=seed)), file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("lookahead", [0, 1, 2])
def test_learns_its_sentences_and_waits_for_its_lookahead(tiny_trees, lookahead):
    stages = []
    parser = Parser(train(tiny_trees * 5, Settings(lookahead, augment=False), on_stage=stages.append))
    assert len(stages) == STAGES
    assert [parser.parse(tree.forms) for tree in tiny_trees] == tiny_trees
    parse = parser.start()
    steps = [step for word in ("get", "the", "box") for step in parse.feed(word)]
    assert sum(isinstance(step, Tagged) for step in steps) == 3 - lookahead


@pytest.mark.parametrize(("features", "count"), [("1", 9), ("2", 8), ("3", 4)])
def test_the_papers_sets_have_its_features_and_a_bias(tiny_trees, features, count):
    model = train(tiny_trees, Settings(features=features, augment=False))
    assert len(model.classifiers.mover.templates) == count + 1


def test_the_seed_decides_the_bytes(tiny_trees):
    assert model_bytes(tiny_trees, 1) == model_bytes(tiny_trees, 1) != model_bytes(tiny_trees, 2)


def test_learns_from_a_crossing_tree(tree):
    crossing = tree("news/NOUN/NN/2/nsubj came/VERB/VBD/0/root of/ADP/IN/4/case it/PRON/PRP/1/nmod")
    parser = Parser(train([crossing] * 10, Settings(augment=False)))
    assert parser.parse(crossing.forms).heads == [2, 0, 4, 2]


def test_needs_no_lemmas_and_no_tags(tiny_trees):
    blank = [replace(t, lemmas=["_"] * len(t), upos=["_"] * len(t), xpos=["_"] * len(t)) for t in tiny_trees]
    parsed = Parser(train(blank * 5, Settings())).parse(["Get", "the", "box", "."])
    assert (parsed.lemmas, parsed.heads) == (["get", "the", "box", "."], [0, 3, 1, 1])


def test_refuses_sentences_without_arcs(tree):
    with pytest.raises(MinkError, match="nothing to learn from"):
        train([tree("hi/INTJ/UH/0/root")], Settings())


def test_no_listed_case_is_among_the_training_sentences(tiny_trees, tree, monkeypatch):
    root = Path(__file__).parents[3]
    cases = read_wordings([root / "corpora", root / "plugins/careful/withheld.tsv"])
    listed = tree("turn/VERB/VB/0/root right/ADV/RB/1/advmod")
    taught = set()

    def teach(model, trees, *rest):
        taught.update(wording("".join(each.forms)) for each in trees)

    monkeypatch.setattr(trainer, "_teach", teach)
    train([*tiny_trees, listed] * 5, Settings(), Supplements([listed]))
    assert "turnright" in taught & cases
    taught.clear()
    train([*tiny_trees, listed] * 100, Settings(), Supplements([listed], withheld=cases))
    assert len(taught) > 200
    assert not taught & cases
