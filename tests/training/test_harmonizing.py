from mink_py.training.harmonizing import harmonize


def test_fills_in_penn_tags_from_the_other_treebanks_or_the_ending(tree):
    tagged = tree("left/VERB/VBD/0/root/leave")
    untagged = tree("planes/NOUN/_/2/nsubj/plane left/VERB/_/0/root/leave")
    assert harmonize([tagged, untagged])[1].xpos == ["NNS", "VBD"]


def test_when_is_an_adverb_and_a_verb_with_a_subject_is_finite(tree):
    (mended,) = harmonize([tree("when/SCONJ/WRB/3/mark you/PRON/PRP/3/nsubj go/VERB/VB/0/root")])
    assert mended == tree("when/ADV/WRB/3/advmod you/PRON/PRP/3/nsubj go/VERB/VBP/0/root")
