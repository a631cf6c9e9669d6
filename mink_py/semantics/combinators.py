# cython: nonecheck=True
"""What each combinatory rule does to the terms of the phrases that it combines."""

from mink_py.ccg import rules
from mink_py.ccg.category import PUNCT
from mink_py.ccg.derivation import Node
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Term,
    Variable,
    abstract,
    application,
    apply,
    innermost,
)
from mink_py.semantics.schemata import semantic_arity

IDENTITY = Abstraction(Variable(0))


def raised(argument: Term) -> Term:
    """λf.f(a)"""
    return Abstraction(Application(Variable(0), argument))


def composed(functor: Term, other: Term, degree: int) -> Term:
    """λx….f(g(x…))"""
    return abstract(degree, Application(functor, apply(other, *innermost(degree))))


def substituted(functor: Term, other: Term) -> Term:
    """λx.f(x, g(x))"""
    return Abstraction(apply(functor, Variable(0), Application(other, Variable(0))))


def coordinated(left: Term, conjunction: Term, right: Term, arity: int) -> Term:
    """λx….b(g(x…), f(x…)): like any functor, the conjunction takes what is on its right first."""
    shared = innermost(arity)
    return abstract(arity, apply(conjunction, apply(right, *shared), apply(left, *shared)))


def combine(node: Node, terms: list[Term]) -> Term:
    """A node's term, unreduced, from its children's closed terms. A type change's is in the dictionary."""
    rule = node.rule
    if rule == rules.FORWARD_APPLICATION:
        return application(terms[0], terms[1])
    if rule == rules.BACKWARD_APPLICATION:
        return application(terms[1], terms[0])
    if rule == rules.PUNCTUATION:
        return terms[0] if node.children[1].category is PUNCT else terms[1]
    if rule == rules.COORDINATION:
        return coordinated(terms[0], terms[1], terms[2], semantic_arity(node.category))
    if rule == rules.FORWARD_COMPOSITION:
        return composed(terms[0], terms[1], node.category.arity - node.children[0].category.arity + 1)
    if rule == rules.BACKWARD_COMPOSITION or rule == rules.CROSSED_COMPOSITION:
        return composed(terms[1], terms[0], node.category.arity - node.children[1].category.arity + 1)
    if rule == rules.CROSSED_SUBSTITUTION:
        return substituted(terms[1], terms[0])
    if rule in (rules.FORWARD_RAISING, rules.BACKWARD_RAISING, rules.FRONTING):
        return raised(terms[0])
    raise ValueError(f"the rule '{rule}' has no term of its own")
