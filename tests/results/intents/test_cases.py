"""The listed cases, which are model-labelled. ` / ` parts the turns of a conversation."""

from pathlib import Path

import pytest

from mink_py.authoring.outcomes import read_outcome

CORPORA = Path(__file__).parents[3] / "corpora"


def rows(name):
    return [line.split("\t") for line in (CORPORA / name).read_text("utf-8").splitlines()[1:]]


def check(mink, text, expected):
    conversation = mink.conversation()
    analysis = [conversation(turn) for turn in text.split(" / ")][-1]
    assert read_outcome(expected).fits(analysis.intents, analysis.withheld), analysis.to_dict()


@pytest.mark.parametrize(("name", "text", "expected"), rows("orders.tsv"))
def test_an_order_is_carried_out_only_as_it_was_asked(domain, name, text, expected):
    check(domain(name), text, expected)
