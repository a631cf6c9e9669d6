import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from mink_py_experiments.brackets import Bracket, read_brackets

from mink_py.files.decoding import InputError

NAMES = st.text("aé-$,", min_size=1, max_size=3)
TREES = st.recursive(
    st.builds(lambda label, word: Bracket(label, word=word), NAMES, NAMES),
    lambda inner: st.builds(Bracket, NAMES, st.lists(inner, min_size=1, max_size=3).map(tuple), st.just("")),
    max_leaves=8,
)


def read(text, encoding="utf-8"):
    return list(read_brackets(io.BytesIO(text.encode(encoding))))


def written(tree, space):
    return f"({tree.label}{space}{tree.word or space.join(written(each, space) for each in tree.children)})"


@given(
    st.lists(TREES, max_size=3),
    st.sampled_from([" ", "\n  ", "\r\n\t"]),
    st.sampled_from(["utf-8", "utf-16"]),
)
def test_trees_come_back_however_they_are_laid_out(trees, space, encoding):
    assert read(space.join(written(tree, space) for tree in trees), encoding) == trees


@given(st.text("() a\n", max_size=20))
def test_any_text_is_read_or_refused(text):
    try:
        assert len(read(text)) <= text.count("(")
    except InputError as error:
        assert 1 <= error.line <= text.count("\n") + 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(A b)\n(S\n(A b)", ":2: the tree that begins here lacks a '\\)'"),
        ("(A b))", ":1: expected '\\(' to begin a tree"),
        ("(S\n(A b c))", ":2: a bracket holds a label"),
        ("(S " + "(A b)" * 1001 + ")", ":1: the tree is longer than the limit of 1,000 words"),
    ],
)
def test_a_fault_is_named_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
