# cython: nonecheck=True
"""What a phrase's place asks of it, and the nodes that are promised until it is derived."""

from typing import TYPE_CHECKING

from mink_py.ccg.category import NP, Category, S, forward
from mink_py.ccg.derivation import DerivationError, Node, branch, leaf
from mink_py.ccg.english import CLAUSE, FREE_STANDING, NOMINAL, OBJECT, SUBJECT
from mink_py.ccg.phrases import Phrase, is_word
from mink_py.ccg.rules import LEXICAL, changes_to

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython

# Each modifier of a modifier doubles its category. Past this many atoms there is no derivation.
LARGEST_CATEGORY = 128


def is_too_large(category: Category) -> bool:
    return category.size > LARGEST_CATEGORY


def own_category(phrase: Phrase) -> Category:
    """The category of a phrase that nothing above it constrains."""
    if phrase.kind == CLAUSE and phrase.role in FREE_STANDING:
        return S
    return phrase.category


def argument_category(phrase: Phrase) -> Category:
    if phrase.function == SUBJECT or phrase.function == OBJECT:
        return NP
    if phrase.kind != NOMINAL and phrase.role == "ccomp" and phrase.tag != "WRB":  # not "say WHEN"
        return S
    return own_category(phrase)


def can_be(phrase: Phrase, category: Category) -> bool:
    """Can the phrase take this category, by its head's own or by a unary rule?"""
    if phrase.kind == CLAUSE or (phrase.kind == NOMINAL and not is_word(phrase)):
        own = own_category(phrase)
        return own is category or changes_to(own, category)
    return True


@cython.freelist(256)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Promise:
    """A phrase that is still to be derived, before the `next`. Only one in an agenda has the other fields."""

    __slots__ = ("category", "gap", "next", "node", "phrase")
    phrase: Phrase
    next: "Promise | None"
    node: Node
    category: Category
    gap: Category | None


def promise_of(phrase: Phrase, next: Promise | None) -> Promise:
    promise = Promise.__new__(Promise)  # compiled, this is quicker than a call to `__init__`
    promise.phrase, promise.next = phrase, next
    return promise


class Agenda:
    """The `leaves` of a derivation so far, and the phrases that it is still `promised`."""

    __slots__ = ("leaves", "promised")

    def __init__(self) -> None:
        self.leaves: list[Node] = []
        self.promised: Promise | None = None

    def ask(self, phrase: Phrase, category: Category, gap: Category | None) -> Node:
        """A node for the phrase, of `category`, or of `category/gap` if something is missing from it."""
        whole = category if gap is None else forward(category, gap)
        if is_too_large(whole):
            raise DerivationError(phrase.word)
        if phrase.kind != CLAUSE and is_word(phrase):
            node = self.word(phrase, whole, phrase.role)
            node.plain = NP if phrase.kind == NOMINAL and whole is not NP else None
            return node
        node = branch(whole, LEXICAL, (), phrase.word, phrase.start, phrase.end)
        promise = self.promised = promise_of(phrase, self.promised)
        promise.node, promise.category, promise.gap = node, category, gap
        return node

    def word(self, phrase: Phrase, category: Category, role: str) -> Node:
        node = leaf(category, phrase.word, role)
        self.leaves.append(node)
        return node
