import re

from hypothesis import given
from hypothesis import strategies as st

from mink_py.ccg.labels import labels_of
from mink_py.logic.notation import Scanner
from mink_py.semantics.reader.patterns import read_pattern
from mink_py.semantics.shapes.automaton import Automaton
from mink_py.semantics.shapes.items import ItemGraph


def extended(inner):
    """Each pattern comes with the regular expression that says the same."""
    both = st.tuples(inner, inner)
    return st.one_of(
        both.map(lambda pair: tuple(f"{a} {b}" for a, b in zip(*pair, strict=True))),
        both.map(lambda pair: tuple(f"({a} | {b})" for a, b in zip(*pair, strict=True))),
        st.tuples(inner, st.sampled_from("?*+")).map(lambda pair: tuple(f"({a}){pair[1]}" for a in pair[0])),
    )


ITEMS = [('"a"', "a"), ("[word=b|c]", "[bc]"), ("[word!=a]", "[^a]"), ("[]", ".")]
ITEMS += [("[word=a|b word!=b|c]", "a"), ("[word=a|b word=b|c]", "b"), ("[word!=a word!=b last!=c]", "d")]
PATTERNS = st.recursive(st.sampled_from(ITEMS), extended, max_leaves=6)


@given(st.lists(PATTERNS, min_size=1, max_size=3), st.text("abcd", min_size=1, max_size=6))
def test_patterns_in_one_automaton_match_as_regular_expressions_do(patterns, words):
    items = ItemGraph()
    finals = [items.add(read_pattern(Scanner(pattern))) for pattern, _ in patterns]
    automaton = Automaton(items, [])
    state = automaton.start
    for word in words:
        state = automaton.after(state, labels_of("X", "_", "dep"), word, word, word, word)
    expected = [bool(re.fullmatch(regex, words, re.VERBOSE)) for _, regex in patterns]
    assert [bool(state.bits & final) for final in finals] == expected
