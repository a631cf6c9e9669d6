import pytest
from mink_py_experiments.phrase_structure import head_position

from mink_py.connected.trees import top_down


@pytest.mark.parametrize(
    ("parent", "children", "head"),
    [
        ("S", "NP VP .", 1),
        ("VP", "MD VP", 0),
        ("PP", "IN NP", 0),
        ("NP", "DT JJ NN", 2),
        ("NP", "NNP POS", 1),
        ("NP", "NP PP", 0),
        ("NP", "NN , CC NN", 0),
        ("FRAG", "NP ADVP .", 1),
        ("UNHEARD", ", NN NN", 1),
    ],
)
def test_heads_follow_collins(parent, children, head):
    assert head_position(parent, children.split()) == head


def test_wrappers_function_tags_and_traces_are_dropped(parse_tree):
    tree = parse_tree("( (S (NP-SBJ=1 (-NONE- *)) (NP-TMP (NN now)) (VP (VB get) (NP-2 (-LRB- -LRB-)))) )")
    assert [(node.label.symbol, node.mark) for node in top_down(tree)] == [
        *[("S", "*"), ("NP", ""), ("NN", "*"), ("VP", "*")],
        *[("VB", "*"), ("NP", "argument"), ("-LRB-", "*")],
    ]
    assert (tree.head.key, tree.last.id) == ("get", 3)


def test_a_tree_of_traces_alone_is_no_tree(parse_tree):
    assert parse_tree("(ROOT (S (NP (-NONE- *))))") is None
