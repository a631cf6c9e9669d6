from itertools import accumulate

import pytest

import mink_py
from mink_py.ccg import rules
from mink_py.ccg.derivation import bottom_up
from mink_py.connected.account import Account
from mink_py.connected.stacks import stack_sizes, waits
from mink_py.connected.strategies import STRATEGIES
from mink_py.parsing.tree import Tree
from mink_py.pipeline import verdict_of
from mink_py.semantics.utterance import Utterance

MANGOES = "John likes mangoes from India madly"


@pytest.fixture(scope="module")
def coordination():
    return mink_py.load(dictionary="coordination")


@pytest.fixture(params=["tag builder", "chart"])
def mangoes(request, coordination):
    if request.param == "chart":
        return Account(MANGOES, verdict_of(coordination, MANGOES), "normal").derivation
    forms, upos = MANGOES.split(), ["PROPN", "VERB", "NOUN", "ADP", "PROPN", "ADV"]
    deprels = ["nsubj", "root", "obj", "case", "nmod", "advmod"]
    return Utterance(Tree(forms, forms, upos, ["_"] * 6, [2, 0, 2, 5, 3, 2], deprels)).tagging.derivation


def actions(steps):
    return " ".join(step.action for step in steps)


def test_normal_takes_the_papers_steps(mangoes):
    steps = STRATEGIES["normal"](mangoes)
    assert actions(steps) == "S S S S S RR RR RR S RR RL"
    assert stack_sizes(steps) == [1, 2, 3, 4, 2, 1]
    assert waits(steps) == [0, 4, 3, 2, 1, 0]


def test_revealing_reveals_a_noun_phrase_and_then_a_verb_phrase(mangoes):
    steps = STRATEGIES["revealing"](mangoes)
    assert actions(steps) == "S S U RL S RR S S RR RRev S LRev"
    assert max(step.size for step in steps) == 3
    assert waits(steps) == [0, 0, 0, 1, 0, 0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Anna met and might marry Manny", "S S U RL S S S RL RL LRev S RR"),
        ("Anna met Manny or John", "S S U RL S RR S S RL RRev"),
        ("Anna and John met Manny", "S S S RL RR S U RL S RR"),
    ],
)
def test_a_first_conjunct_is_revealed_if_it_has_been_reduced(coordination, text, expected):
    assert actions(Account(text, verdict_of(coordination, text), "revealing").steps) == expected


def test_both_strategies_end_in_one_meaning(utterances, meaning):
    built_differently = 0
    for utterance in utterances:
        derivation = utterance.tagging.derivation
        last = STRATEGIES["revealing"](derivation)[-1].node
        assert (last.category, last.start, last.end) == (derivation.category, 1, len(utterance.forms))
        assert meaning(last, utterance) == meaning(derivation, utterance), utterance.forms
        built_differently += [n.rule for n in bottom_up(last)] != [n.rule for n in bottom_up(derivation)]
    assert built_differently > 50


def test_each_step_follows_by_a_rule_and_the_stack_adds_up(utterances):
    for utterance in utterances:
        normal, revealing = (each(utterance.tagging.derivation) for each in STRATEGIES.values())
        for steps in (normal, revealing):
            changes = [{"S": 1, "U": 0}.get(step.action, -1) for step in steps]
            assert list(accumulate(changes)) == [step.size for step in steps]
            assert steps[-1].size == 1
        assert {step.action for step in normal} <= {"S", "RL", "RR", "U"}
        assert all(map(int.__le__, stack_sizes(revealing), stack_sizes(normal)))
        for node in bottom_up(revealing[-1].node):
            if len(node.children) == 2:
                assert rules.BINARY_RULES[node.rule](*(n.category for n in node.children)) is node.category
