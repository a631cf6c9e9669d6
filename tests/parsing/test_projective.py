from hypothesis import given
from hypothesis import strategies as st

from mink_py.parsing.projective import projectivize


@st.composite
def trees(draw):
    order = draw(st.permutations(range(1, draw(st.integers(1, 12)) + 1)))
    heads = {word: draw(st.sampled_from(order[:at])) if at else 0 for at, word in enumerate(order)}
    return [heads[word] for word in sorted(heads)]


def ancestors(heads, word):
    return [heads[word - 1], *ancestors(heads, heads[word - 1])] if word else []


def crosses(heads):
    spans = [sorted(arc) for arc in enumerate(heads, 1)]
    return any(a < c < b < d for a, b in spans for c, d in spans)


def test_lifts_an_extraposed_phrase():
    # a hearing is scheduled on this
    assert projectivize([2, 4, 4, 0, 6, 2]) == [2, 4, 4, 0, 6, 4]


@given(trees())
def test_only_lifts_and_leaves_no_crossing(heads):
    lifted = projectivize(heads)
    assert not crosses(lifted)
    assert all(head in ancestors(heads, word) for word, head in enumerate(lifted, 1))
    assert lifted == heads or crosses(heads)
