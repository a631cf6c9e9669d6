"""The top of the tree, from which the utterance's type is read, as written and as spoken."""

import pytest

from mink_py.parsing.tokenizer import tokenize

WATCHED = ("nsubj", "aux", "cop", "advcl", "vocative", "parataxis", "obj")


@pytest.mark.parametrize("spoken", [False, True])
@pytest.mark.parametrize(
    ("text", "root", "dependents"),
    [
        ("Light the candles.", "light/VB", "obj:candles"),
        ("Ship the replacement by Friday.", "ship/VB", "obj:replacement"),
        ("Preheat the oven.", "preheat/VB", "obj:oven"),
        ("Robot, please mop the floor.", "mop/VB", "vocative:robot obj:floor"),
        ("Uh, close the the window.", "close/VB", "obj:window"),
        ("If it rains, bring the laundry.", "bring/VB", "advcl:rains obj:laundry"),
        ("Traffic was terrible.", "terrible/JJ", "nsubj:traffic cop:was"),
        ("When I was young, we lived in Ohio.", "lived/VBD", "advcl:young nsubj:we"),
        ("Does the printer need paper?", "need/VB", "aux:does nsubj:printer obj:paper"),
        ("Is the stove still hot?", "hot/JJ", "cop:is nsubj:stove"),
        ("Which one do you want?", "want/VB", "obj:one aux:do nsubj:you"),
        ("You locked it, didn't you?", "locked/VBD", "nsubj:you obj:it parataxis:did"),
        ("The red cup on the left.", "cup/NN", ""),
    ],
)
def test_the_root_and_its_dependents(parser, text, root, dependents, spoken):
    forms = [form.lower() for form in tokenize(text) if not (spoken and form in ",.?")]
    tree = parser.parse(forms)
    at = tree.heads.index(0)
    arcs = zip(forms, tree.heads, tree.deprels, strict=True)
    assert f"{forms[at]}/{tree.xpos[at]}" == root
    found = [f"{deprel}:{form}" for form, head, deprel in arcs if head == at + 1 and deprel in WATCHED]
    assert found == dependents.split()
