from itertools import pairwise

import pytest

from mink_py.connected.derivations import as_tree
from mink_py.connected.grammar import Adjoining, decompose, extract_grammar
from mink_py.connected.partial import EMPTY, Adjoin, Attach, Finish
from mink_py.connected.trees import HEAD, TaggedWord, arcs, head_child, label, phrase, top_down

POSSESSIVE = "(S (NP (PRP We)) (VP (VBP describe) (NP (NP (NNP John) (POS 's)) (NN method))))"
ADJUNCT = "(S (NP (PRP We)) (VP (VBP describe) (NP (NP (DT a) (NN method)) (PP (IN for) (NP (NN this))))))"
TOPICALIZED = "(S (S-TPC (NP (PRP It)) (VP (VBZ works))) (, ,) (NP (PRP we)) (VP (VBP say)))"


def dependencies(tree):
    """Each (dependent, head) for which both words have been heard."""
    found = set()
    node, below = tree.open, tree.complete
    while node is not None:
        children = node.children if below is None else (*node.children, below)
        below = phrase(node.label, node.mark, children) if head_child(children) else None
        if below is None:  # its head is still to come, so it gives its parent no word
            for child in children:
                found.update(arcs(child).items())
        node = node.parent
    return found if below is None else found.union(arcs(below).items())


def grown(tree, adjoining):
    """The partial tree after each operation."""
    trees = [EMPTY]
    for operation in decompose(tree, adjoining):
        trees.append(trees[-1].apply(operation))
    return trees


def withdrawn(tree, adjoining):
    steps = pairwise(dependencies(each) for each in grown(tree, adjoining)[:-1])
    return {dependency for before, after in steps for dependency in before - after}


def outline(tree):
    return [(node.label, node.mark, len(node.children), node.head.id) for node in top_down(tree)]


def chains(tree, adjoining):
    attached = [each.chain for each in decompose(tree, adjoining) if isinstance(each, Attach)]
    return [" ".join(link.label.symbol for link in chain) for chain in attached]


def derivation_tree(utterance):
    words = [TaggedWord(id, key, "") for id, key in enumerate(utterance.keys, 1)]
    return as_tree(utterance.tagging.derivation, words, utterance.tree.heads)


def test_monotonic_adjoining_never_withdraws_a_dependency_of_johns_method(parse_tree):
    tree = parse_tree(POSSESSIVE)
    assert withdrawn(tree, Adjoining.MONOTONIC) == set()
    assert dependencies(grown(tree, Adjoining.MONOTONIC)[-2]) == {(1, 2), (3, 4), (4, 5), (5, 2)}
    assert chains(tree, Adjoining.MONOTONIC) == ["S NP PRP", "VP VBP", "NP NP NNP", "POS", "NN"]


def test_non_monotonic_adjoining_withdraws_the_possessive_from_the_verb(parse_tree):
    tree = parse_tree(POSSESSIVE)
    assert withdrawn(tree, Adjoining.NON_MONOTONIC) == {(4, 2)}
    assert chains(tree, Adjoining.NON_MONOTONIC)[2] == "NP NNP"


def test_an_adjunct_is_adjoined_and_not_foreseen(parse_tree):
    tree = parse_tree(ADJUNCT)
    assert chains(tree, Adjoining.NONE)[2] == "NP NP DT"
    assert chains(tree, Adjoining.MONOTONIC)[2] == "NP DT"
    assert Adjoin(label("NP"), HEAD) in decompose(tree, Adjoining.MONOTONIC)
    assert withdrawn(tree, Adjoining.MONOTONIC) == set()


def test_a_topicalized_sentence_is_a_foot_only_at_the_start(parse_tree):
    first = parse_tree(TOPICALIZED)
    assert chains(first, Adjoining.MONOTONIC)[0] == "S NP PRP"
    assert withdrawn(first, Adjoining.MONOTONIC) == set()
    later = parse_tree(f"(VP (VB Note) {TOPICALIZED})")
    assert chains(later, Adjoining.MONOTONIC)[1] == "S S NP PRP"


@pytest.mark.parametrize("adjoining", Adjoining)
def test_the_operations_rebuild_phrase_structure_and_derivations(adjoining, parse_tree, random_utterances):
    trees = [*map(parse_tree, (POSSESSIVE, ADJUNCT, TOPICALIZED)), *map(derivation_tree, random_utterances)]
    for tree in trees:
        last = grown(tree, adjoining)[-1]
        assert last.open is None
        assert outline(last.complete) == outline(tree)


def test_monotonic_adjoining_withdraws_nothing_from_a_derivation(random_utterances):
    for utterance in random_utterances[:400]:
        assert withdrawn(derivation_tree(utterance), Adjoining.MONOTONIC) == set()


def test_a_derivations_marks_give_back_its_arcs_but_those_that_the_tag_builder_moves(ewt_dev):
    moved = [
        (utterance.forms[word - 1], utterance.forms[head - 1])
        for utterance in ewt_dev
        for word, head in arcs(derivation_tree(utterance)).items()
        if head != utterance.tree.heads[word - 1]
    ]
    assert moved == [
        ("wondering", "Q"),
        ("'s", "Q"),
        ("months", "goes"),
        ("winter", "sell"),
        ("weeks", "withdrew"),
    ]


def test_a_grammar_keeps_what_it_has_seen_twice(parse_tree):
    possessive, adjunct = parse_tree(POSSESSIVE), parse_tree(ADJUNCT)
    grammar = extract_grammar([possessive, adjunct], Adjoining.MONOTONIC)
    assert [[link.label.symbol for link in chain] for chain in grammar.chains] == [
        ["S", "NP", "PRP"],
        ["VP", "VBP"],
        ["NN"],
    ]
    assert grammar.auxiliaries == ()
    assert {("S", "NP", "VP"), ("NP", "NP", "PP")} <= grammar.triples
    assert grammar.coverage([possessive], Adjoining.MONOTONIC) == 3 / 5


@pytest.mark.parametrize("operation", [Finish.NIL, Finish.CLOSE, Adjoin(label("NP"), HEAD)])
def test_an_operation_is_refused_where_it_has_no_site(operation):
    with pytest.raises(ValueError):
        EMPTY.apply(operation)
