import pytest

import mink_py
from mink_py.plugin.dictionary_sets import open_set
from mink_py.semantics.faults import DictionaryError

WORDS = r"""
class loud < transitive : \s. loudly($word(s))
class tool < noun : tool($word)
class moving < verb : \s. Move(Agent=s)
  + Theme
  + Goal? = "to" NP
hammer < tool
saw < tool : blade
awl < noun, tool
sofa, couch, love seat < noun : sofa
shove < moving
hoist < moving
  + Goal = "onto" NP
lend < verb : \s. owe($borrower, s, $object)
  + object
  + borrower? = "to" NP
spill : S\NP/NP : \o s. spill(s, o)
idiom spill the beans : \s. confess(s)
"""


@pytest.fixture
def mink(write_domain):
    return mink_py.load(dictionary=write_domain(WORDS), strict=True)


def test_an_entry_takes_what_it_does_not_state_and_its_first_class_comes_first(mink):
    meanings = [
        mink(f"shove the {word}").meaning for word in ("hammer", "saw", "awl", "couches", "love seat")
    ]
    themes = ["tool(hammer)", "blade", "awl", "plural(sofa)", "sofa"]
    assert meanings == [f"Move(Agent=you, Theme=the({theme}))" for theme in themes]


def test_an_entry_overrides_one_argument_and_keeps_the_others(mink):
    assert mink("hoist it onto the sofa").meaning == "Move(Agent=you, Theme=it, Goal=onto(the(sofa)))"
    assert mink("hoist it").type == "unclassified"


def test_a_term_places_the_arguments_that_it_mentions(mink):
    assert mink("I lend it to you").meaning == "owe(you, I, it)"
    assert mink("I lend it").meaning == "exists(λx.owe(x, I, it))"


def test_an_idiom_inherits_from_a_flat_verb(mink):
    assert mink("he spilled the beans").meaning == "past(confess(he))"
    assert mink("he spilled it").meaning == "past(spill(he, it))"


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("cup < nuon", "no class is called 'nuon'; did you mean 'noun'?"),
        ("go < verb + Goal = to NP", "a word is written in double quotes"),
        ("class a < b\nclass b < a\ncup < a", "inherit from each other: a → b → a"),
        ("class a\nclass a", "this class is also defined at"),
        ("class a : NP\ncup < a", "'cup' neither states nor inherits a term"),
        ("cup < noun\ncup < noun : mug", "'cup' as NP is also defined at"),
        ("go < transitive\ngo < verb + thing?", "with these arguments is also defined at"),
        (r"go < transitive : \s. go(s, $objet)", "did you mean '$object'?"),
        ("cup : NP : $wrod", "did you mean '$word'?"),
        ("cup < noun + subject", r"restricts the subject of an S\NP"),
        ("very : X|X : f + object", "X|X is a schema"),
        (r"idiom bite the dust : \s. die(s)", "'bite' has no entry as a verb"),
        ("bite < verb\nidiom bite the dust", "an idiom has a verb, fixed words and a term"),
        ("go < verb " + " ".join(f"+ a{n}" for n in range(13)), "the limit is 12"),
    ],
)
def test_a_fault_is_reported_once(write_domain, words, cause):
    with pytest.raises(DictionaryError) as caught:
        open_set(write_domain(words))
    (fault,) = caught.value.faults
    assert cause in fault.cause


@pytest.mark.parametrize("order", [list, reversed])
def test_a_long_chain_of_classes_is_refused_by_its_limit(write_domain, order):
    lines = ["class c0", *(f"class c{n + 1} < c{n}" for n in range(2000))]
    with pytest.raises(DictionaryError, match="more than 100 classes"):
        open_set(write_domain("\n".join(order(lines))))


def test_a_word_may_join_classes_on_several_lines(write_domain):
    words = "class a < noun\nclass b < noun\nyard < a\nyard < b\npace < verb + Way = a\nmow < verb + Lawn = b"
    mink = mink_py.load(dictionary=write_domain(words))
    assert [mink(f"{verb} the yard").meaning for verb in ("pace", "mow")] == [
        "pace(you, Way=the(yard))",
        "mow(you, Lawn=the(yard))",
    ]
