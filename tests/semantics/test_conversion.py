import pytest

from mink_py.parsing.tree import Tree
from mink_py.pipeline import dictionaries_of
from mink_py.semantics.conversion import convert
from mink_py.semantics.utterance import Utterance


@pytest.mark.parametrize("count", [3, 29, 30, 31, 900])
def test_a_derivation_of_any_depth_converts_in_spoken_order(mink, count):
    adjectives = [f"a{number}" for number in range(count)]
    forms = ["get", *adjectives, "box"]
    tags = ["VERB", *["ADJ"] * count, "NOUN"], ["VB", *["JJ"] * count, "NN"]
    tree = Tree(forms, forms, *tags, [0, *[count + 2] * count, 1], ["root", *["amod"] * count, "obj"])
    assert mink.analyze_tree(tree).meaning == f"get(you, {'('.join(adjectives)}(box{')' * count})"


def test_the_words_that_a_deep_derivation_lacks_are_listed_in_spoken_order(minimal):
    words = [f"a{number}" for number in range(100)]
    heads = [0] + [1] * 99  # the first word lies deepest
    utterance = Utterance(
        Tree(words, words, ["NOUN"] + ["ADJ"] * 99, ["_"] * 100, heads, ["root"] + ["amod"] * 99)
    )
    missing = []
    assert (
        convert(utterance.tagging.derivation, utterance, dictionaries_of(minimal)[0].lexicon, missing) is None
    )
    assert [node.head for node in missing] == list(range(1, 101))
