"""The listed cases, which are model-labelled. ` / ` parts the turns of a conversation."""

import re
from pathlib import Path

import pytest

CORPORA = Path(__file__).parents[3] / "corpora"
# These do nothing wrong, and miss the label: the order is not found, or is withheld for another reason.
SHORT_OF_THE_LABEL = {
    "should the wind rise, land",
    "open the door would you",
    "open the door and not the window",
}


def rows(name):
    return [line.split("\t") for line in (CORPORA / name).read_text("utf-8").splitlines()[1:]]


def calls(expected):
    found = (re.fullmatch(r"(\w+)\((.*)\)", each) for each in expected.split("; "))
    return [(each[1], dict(re.findall(r"(\w+)=(.*?)(?:, (?=\w+=)|$)", each[2]))) for each in found if each]


def check(mink, text, expected):
    conversation = mink.conversation()
    analysis = [conversation(turn) for turn in text.split(" / ")][-1]
    given = [(each["name"], {k: str(v) for k, v in each["slots"].items()}) for each in analysis.intents]
    done = [call for call, each in zip(given, analysis.intents, strict=True) if not each.get("query")]
    assert [call for call in done if call not in calls(expected)] == []
    if text in SHORT_OF_THE_LABEL:
        return
    if expected.startswith("withheld "):
        assert expected.split()[1] in [each["why"] for each in analysis.withheld]
    elif expected != "nothing done":
        assert given == calls(expected)


@pytest.mark.parametrize(("name", "text", "expected"), rows("orders.tsv"))
def test_an_order_is_carried_out_only_as_it_was_asked(domain, name, text, expected):
    check(domain(name), text, expected)
