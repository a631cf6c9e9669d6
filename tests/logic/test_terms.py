import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import LimitError, NotationError
from mink_py.logic.printer import show
from mink_py.logic.reader import read_term
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Variable, spine, subterms

NAMES = st.sampled_from(
    ["x", "y", "f", "get+PST", "find-reference", "λ", "a b", '"', "é", "\x1b", "1.5", "$"]
)


@st.composite
def terms(draw, bound=0, depth=5):
    kind = draw(st.sampled_from("cvlaan" if depth else "cv"))
    if kind == "v" and bound:
        return Variable(draw(st.integers(0, bound - 1)))
    if kind == "l":
        return Abstraction(draw(terms(bound + 1, depth - 1)))
    if kind == "a":
        return Application(draw(terms(bound, depth - 1)), draw(terms(bound, depth - 1)))
    if kind == "n":
        return Application(Constant("Act"), Named("Role", draw(terms(bound, depth - 1))))
    return Constant(draw(NAMES))


def shifted(term, by, above=0):
    return rebuilt(term, above, lambda index, depth: Variable(index + by if index >= depth else index))


def rebuilt(term, depth, variable):
    if isinstance(term, Variable):
        return variable(term.index, depth)
    if isinstance(term, Abstraction):
        return Abstraction(rebuilt(term.body, depth + 1, variable))
    if isinstance(term, Application):
        return Application(rebuilt(term.function, depth, variable), rebuilt(term.argument, depth, variable))
    return Named(term.role, rebuilt(term.value, depth, variable)) if isinstance(term, Named) else term


def substituted(body, value):
    """The textbook β-step, as an independent check of the machine."""
    return rebuilt(
        body,
        0,
        lambda index, depth: shifted(value, depth) if index == depth else Variable(index - (index > depth)),
    )


def normal_form(term):
    try:
        return reduce(term, 5_000)
    except LimitError:
        return None


@given(terms())
def test_a_printed_term_reads_back(term):
    assert read_term(show(term)) == term


@given(terms())
def test_a_normal_form_has_no_redex_and_reduces_to_itself(term):
    if (normal := normal_form(term)) is not None:
        applications = [part for part in subterms(normal) if isinstance(part, Application)]
        assert not any(isinstance(spine(part)[0], Abstraction) for part in applications)
        assert reduce(normal) == normal


@given(terms(bound=1), terms())
def test_reduction_agrees_with_substitution(body, value):
    assert normal_form(Application(Abstraction(body), value)) == normal_form(substituted(body, value))


@given(st.text('\\λxy.(),= "$f', max_size=20))
def test_any_text_is_a_term_or_a_fault_at_a_column(text):
    try:
        term = read_term(text)
    except NotationError as error:
        assert 0 <= error.column <= len(text)
    else:
        assert read_term(show(term)) == term


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"(\o s. get(s, o))(it, you)", "get(you, it)"),
        (r"\y. (\x y. f(x, y))(y)", "λx y.f(x, y)"),
        (r"(\a b. a)(x)", "λy.x"),
        (r"(\x. a)((\x. x(x))(\x. x(x)))", "a"),
        (r"(\t. Bringing(Theme=t))(mug)", "Bringing(Theme=mug)"),
    ],
)
def test_reduction_is_lazy_and_captures_nothing(text, expected):
    assert show(reduce(read_term(text))) == expected


def test_terms_are_equal_up_to_renaming_only():
    assert read_term(r"\a b. f(a, b)") == read_term("λx.λy.f(x)(y)") != read_term(r"\a b. f(b, a)")


@pytest.mark.parametrize("text", [r"(\x. x(x))(\x. x(x))", r"(\x. f(x(x)))(\x. f(x(x)))"])
def test_an_endless_reduction_names_the_limit(text):
    with pytest.raises(LimitError, match="500,000 steps"):
        reduce(read_term(text))


def test_a_fault_points_at_its_column():
    with pytest.raises(NotationError) as caught:
        read_term(r"\x. f(x y)")
    assert str(caught.value) == "expected ',' or ')', but found 'y'\n  \\x. f(x y)\n          ^"


def test_a_written_term_may_nest_100_deep_and_no_more():
    assert show(read_term("f(" * 100 + "a" + ")" * 100)).count("f") == 100
    with pytest.raises(NotationError, match="more than 100 deep"):
        read_term("f(" * 101 + "a" + ")" * 101)


def test_a_term_far_deeper_than_the_stack_is_reduced_printed_and_freed():
    term = Constant("a")
    for _ in range(100_000):
        term = Application(Constant("f"), term)
    assert show(reduce(term)) == "f(" * 100_000 + "a" + ")" * 100_000
