import pytest

from mink_py.parsing.lemmatizer import Lemmatizer


def test_prefers_an_ending_that_gives_a_known_word():
    lemmatizer = Lemmatizer({}, {"ked": "k", "ed": "e"}, proper=False)
    assert lemmatizer.guess("baked", {"bake"}) == "bake"
    assert lemmatizer.guess("zonked", {"bake"}) == "zonk"


@pytest.mark.parametrize(
    ("form", "upos", "xpos", "lemma"),
    [
        ("Went", "VERB", "VBD", "go"),
        ("saw", "NOUN", "NN", "saw"),
        ("zorbling", "VERB", "VBG", "zorble"),
        ("simmered", "VERB", "VBN", "simmer"),
        ("flimperies", "NOUN", "NNS", "flimpery"),
        ("n’t", "PART", "RB", "not"),
        ("zanzibar", "PROPN", "NNP", "Zanzibar"),
    ],
)
def test_the_shipped_lemmas(parser, form, upos, xpos, lemma):
    assert parser.parse_tagged([form], [upos], [xpos]).lemmas == [lemma]
