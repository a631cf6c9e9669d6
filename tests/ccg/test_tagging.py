import pytest
from hypothesis import given
from hypothesis import strategies as st

import mink_py.datasets.corpora
from mink_py.ccg import english, rules
from mink_py.ccg.derivation import bottom_up, leaves
from mink_py.formats.conllu import read_trees
from mink_py.parsing.model import UPOS
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree
from mink_py.semantics.utterance import Utterance


def tree(text):
    """Each word is written form/UPOS/head/deprel."""
    forms, upos, heads, deprels = map(list, zip(*(word.split("/") for word in text.split()), strict=True))
    return Tree(forms, forms, upos, ["_"] * len(forms), [int(head) for head in heads], deprels)


CASES = [
    ("the/DET/3/det blue/ADJ/3/amod box/NOUN/0/root", "NP/NP NP/NP NP"),
    (
        "the/DET/2/det child/NOUN/3/nsubj ate/VERB/0/root a/DET/5/det snack/NOUN/3/obj",
        r"NP/NP NP (S\NP)/NP NP/NP NP",
    ),
    ("did/AUX/3/aux you/PRON/3/nsubj get/VERB/0/root it/PRON/3/obj", r"S/S NP (S\NP)/NP NP"),
    ("get/VERB/0/root that/DET/3/det one/NOUN/1/obj", "S/NP NP/NP NP"),
    (
        "John/PROPN/2/nsubj likes/VERB/0/root mangoes/NOUN/2/obj from/ADP/5/case India/PROPN/3/nmod "
        "madly/ADV/2/advmod",
        r"NP (S\NP)/NP NP (NP\NP)/NP NP (S\NP)\(S\NP)",
    ),
    ("it/PRON/3/nsubj is/AUX/3/cop red/ADJ/0/root", r"NP (S\NP)/(S\NP) S\NP"),
    ("turn/VERB/0/root off/ADP/1/compound:prt it/PRON/1/obj", r"S/NP S\S NP"),
    ("cats/NOUN/0/root and/CCONJ/3/cc dogs/NOUN/1/conj", "NP CONJ NP"),
    ("what/PRON/4/obj did/AUX/4/aux you/PRON/4/nsubj see/VERB/0/root", r"S/(S/NP) S/S NP (S\NP)/NP"),
    (
        "boxes/NOUN/0/root that/PRON/4/obj you/PRON/4/nsubj see/VERB/1/acl:relcl",
        r"NP (NP\NP)/(S/NP) NP (S\NP)/NP",
    ),
    ("um/INTJ/3/discourse Ann/PROPN/3/vocative go/VERB/0/root ./PUNCT/3/punct", "S/S S/S S PUNCT"),
]


@pytest.mark.parametrize(("words", "categories"), CASES)
def test_categories_follow_from_the_arcs(words, categories):
    tagging = Utterance(tree(words)).tagging
    assert " ".join(category.text for category in tagging.categories) == categories
    assert tagging.derivation is not None


def assert_sound(utterance):
    derivation = utterance.tagging.derivation
    assert [(node.head, node.category) for node in leaves(derivation)] == list(
        enumerate(utterance.tagging.categories, 1)
    )
    for node in bottom_up(derivation):
        parts = [child.category for child in node.children]
        if len(parts) == 2:
            assert rules.BINARY_RULES[node.rule](*parts) is node.category
        elif len(parts) == 3:
            assert rules.coordinate(*parts) is node.category
        elif node.rule == rules.TYPE_CHANGE:
            assert rules.changes_to(parts[0], node.category)


DEPRELS = [*english.FUNCTIONS, *english.SUBTYPE_ROLES, "advmod", "amod", "det", "obl", "parataxis", "appos"]
FORMS = ["what", "that", "not", "can", ",", "and", "how", "box"]


@st.composite
def any_trees(draw):
    size = draw(st.integers(1, 9))
    order = draw(st.permutations(range(1, size + 1)))
    heads = [0] * size
    for position in range(1, size):
        heads[order[position] - 1] = order[draw(st.integers(0, position - 1))]
    forms, upos, deprels = (
        draw(st.lists(st.sampled_from(values), min_size=size, max_size=size))
        for values in (FORMS, UPOS, DEPRELS)
    )
    deprels[order[0] - 1] = "root"
    return Tree(forms, forms, upos, ["_"] * size, projectivize(heads), deprels)


@given(any_trees())
def test_any_tree_derives_by_the_rules_or_names_a_misfit(tree):
    utterance = Utterance(tree)
    if utterance.tagging.derivation is None:
        assert 1 <= utterance.tagging.misfit <= len(tree) == len(utterance.tagging.categories)
    else:
        assert_sound(utterance)


def test_the_gold_trees_of_a_treebank_derive(corpora):
    trees = list(read_trees(mink_py.datasets.corpora.files("ewt", "dev")[0]))
    for each in trees:
        each.heads[:] = projectivize(each.heads)
    derived = [utterance for utterance in map(Utterance, trees) if utterance.tagging.derivation is not None]
    for utterance in derived:
        assert_sound(utterance)
    assert len(derived) / len(trees) >= 0.97
