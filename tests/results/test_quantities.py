import csv
import doctest
import pickle
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
ROWS = list(csv.reader((ROOT / "corpora/quantities.tsv").read_text("utf-8").splitlines()[1:], delimiter="\t"))


@pytest.mark.parametrize("text, expected", ROWS)
def test_the_listed_quantities(mink, text, expected):
    assert ("; ".join("{kind} {value}".format_map(each) for each in mink(text).quantities) or "-") == expected


def test_a_span_is_the_first_and_last_id(mink):
    assert mink("add twenty-five grams at noon").to_dict()["quantities"] == [
        {"span": [2, 4], "kind": "number", "value": 25},
        {"span": [7, 7], "kind": "time", "value": "12:00"},
    ]


@pytest.mark.parametrize("label", ["SPEAKER 1:", "00:01:12", "2.", "Step 3:"])
def test_a_label_gives_no_quantity(mink, label):
    analysis = mink(f"{label} add two eggs")
    (quantity,) = analysis.quantities
    assert analysis.tokens[quantity["span"][0] - 1].form == "two"


def test_noise_does_not_part_a_number_but_an_unheard_word_does(mink):
    assert [each["value"] for each in mink("add twenty <sil> five grams").quantities] == [25]
    assert [each["value"] for each in mink("add twenty [unk] five grams").quantities] == [20, 5]


def test_a_pickle_keeps_facts_quantities_and_the_term(mink):
    analysis = mink("Ana: buy two apples")
    again = pickle.loads(pickle.dumps(analysis))
    assert again.quantities == [{"span": [4, 4], "kind": "number", "value": 2}]
    assert (again.facts, again.term) == (analysis.facts, analysis.term)
    assert again.facts[0]["predicate"] == "buy"


def test_the_pages_examples_run():
    results = doctest.testfile(str(ROOT / "docs/quantities.md"), False, encoding="utf-8")
    assert results.attempted and not results.failed
