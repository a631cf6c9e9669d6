import re

import pytest

import mink_py

GO, OPEN, TAKE = "go to the kitchen", "open the door", "take the cup"


@pytest.fixture(scope="module")
def robot():
    return mink_py.load(dictionary="robot")


def outline(meaning):
    """The meaning with each action as its name alone."""
    return re.sub(r"\b([A-Z]\w+)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)", r"\1", meaning)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        (f"don't {GO} and don't {OPEN}", "and(not(Motion), not(Closure))"),
        (f"don't {GO} and never {OPEN}", "and(not(Motion), never(Closure))"),
        (f"don't {GO} and {OPEN}", "not(and(Motion, Closure))"),
        (f"never {GO} or {OPEN}", "never(or(Motion, Closure))"),
        (f"don't {GO}, {TAKE} or {OPEN}", "not(or(and(Motion, Taking), Closure))"),
        (f"don't {GO}, {OPEN}", "and(not(Motion), Closure)"),
        (f"don't {GO} but {OPEN}", "but(not(Motion), Closure)"),
        (f"{GO} but don't {OPEN} and {TAKE}", "but(Motion, not(and(Closure, Taking)))"),
        (f"stop following the man and {GO}", "and(stop(you, Cotheme), Motion)"),
        ("avoid going to the hall and opening the door", "avoid(you, and(Motion, Closure))"),
        (f"don't forget to {OPEN} and {TAKE}", "not(forget(you, and(Closure, Taking)))"),
        (f"could you {GO} and {OPEN}", "report(could(and(Motion, Closure)))"),
        (f"I want you to {GO} and {OPEN}", "want(I, you, and(Motion, Closure))"),
        (f"if you find it, {GO} and {TAKE}", "if(and(Motion, Taking), Locating)"),
        (f"{GO} and if you find it {OPEN}", "and(Motion, if(Closure, Locating))"),
        (f"when you reach the gate, {OPEN}", "when(Closure, Arriving)"),
        (f"{GO} without opening the door", "without(Motion, λx.Closure)"),
        (f"{TAKE} and the book", "Taking"),
    ],
)
def test_an_operator_reaches_as_far_as_the_words_allow(robot, text, meaning):
    assert outline(robot(text).meaning) == meaning


@pytest.mark.parametrize("order", ["instead of going to the hall, {}", "{} instead of going to the hall"])
def test_what_is_not_to_be_done_is_no_clause_of_its_own(robot, order):
    assert re.findall(r"(λx.)?([A-Z]\w+)", outline(robot(order.format(OPEN)).meaning)) == [
        ("", "Closure"),
        ("λx.", "Motion"),
    ]
