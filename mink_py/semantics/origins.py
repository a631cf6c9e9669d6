"""Marks each constant of a term with the word or the rule that gave it. Reduction keeps the marks."""

from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Traced, application, subterms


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
    parts = subterms(term)
    for part in parts:
        if isinstance(part, Constant):
            break
    else:
        return term
    copies: list[Term] = []
    for part in reversed(parts):
        if isinstance(part, Constant):
            constant = part
            copies.append(said(constant.name, node, False))
        elif isinstance(part, Application):
            function = copies.pop()
            copies.append(application(function, copies.pop()))
        elif isinstance(part, Abstraction):
            copies.append(Abstraction(copies.pop()))
        elif isinstance(part, Named):
            copies.append(Named(part.role, copies.pop()))
        elif isinstance(part, Traced):
            copies.append(Traced(part.origin, copies.pop()))
        else:
            copies.append(part)
    return copies[0]
