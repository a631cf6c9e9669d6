# cython: nonecheck=True
"""The combinatory rules. Each gives the category that results, or None where it does not apply."""

from collections.abc import Callable

from mink_py.ccg.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    NP,
    PUNCT,
    VP,
    Category,
    Functor,
    S,
    backward,
    forward,
    functor,
)

# The names that a derivation's nodes carry.
LEXICAL = "lex"
FORWARD_APPLICATION = ">"
BACKWARD_APPLICATION = "<"
FORWARD_COMPOSITION = ">B"
BACKWARD_COMPOSITION = "<B"
CROSSED_COMPOSITION = "<Bx"
CROSSED_SUBSTITUTION = "<Sx"
FORWARD_RAISING = ">T"
BACKWARD_RAISING = "<T"
FRONTING = "Tx"
COORDINATION = "<Φ>"
PUNCTUATION = "punct"
TYPE_CHANGE = "tc"


def forward_apply(left: Category, right: Category) -> Category | None:
    """X/Y  Y  ⇒  X"""
    if not isinstance(left, Functor):
        return None
    seeker = left
    return seeker.result if seeker.argument is right and seeker.slash == FORWARD else None


def backward_apply(left: Category, right: Category) -> Category | None:
    r"""Y  X\Y  ⇒  X"""
    if not isinstance(right, Functor):
        return None
    seeker = right
    return seeker.result if seeker.argument is left and seeker.slash == BACKWARD else None


def forward_compose(left: Category, right: Category) -> Category | None:
    """X/Y  Y/Z…  ⇒  X/Z…"""
    return _compose(left, FORWARD, right, FORWARD) if isinstance(left, Functor) else None


def backward_compose(left: Category, right: Category) -> Category | None:
    r"""Y\Z…  X\Y  ⇒  X\Z…"""
    return _compose(right, BACKWARD, left, BACKWARD) if isinstance(right, Functor) else None


def crossed_compose(left: Category, right: Category) -> Category | None:
    r"""Y/Z…  X\Y  ⇒  X/Z…"""
    return _compose(right, BACKWARD, left, FORWARD) if isinstance(right, Functor) else None


def _compose(primary: Functor, primary_slash: str, secondary: Category, slash: str) -> Category | None:
    if primary.slash != primary_slash or not isinstance(secondary, Functor):
        return None
    seeker = secondary
    if seeker.slash != slash:
        return None
    if seeker.result is primary.argument:
        return functor(primary.result, slash, seeker.argument)
    inner = _compose(primary, primary_slash, seeker.result, slash)
    return None if inner is None else functor(inner, slash, seeker.argument)


def crossed_substitute(left: Category, right: Category) -> Category | None:
    r"""Y/Z  (X\Y)/Z  ⇒  X/Z"""
    if not (isinstance(left, Functor) and isinstance(right, Functor)):
        return None
    if left.slash == right.slash == FORWARD and left.argument is right.argument:
        result = backward_apply(left.result, right.result)
        return None if result is None else forward(result, left.argument)
    return None


def absorb_punctuation(left: Category, right: Category) -> Category | None:
    """X  PUNCT  ⇒  X,  and  PUNCT  X  ⇒  X"""
    if right is PUNCT:
        return left
    return right if left is PUNCT else None


def coordinate(left: Category, conjunction: Category, right: Category) -> Category | None:
    """X  CONJ  X  ⇒  X"""
    return left if conjunction is CONJ and left is right else None


def raise_forward(category: Category, result: Category) -> Category:
    r"""X  ⇒  T/(T\X)"""
    return forward(result, backward(result, category))


def raise_backward(category: Category, result: Category) -> Category:
    r"""X  ⇒  T\(T/X)"""
    return backward(result, forward(result, category))


def front(category: Category, result: Category) -> Category:
    """X  ⇒  T/(T/X), for a phrase that stands before the clause that lacks it"""
    return forward(result, forward(result, category))


BINARY_RULES: dict[str, Callable[[Category, Category], Category | None]] = {
    FORWARD_APPLICATION: forward_apply,
    BACKWARD_APPLICATION: backward_apply,
    FORWARD_COMPOSITION: forward_compose,
    BACKWARD_COMPOSITION: backward_compose,
    CROSSED_COMPOSITION: crossed_compose,
    CROSSED_SUBSTITUTION: crossed_substitute,
    PUNCTUATION: absorb_punctuation,
}


def result_of(rule: str, left: Category, right: Category) -> Category | None:
    """By the binary rule of this name. Nearly all are applications, which are called directly."""
    if rule is FORWARD_APPLICATION:
        return forward_apply(left, right)
    if rule is BACKWARD_APPLICATION:
        return backward_apply(left, right)
    return BINARY_RULES[rule](left, right)


DITRANSITIVE = forward(forward(VP, NP), NP)
_PRENOMINAL, _POSTNOMINAL = forward(NP, NP), backward(NP, NP)
_ADVERBIAL = (forward(S, S), backward(S, S), forward(VP, VP), backward(VP, VP))

# The unary rules, for a phrase that no function word introduces. One applies only where an arc calls for it.
TYPE_CHANGES: dict[Category, frozenset[Category]] = {
    # "KITCHEN DOOR handle", "John, MY FRIEND", "leave NEXT WEEK", "that MY BOX"
    NP: frozenset({_PRENOMINAL, _POSTNOMINAL, *_ADVERBIAL, VP}),
    # "the box LYING THERE", "go TO SEE IT", "MOVING IT is hard", "a DO IT YOURSELF kit",
    # "CAN'T FIND IT", "a book WRITTEN BY ANN"
    VP: frozenset({_PRENOMINAL, _POSTNOMINAL, *_ADVERBIAL, NP, S, VP}),
    # "the day HE LEFT", "it's locked, ISN'T IT", "WHAT HE DID is wrong"
    S: frozenset({_PRENOMINAL, _POSTNOMINAL, *_ADVERBIAL, NP}),
    # "the box YOU SEE"
    forward(S, NP): frozenset({_POSTNOMINAL}),
    # "something TO EAT"
    forward(VP, NP): frozenset({_POSTNOMINAL}),
    # "who did you GIVE the book"
    DITRANSITIVE: frozenset({DITRANSITIVE}),
}


def changes_to(category: Category, result: Category) -> bool:
    return result in TYPE_CHANGES.get(category, ())
