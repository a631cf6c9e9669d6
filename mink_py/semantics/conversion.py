# cython: nonecheck=True
"""Converts a derivation into a λ-term, with one dictionary's entries."""

from mink_py.ccg import rules
from mink_py.ccg.category import PUNCT, Category, is_modifier
from mink_py.ccg.derivation import Node
from mink_py.ccg.rules import BACKWARD_APPLICATION, FORWARD_APPLICATION
from mink_py.logic.terms import Term, Traced, abstract, application, constant, innermost
from mink_py.semantics.combinators import IDENTITY, combine
from mink_py.semantics.lexicon.lookup import Lexicon, Sense
from mink_py.semantics.origins import said, said_by
from mink_py.semantics.schemata import semantic_arity
from mink_py.semantics.utterance import Words


class Chosen(Node):
    """A leaf whose sense the chart has chosen. `name` is its `$word`."""

    __slots__ = ("name", "sense")

    def __init__(self, category: Category, word: int, role: str, sense: Sense, name: str) -> None:
        self.category, self.rule, self.children = category, rules.LEXICAL, ()
        self.head = self.start = self.end = word
        self.role, self.plain = role, None
        self.sense = sense
        self.name = name


def sense_of(node: Node, words: Words, lexicon: Lexicon) -> Sense | None:
    """The sense of a leaf or of a type change."""
    if isinstance(node, Chosen):
        return node.sense
    if node.children:
        child = node.children[0]
        return lexicon.rule(child.category, node.category, node.role)
    return lexicon.sense(words, node.head, node.category, node.role, node.plain)


def leaf_term(node: Node, words: Words, lexicon: Lexicon, traced: bool = False) -> Term | None:
    """A word's closed term, whether its category is the tag builder's or the chart's."""
    sense = sense_of(node, words, lexicon)
    if sense is None:
        return None
    name = node.name if isinstance(node, Chosen) else words.lemmas[node.head - 1]
    if not traced:
        return application(sense.reduced(), constant(name))
    # What the word says of its arguments is traced to its id, which puts actions in spoken order.
    count = semantic_arity(node.category)
    term = application(said_by(node, sense.reduced()), Traced(node, said(name, node, True)))
    for variable in innermost(count):
        term = application(term, variable)
    return abstract(count, Traced(node.head, term))


def is_silent(node: Node) -> bool:
    """Punctuation, and what the speaker took back, add nothing to the meaning and need no entry."""
    return node.category is PUNCT or (node.role == "reparandum" and is_modifier(node.category))


def convert(
    derivation: Node, words: Words, lexicon: Lexicon, missing: list[Node], traced: bool = False
) -> Term | None:
    """The derivation's term, unreduced; or None, with the nodes that lack an entry added to `missing`.

    If `traced`, each phrase's term and each constant remembers its node.
    """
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
        term = _term_of(node, terms, words, lexicon, traced)
        if term is None:
            complete = False
            missing.append(node)
        elif traced:
            term = Traced(node, term)
        terms.append(IDENTITY if term is None else term)
    return terms[0] if complete else None


def _term_of(node: Node, terms: list[Term], words: Words, lexicon: Lexicon, traced: bool) -> Term | None:
    """Takes the terms of the node's children off the end of `terms`."""
    if is_silent(node):
        return IDENTITY
    count = len(node.children)
    if count == 0:
        return leaf_term(node, words, lexicon, traced)
    if node.rule == FORWARD_APPLICATION:
        argument = terms.pop()
        return application(terms.pop(), argument)
    if node.rule == BACKWARD_APPLICATION:
        function = terms.pop()
        return application(function, terms.pop())
    parts = terms[-count:]
    del terms[-count:]
    if node.rule == rules.TYPE_CHANGE:
        change = lexicon.change(node.children[0].category, node.category, node.role)
        if change is None:  # a dictionary need not say what a change of voice or of order means
            return parts[0] if node.category is node.children[0].category else None
        return application(said_by(node, change) if traced else change, parts[0])
    return combine(node, parts)
