from random import Random

import pytest

from mink_py.parsing.projective import projectivize
from mink_py.training.harmonizing import PENN_TAGS
from mink_py.training.parser.phrasebook import Phrasebook, shipped_phrasebook
from mink_py.training.parser.phrases import cut_phrases


def test_a_rule_makes_a_tree(tree):
    book = Phrasebook("""
[sentence]
$address do/VB:aux get/VB $thing:obj !
[address]
sam/NNP:vocative ,
[thing]
that/DT:det $noun
[noun NN]
box
""")
    expected = tree(
        "sam/PROPN/NNP/4/vocative/_ ,/PUNCT/,/1/punct/_ do/AUX/VB/4/aux get/VERB/VB/0/root "
        "that/DET/DT/6/det/_ box/NOUN/NN/4/obj !/PUNCT/./4/punct/_"
    )
    assert list(book.sentences(1, {}, Random(0))) == [expected]


@pytest.mark.parametrize(("rule", "message"), [("$absent", r"does not define \$absent"), ("go", "item: go")])
def test_names_a_faulty_item(rule, message):
    with pytest.raises(ValueError, match=message):
        Phrasebook(f"[sentence]\n{rule}")


def test_the_shipped_rules_make_projective_trees_with_valid_tags(tiny_trees):
    trees = list(shipped_phrasebook().sentences(3000, cut_phrases(tiny_trees), Random(0)))
    assert len(trees) == 3000
    for tree in trees:
        assert tree.heads.count(0) == tree.deprels.count("root") == 1
        assert projectivize(tree.heads) == tree.heads
        assert all(xpos in PENN_TAGS[upos].split() for upos, xpos in zip(tree.upos, tree.xpos, strict=True))
