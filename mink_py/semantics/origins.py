"""Marks each constant of a term with the word or the rule that gave it. Reduction keeps the marks."""

from mink_py.ccg.derivation import Node
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Constant,
    Named,
    Term,
    Traced,
    Variable,
    abstraction,
    application,
    subterms,
    traced,
)


class Said(Constant):
    """A constant from the entry of a leaf or of a type change. It `is_word` if it is the leaf's `$word`."""

    __slots__ = ("is_word", "node")
    node: Node
    is_word: bool


def said(name: str, node: Node, is_word: bool) -> Said:
    constant = Said.__new__(Said)  # compiled, this is quicker than a call to `__init__`
    constant.name, constant.node, constant.is_word = name, node, is_word
    return constant


def said_by(node: Node, term: Term) -> Term:
    """A copy of an entry's term whose constants know their node."""
    if _only_applies(term):
        return term
    copies: list[Term] = []
    for part in reversed(subterms(term)):
        if isinstance(part, Constant):
            constant = part
            copies.append(said(constant.name, node, False))
        elif isinstance(part, Application):
            function = copies.pop()
            copies.append(application(function, copies.pop()))
        elif isinstance(part, Abstraction):
            copies.append(abstraction(copies.pop()))
        elif isinstance(part, Named):
            copies.append(Named(part.role, copies.pop()))
        elif isinstance(part, Traced):
            copies.append(traced(part.origin, copies.pop()))
        else:
            copies.append(part)
    return copies[0]


def _only_applies(term: Term) -> bool:
    """Is it one of its variables, applied to others? Most words' entries are, and so have no constant."""
    while isinstance(term, Abstraction):
        function = term
        term = function.body
    while isinstance(term, Application):
        applied = term
        if not isinstance(applied.argument, Variable):
            return False
        term = applied.function
    return isinstance(term, Variable)
