import pytest

from mink_py.parsing.lemmatizer import Lemmatizer, regular_forms, regular_lemmas


def test_prefers_an_ending_that_gives_a_known_word():
    lemmatizer = Lemmatizer({}, {"ked": "k", "ed": "e"}, proper=False)
    assert lemmatizer.guess("baked", {"bake"}) == "bake"
    assert lemmatizer.guess("zonked", {"bake"}) == "zonk"


@pytest.mark.parametrize(
    ("form", "upos", "xpos", "lemma"),
    [
        ("Went", "VERB", "VBD", "go"),
        ("fed", "VERB", "VBD", "feed"),
        ("sped", "VERB", "VBN", "speed"),
        ("lied", "VERB", "VBD", "lie"),
        ("wound", "NOUN", "NN", "wound"),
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


def test_a_regular_ending_gives_a_known_word_where_the_learned_ones_give_none():
    lemmatizer = Lemmatizer({}, {"oes": "oe", "hes": "he", "ss": "ss"}, proper=False)
    known = {"tornado", "trench", "bras"}
    assert [lemmatizer.guess(key, known) for key in ("tornadoes", "trenches", "brass")] == [
        "tornado",
        "trench",
        "brass",
    ]


@pytest.mark.parametrize(
    ("lemma", "form"), [("carry", "carried"), ("bake", "baking"), ("stop", "stopped"), ("box", "boxes")]
)
def test_regular_forms_and_lemmas_mirror_each_other(lemma, form):
    assert form in regular_forms(lemma)
    assert lemma in regular_lemmas(form)
