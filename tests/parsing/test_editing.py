from mink_py.parsing.editing import spoken_form


def test_the_spoken_form_has_lower_case_and_no_punctuation(tree):
    written = tree("Yes/INTJ/UH/3/discourse ,/PUNCT/,/1/punct Go/VERB/VB/0/root !/PUNCT/./3/punct")
    assert spoken_form(written) == tree("yes/INTJ/UH/2/discourse go/VERB/VB/0/root")


def test_words_under_a_punctuation_root_still_make_one_tree(tree):
    spoken = spoken_form(tree("-/PUNCT/:/0/root a/NOUN/NN/1/dep b/NOUN/NN/1/dep"))
    assert (spoken.heads, spoken.deprels) == ([0, 1], ["root", "dep"])
