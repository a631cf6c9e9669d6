"""Marks each constant of a term with the word or the rule that gave it. Reduction keeps the marks."""

from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Traced, subterms


class Said(Constant):
    """A constant from the entry of a leaf or of a type change. It `is_word` if it is the leaf's `$word`."""

    __slots__ = ("is_word", "node")

    def __init__(self, name: str, node: Node, is_word: bool = False) -> None:
        Constant.__init__(self, name)
        self.node = node
        self.is_word = is_word


def said_by(node: Node, term: Term) -> Term:
    """A copy of an entry's term whose constants know their node."""
    copies: list[Term] = []
    for part in reversed(list(subterms(term))):
        if isinstance(part, Constant):
            copies.append(Said(part.name, node))
        elif isinstance(part, Application):
            copies.append(Application(copies.pop(), copies.pop()))
        elif isinstance(part, Abstraction):
            copies.append(Abstraction(copies.pop()))
        elif isinstance(part, Named):
            copies.append(Named(part.role, copies.pop()))
        elif isinstance(part, Traced):
            copies.append(Traced(part.origin, copies.pop()))
        else:
            copies.append(part)
    return copies[0]
