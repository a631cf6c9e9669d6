import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.ccg.category import read_category
from mink_py.logic.reader import read_term
from mink_py.semantics.reader.statements import Entry, Sign
from mink_py.semantics.reader.syntax import read_statements


def read(text):
    faults = []
    return read_statements("f.mink", text, faults), faults


def test_a_flat_entry_has_its_words_category_and_term():
    (entry,), _ = read(r"Get, fetch (head) : S\NP/NP : λo s. $word(s, o)  # a comment")
    assert isinstance(entry, Entry)
    assert (entry.keys, entry.roles, entry.category.text) == (("get", "fetch"), ("head",), r"(S\NP)/NP")
    assert entry.term == read_term(r"\w o s. w(s, o)")


@pytest.mark.parametrize("word", ["type", "class", "idiom", "+", "<", "c++", '":"', '"#"', "t-shirt"])
def test_a_keyword_or_a_symbol_can_be_a_word(word):
    (entry,), faults = read(f"{word} : NP : x")
    assert (entry.keys, faults) == ((word.strip('"'),), [])


@pytest.mark.parametrize(
    ("fields", "category", "term"),
    [
        (": NP", "NP", None),
        (": sofa", None, "sofa"),
        (": I", None, "I"),
        (r": S\NP : f+PST", r"S\NP", "f+PST"),
    ],
)
def test_an_heir_may_state_a_category_or_a_term_alone(fields, category, term):
    (sign,), _ = read(f"couch < seat {fields}")
    assert sign.category == (category and read_category(category))
    assert sign.term == (term and read_term(rf"\word. {term}"))


def test_arguments_stand_on_the_same_line_or_on_later_ones():
    (sign,), _ = read('put  away < verb + Theme\n  # why\n\n  + Goal? = "in"|"next to" place,\n  S\\NP\n')
    theme, goal = sign.arguments
    assert isinstance(sign, Sign)
    assert (sign.keys, theme.name, theme.optional, goal.optional) == (("put away",), "Theme", False, True)
    assert [(f.marker and f.marker.words, f.phrase.categories) for f in goal.fillers] == [
        (("in", "next to"), ()),
        (None, (read_category(r"S\NP"),)),
    ]


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("a : NP : x\nb : NP", 2, 7, "expected ':' and a term, but found nothing more"),
        ("b : NP/ : x", 1, 9, "expected a category"),
        (r"b : NP : \x f(x)", 1, 14, "expected a variable or '.'"),
        ("inclde x.mink", 1, 1, "did you mean 'include'?"),
        ("b < verb\n\n  + Goal to NP", 3, 10, "expected '=' and what fills the argument"),
        ("b < verb + Goal = NP place", 1, 19, "is a ',' missing?"),
        ('" " : NP : x', 1, 1, "these quotes hold no word"),
        ("b <", 1, 4, "expected a class's name"),
        ("format 3", 1, 8, "upgrade Mink"),
        ("b : NP : " + "f(" * 101 + "x" + ")" * 101, 1, 212, "nested more than 100 deep"),
    ],
)
def test_a_fault_has_its_line_and_column(text, line, column, cause):
    (fault,) = read(text)[1]
    assert (fault.line, fault.column) == (line, column)
    assert cause in fault.cause


SYMBOLS = r'class idiom rule default accept type a b NP S X < + ? = => : , | / \ ( ) [ ] " . # $word $a λ'
PIECES = st.sampled_from([*SYMBOLS.split(), " ", "\n", "\n  + "])


@given(
    st.one_of(
        st.lists(PIECES, max_size=14).map("".join), st.lists(PIECES, max_size=14).map(" ".join), st.text()
    )
)
def test_any_text_gives_statements_or_faults_that_point_into_it(text):
    for fault in read(text)[1]:
        assert 1 <= fault.line <= text.count("\n") + 1
        assert str(fault).endswith("^")


WORDS = st.text("abcé", min_size=1, max_size=4)


@given(
    st.lists(st.lists(WORDS, min_size=1, max_size=3), min_size=1, max_size=4),
    st.sampled_from([" ", "  ", "\t"]),
)
def test_spacing_quotes_and_letter_case_change_no_key(names, space):
    written = [space.join(words).upper() for words in names]
    for line in (f",{space}".join(written), ",\n".join(f'"{each}"' for each in written)):
        (sign,), faults = read(f"{line}{space}<{space}noun")
        assert (sign.keys, faults) == (tuple(" ".join(words) for words in names), [])
