# cython: nonecheck=True
"""Converts a derivation into a λ-term, with one dictionary's entries."""

from mink_py.ccg import rules
from mink_py.ccg.category import PUNCT, Category, is_modifier
from mink_py.ccg.derivation import Node
from mink_py.ccg.rules import BACKWARD_APPLICATION, FORWARD_APPLICATION, TYPE_CHANGE
from mink_py.logic.terms import Term, Traced, abstract, application, innermost
from mink_py.semantics.combinators import IDENTITY, combine
from mink_py.semantics.lexicon.lookup import Lexicon, Sense
from mink_py.semantics.origins import said, said_by
from mink_py.semantics.schemata import semantic_arity
from mink_py.semantics.utterance import Words


class Chosen(Node):
    """A leaf whose sense the chart has chosen. `name` is its `$word`."""

    __slots__ = ("name", "sense")

    def __init__(self, category: Category, word: int, role: str, sense: Sense, name: str) -> None:
        self.begin(category, word, role, sense, name)

    def begin(self, category: Category, word: int, role: str, sense: Sense, name: str) -> None:
        self.category, self.rule, self.children = category, rules.LEXICAL, ()
        self.head = self.start = self.end = word
        self.role, self.plain = role, None
        self.sense = sense
        self.name = name


def chosen(category: Category, word: int, role: str, sense: Sense, name: str) -> Chosen:
    """`Chosen(…)` for the inner loops: compiled, it is much quicker."""
    node = Chosen.__new__(Chosen)
    node.begin(category, word, role, sense, name)
    return node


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
        return sense.named(name)
    # What the word says of its arguments is traced to its id, which puts actions in spoken order.
    count = semantic_arity(node.category)
    term = application(said_by(node, sense.reduced()), Traced(node, said(name, node, True)))
    for variable in innermost(count):
        term = application(term, variable)
    return abstract(count, Traced(node.head, term))


def is_silent(node: Node) -> bool:
    """Punctuation, and what the speaker took back, add nothing to the meaning and need no entry."""
    return node.category is PUNCT or (is_modifier(node.category) and node.role == "reparandum")


def convert(
    derivation: Node, words: Words, lexicon: Lexicon, missing: list[Node], traced: bool = False
) -> Term | None:
    """The derivation's term, unreduced; or None, with the nodes that lack an entry added to `missing`.

    If `traced`, each phrase's term and each constant remembers its node.
    """
    complete = True
    terms: list[Term] = []
    for node in reversed(_heard_nodes(derivation)):
        term = _term_of(node, terms, words, lexicon, traced)
        if term is None:
            complete = False
            missing.append(node)
        elif traced:
            term = Traced(node, term)
        terms.append(IDENTITY if term is None else term)
    return terms[0] if complete else None


def _heard_nodes(derivation: Node) -> list[Node]:
    """Each node before its children, and those from right to left; but nothing inside a silent one."""
    order: list[Node] = []
    pending = [derivation]
    while pending:
        node = pending.pop()
        order.append(node)
        while node.children and not is_silent(node):
            last = len(node.children) - 1
            for at in range(last):
                pending.append(node.children[at])
            node = node.children[last]
            order.append(node)
    return order


def _term_of(node: Node, terms: list[Term], words: Words, lexicon: Lexicon, traced: bool) -> Term | None:
    """Takes the terms of the node's children off the end of `terms`."""
    if is_silent(node):
        return IDENTITY
    count = len(node.children)
    if count == 0:
        return leaf_term(node, words, lexicon, traced)
    last = terms.pop()
    if node.rule is FORWARD_APPLICATION:  # `combine` knows these two as well, but wants a list
        return application(terms.pop(), last)
    if node.rule is BACKWARD_APPLICATION:
        return application(last, terms.pop())
    if count == 1 and node.rule == TYPE_CHANGE:
        child = node.children[0]
        change = lexicon.change(child.category, node.category, node.role)
        if change is None:  # a dictionary need not say what a change of voice or of order means
            return last if node.category is child.category else None
        return application(said_by(node, change) if traced else change, last)
    parts = [last] * count
    for at in range(count - 2, -1, -1):
        parts[at] = terms.pop()
    return combine(node, parts)
