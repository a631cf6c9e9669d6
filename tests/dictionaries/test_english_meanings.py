import csv
import re
from pathlib import Path

import pytest

with (Path(__file__).parents[2] / "corpora" / "facts.tsv").open(encoding="utf-8") as file:
    CASES = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))

CORE_ROLES = ("subject=", "object=", "recipient=", "complement=")


def expected_facts(written):
    """Each fact's name, with `not` before it, and its roles. `...` allows other core roles."""
    return [(name, set(roles.split(", "))) for name, roles in re.findall(r"([^;( ][^;(]*)\((.*?)\)", written)]


def found_facts(analysis):
    words = {token.id: token.form.lower() for token in analysis.tokens} | {None: "you"}
    return [
        (
            "not " * fact["negated"] + fact["predicate"],
            {f"{r['role']}={words[r['id']]}" for r in fact["roles"]},
        )
        for fact in analysis.facts
    ]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"])
def test_a_case_has_its_type_and_its_facts(mink, case):
    analysis = mink(case["text"])
    expected, found = expected_facts(case["facts"]), found_facts(analysis)
    assert (analysis.type, [name for name, _ in found]) == (case["type"], [name for name, _ in expected])
    for (_, wanted), (_, roles) in zip(expected, found, strict=True):
        counted = {
            role for role in roles if role in wanted or ("..." not in wanted and role.startswith(CORE_ROLES))
        }
        assert counted == wanted - {"..."}


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("don't walk, run", "and(not(walk(you)), run(you))"),
        ("don't eat or drink", "not(or(eat(you), drink(you)))"),
        ("buy two apples and three pears", "buy(you, and(two(plural(apple)), three(plural(pear))))"),
        ("feed the cats and dogs", "feed(you, the(and(plural(cat), plural(dog))))"),
        ("don't open the window if it rains", "if(not(open(you, the(window))), rain(it))"),
        ("if it rains, I stay and you go", "if(and(stay(I), go(you)), rain(it))"),
        ("she's taken the keys", "perfect(take(she, the(plural(key))))"),
        (
            "the dog that chased the cat barked",
            "past(bark(the(such-that(dog, λx.past(chase(x, the(cat)))))))",
        ),
    ],
)
def test_an_operator_covers_what_it_covers_in_english(mink, text, meaning):
    assert mink(text).meaning == meaning


def test_an_inverted_condition_is_kept(mink):
    assert "if(close(you, the(window)), should(rain(it)))" in mink("should it rain, close the window").meaning
