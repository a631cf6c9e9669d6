import pytest

from mink_py.parsing.editing import tree_of
from mink_py.training.parser.phrases import cut_phrases

LIFTS = "she/PRON/PRP/2/nsubj lifts/VERB/VBZ/0/root/lift cups/NOUN/NNS/2/obj ./PUNCT/./2/punct"
CANNOT = (
    "so/ADV/RB/5/advmod we/PRON/PRP/5/nsubj ca/AUX/MD/5/aux/can n't/PART/RB/5/advmod/not go/VERB/VB/0/root"
)
HOT = "it/PRON/PRP/3/nsubj 's/AUX/VBZ/3/cop/be hot/ADJ/JJ/0/root"


@pytest.mark.parametrize(
    ("source", "kind", "text", "heads"),
    [
        (LIFTS, "action", "lift cups", [0, 1]),
        (LIFTS, "inverted", "does she lift cups", [3, 3, 0, 3]),
        (LIFTS, "inverted-gapped", "does she lift", [3, 3, 0]),
        (LIFTS, "tagged", "she lifts cups , does n't she", [2, 0, 2, 5, 2, 5, 5]),
        (CANNOT, "inverted", "ca n't we go", [4, 4, 4, 0]),
        (CANNOT, "tagged", "we ca n't go , can we", [4, 4, 4, 0, 6, 4, 6]),
        (HOT, "inverted", "is it hot", [3, 3, 0]),
    ],
)
def test_transforms_a_clause(tree, source, kind, text, heads):
    (made,) = map(tree_of, cut_phrases([tree(source)])[kind])
    assert (" ".join(made.forms), made.heads) == (text, heads)


def test_a_state_is_not_made_an_order(tree):
    wants = tree("i/PRON/PRP/2/nsubj want/VERB/VBP/0/root tea/NOUN/NN/2/obj")
    assert cut_phrases([wants])["action"] == []
