import doctest
from pathlib import Path

import pytest

import mink_py
from mink_py import Abstraction, Application, Constant, MinkError, Named, Variable, read_term
from mink_py.logic.terms import subterms


def test_the_pages_examples_run():
    results = doctest.testfile(str(Path(__file__).parents[2] / "docs/terms.md"), False, encoding="utf-8")
    assert results.attempted and not results.failed


@pytest.mark.parametrize(
    "dictionary, text",
    [("english", "Ana: bring the 2.5 kg bag that I left"), ("robot", "bring the mug to the kitchen")],
)
def test_an_analysis_term_is_its_meaning_and_holds_only_the_public_classes(dictionary, text):
    analysis = mink_py.load(dictionary=dictionary)(text)
    assert str(analysis.term) == analysis.meaning
    assert analysis.term == read_term(analysis.meaning)
    assert set(map(type, subterms(analysis.term))) <= {Abstraction, Application, Constant, Named, Variable}


def test_without_a_meaning_there_is_no_term(mink):
    assert mink("the blue one").term is None


def test_a_part_whose_variable_is_bound_outside_it_can_be_shown():
    assert repr(read_term("λx.f(x)").body) == "<Application under a λ>"


def test_bad_notation_is_a_mink_error():
    with pytest.raises(MinkError, match="expected"):
        read_term("f(a")
