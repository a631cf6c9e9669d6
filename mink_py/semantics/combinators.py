# cython: nonecheck=True
"""What each combinatory rule does to the terms of the phrases that it combines."""

from mink_py.ccg.category import PUNCT
from mink_py.ccg.derivation import Node
from mink_py.ccg.rules import (
    BACKWARD_APPLICATION,
    BACKWARD_COMPOSITION,
    BACKWARD_RAISING,
    COORDINATION,
    CROSSED_COMPOSITION,
    CROSSED_SUBSTITUTION,
    FORWARD_APPLICATION,
    FORWARD_COMPOSITION,
    FORWARD_RAISING,
    FRONTING,
    PUNCTUATION,
)
from mink_py.logic.terms import Term, abstract, abstraction, application, variable
from mink_py.semantics.schemata import semantic_arity

IDENTITY = abstraction(variable(0))


def raised(argument: Term) -> Term:
    """λf.f(a)"""
    return abstraction(application(variable(0), argument))


def composed(functor: Term, other: Term, degree: int) -> Term:
    """λx….f(g(x…))"""
    return abstract(degree, application(functor, _with_variables(other, degree)))


def substituted(functor: Term, other: Term) -> Term:
    """λx.f(x, g(x))"""
    return abstraction(application(_with_variables(functor, 1), _with_variables(other, 1)))


def coordinated(left: Term, conjunction: Term, right: Term, arity: int) -> Term:
    """λx….b(g(x…), f(x…)): like any functor, the conjunction takes what is on its right first."""
    joined = application(conjunction, _with_variables(right, arity))
    return abstract(arity, application(joined, _with_variables(left, arity)))


def _with_variables(term: Term, count: int) -> Term:
    """f(x…), with the variables of the nearest binders"""
    for index in range(count - 1, -1, -1):
        term = application(term, variable(index))
    return term


def combine(node: Node, terms: list[Term]) -> Term:
    """A node's term, unreduced, from its children's closed terms. A type change's is in the dictionary."""
    rule, first, last = node.rule, node.children[0], node.children[-1]
    if rule == PUNCTUATION:
        return terms[0] if last.category is PUNCT else terms[1]
    if rule == FORWARD_COMPOSITION:
        return composed(terms[0], terms[1], node.category.arity - first.category.arity + 1)
    if rule in (CROSSED_COMPOSITION, BACKWARD_COMPOSITION):
        return composed(terms[1], terms[0], node.category.arity - last.category.arity + 1)
    if rule == COORDINATION:
        return coordinated(terms[0], terms[1], terms[2], semantic_arity(node.category))
    if rule == FORWARD_APPLICATION:
        return application(terms[0], terms[1])
    if rule == BACKWARD_APPLICATION:
        return application(terms[1], terms[0])
    if rule == CROSSED_SUBSTITUTION:
        return substituted(terms[1], terms[0])
    if rule in (FORWARD_RAISING, BACKWARD_RAISING, FRONTING):
        return raised(terms[0])
    raise ValueError(f"the rule '{rule}' has no term of its own")
