from pathlib import Path

import pytest

from mink_py.formats.conllu import read_trees
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tree


@pytest.fixture(scope="session")
def parser():
    return Parser.load()


@pytest.fixture(scope="session")
def tiny_trees():
    return list(read_trees(Path(__file__).with_name("tiny.conllu")))


@pytest.fixture(scope="session")
def tree():
    """`tree("get/VERB/VB/0/root it/PRON/PRP/1/obj")`. A sixth field is the lemma."""

    def build(text):
        rows = [[*word.split("/"), word.split("/")[0].lower()][:6] for word in text.split()]
        forms, upos, xpos, heads, deprels, lemmas = map(list, zip(*rows, strict=True))
        return Tree(forms, lemmas, upos, xpos, list(map(int, heads)), deprels)

    return build
