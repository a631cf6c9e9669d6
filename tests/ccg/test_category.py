import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.ccg import rules
from mink_py.ccg.category import NP, PP, S, functor, read_category
from mink_py.errors import NotationError

CATEGORIES = st.recursive(
    st.sampled_from([S, NP, PP]), lambda inner: st.builds(functor, inner, st.sampled_from("/\\"), inner)
)


@given(CATEGORIES)
def test_a_category_exists_once(category):
    assert read_category(category.text) is category is pickle.loads(pickle.dumps(category))


def test_slashes_associate_to_the_left():
    assert read_category(r"S\NP/NP").text == r"(S\NP)/NP"


@pytest.mark.parametrize("text", ["", "S/", "(S", "S NP", "(" * 101 + "S" + ")" * 101, "S" + "/NP" * 101])
def test_a_malformed_or_too_deep_category_is_refused(text):
    with pytest.raises(NotationError):
        read_category(text)


@pytest.mark.parametrize(
    ("rule", "left", "right", "result"),
    [
        (">", "S/NP", "NP", "S"),
        (">", r"S\NP", "NP", None),
        ("<", "NP", r"S\NP", "S"),
        ("<", "PP", r"S\NP", None),
        (">B", "S/S", "S/NP", "S/NP"),
        (">B", "S/S", "S/PP/NP", "(S/PP)/NP"),
        (">B", "S/S", r"S\NP", None),
        ("<B", r"S\NP", r"S\S", r"S\NP"),
        ("<Bx", "S/NP", r"S\S", "S/NP"),
        ("<Sx", "S/NP", r"S\S/NP", "S/NP"),
        ("punct", "NP", "PUNCT", "NP"),
        ("punct", "NP", "NP", None),
    ],
)
def test_each_rule_gives_its_result_and_nothing_else(rule, left, right, result):
    combined = rules.BINARY_RULES[rule](read_category(left), read_category(right))
    assert (combined and combined.text) == result
