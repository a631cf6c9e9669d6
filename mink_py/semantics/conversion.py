"""Converts a derivation into a λ-term, with one dictionary's entries."""

from mink_py.ccg import rules
from mink_py.ccg.category import PUNCT, is_modifier
from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Application, Term
from mink_py.semantics.combinators import IDENTITY, combine
from mink_py.semantics.lexicon import Lexicon
from mink_py.semantics.utterance import Words


def is_silent(node: Node) -> bool:
    """Punctuation, and what the speaker took back, add nothing to the meaning and need no entry."""
    return node.category is PUNCT or (node.role == "reparandum" and is_modifier(node.category))


def convert(derivation: Node, words: Words, lexicon: Lexicon, missing: list[Node]) -> Term | None:
    """The derivation's term, unreduced; or None, with the nodes that lack an entry added to `missing`."""
    order: list[Node] = []
    pending = [derivation]
    while pending:
        node = pending.pop()
        order.append(node)
        if node.children and not is_silent(node):
            pending.extend(node.children)
    complete = True
    terms: list[Term] = []
    for node in reversed(order):
        term = _term_of(node, terms, words, lexicon)
        if term is None:
            complete = False
            missing.append(node)
        terms.append(IDENTITY if term is None else term)
    return terms[0] if complete else None


def _term_of(node: Node, terms: list[Term], words: Words, lexicon: Lexicon) -> Term | None:
    """Takes the terms of the node's children off the end of `terms`."""
    if is_silent(node):
        return IDENTITY
    count = len(node.children)
    if count == 0:
        return lexicon.term(words, node.head, node.category, node.role, node.plain)
    parts = terms[-count:]
    del terms[-count:]
    if node.rule == rules.TYPE_CHANGE:
        change = lexicon.change(node.children[0].category, node.category, node.role)
        return None if change is None else Application(change, parts[0])
    return combine(node, parts)
