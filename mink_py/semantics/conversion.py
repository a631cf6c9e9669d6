# cython: nonecheck=True
"""Converts a derivation into a λ-term, with one dictionary's entries."""

from mink_py.ccg import rules
from mink_py.ccg.category import PUNCT, Category, is_modifier
from mink_py.ccg.derivation import Node
from mink_py.ccg.rules import BACKWARD_APPLICATION, FORWARD_APPLICATION, TYPE_CHANGE
from mink_py.logic.terms import Application, Term, Traced, abstract, application, innermost
from mink_py.semantics.combinators import IDENTITY, combine
from mink_py.semantics.lexicon.lookup import Lexicon, Sense
from mink_py.semantics.origins import said, said_by
from mink_py.semantics.schemata import semantic_arity
from mink_py.semantics.utterance import Words

DEEPEST = 30
_TAKEN_BACK = "reparandum"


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
    if node.category is PUNCT:
        return True
    return len(node.role) == len(_TAKEN_BACK) and node.role == _TAKEN_BACK and is_modifier(node.category)


def convert(
    derivation: Node, words: Words, lexicon: Lexicon, missing: list[Node], traced: bool = False
) -> Term | None:
    """The derivation's term, unreduced; or None, with the nodes that lack an entry added to `missing`.

    If `traced`, each phrase's term and each constant remembers its node.
    """
    conversion = Conversion.__new__(Conversion)
    conversion.words, conversion.lexicon, conversion.is_traced = words, lexicon, traced
    conversion.missing, conversion.postponed = [], []
    term = conversion.whole(derivation)
    missing += conversion.missing
    return None if conversion.missing else term


class Conversion:
    """Goes down a derivation no further than DEEPEST at a time, and leaves a hole for what lies below."""

    __slots__ = ("is_traced", "lexicon", "missing", "postponed", "words")
    words: Words
    lexicon: Lexicon
    is_traced: bool
    missing: list[Node]
    postponed: list[tuple[Node, Application]]

    def whole(self, derivation: Node) -> Term:
        term = self._term_of(derivation, 0)
        if self.postponed:
            for node, hole in self.postponed:  # which grows meanwhile
                hole.argument = self._term_of(node, 0)
            self.missing.sort(key=_place_from_below)
        return term

    def _term_of(self, node: Node, depth: int) -> Term:
        if is_silent(node):
            term: Term | None = IDENTITY
        elif not node.children:
            term = leaf_term(node, self.words, self.lexicon, self.is_traced)
        elif len(node.children) == 1:
            term = self._changed(node, self._term_of(node.children[0], depth + 1))
        else:
            term = self._combined(node, depth + 1)
        if term is None:
            self.missing.append(node)
            return IDENTITY
        return Traced(node, term) if self.is_traced else term

    def _changed(self, node: Node, term: Term) -> Term | None:
        if node.rule != TYPE_CHANGE:
            return combine(node, [term])
        child = node.children[0]
        change = self.lexicon.change(child.category, node.category, node.role)
        if change is None:  # a dictionary need not say what a change of voice or of order means
            return term if node.category is child.category else None
        return application(said_by(node, change) if self.is_traced else change, term)

    def _combined(self, node: Node, depth: int) -> Term:
        first, second = self._part(node.children[0], depth), self._part(node.children[1], depth)
        if node.rule is FORWARD_APPLICATION:  # `combine` knows these two as well, but wants a list
            return application(first, second)
        if node.rule is BACKWARD_APPLICATION:
            return application(second, first)
        if len(node.children) == 2:
            return combine(node, [first, second])
        return combine(node, [first, second, self._part(node.children[2], depth)])

    def _part(self, node: Node, depth: int) -> Term:
        if depth < DEEPEST:
            return self._term_of(node, depth)
        hole = Application(IDENTITY, IDENTITY)
        self.postponed.append((node, hole))
        return hole


def _place_from_below(node: Node) -> tuple[int, int]:
    """Left to right, and each node after those inside it."""
    return node.end, -node.start
