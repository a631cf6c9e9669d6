"""The listed cases for `home-assistant`, which are model-labelled."""

from pathlib import Path

import pytest

import mink_py
from mink_py.authoring.outcomes import TURN, read_outcome, write_outcome

CORPORA = Path(__file__).parents[2] / "corpora"
ROWS = [line.split("\t")[1:] for line in (CORPORA / "intents.tsv").read_text("utf-8").splitlines()[1:]]


@pytest.fixture(scope="module")
def home():
    return mink_py.load(dictionary="home-assistant", lists=CORPORA / "intents-lists.json")


@pytest.mark.parametrize(("text", "expected"), ROWS)
def test_a_listed_case_has_its_outcome(home, text, expected):
    *_, last = map(home.conversation(), text.split(TURN))
    found = last.intents, last.withheld
    assert read_outcome(expected).fits(*found), write_outcome(*found)
