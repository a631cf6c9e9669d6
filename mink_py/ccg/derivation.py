# cython: nonecheck=True
"""Derivations: trees of categories in which every node follows from its children by one rule."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from mink_py.ccg import rules
from mink_py.ccg.category import Category
from mink_py.ccg.rules import LEXICAL, result_of

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython


@cython.freelist(1024)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Node:
    """The words `start` to `end` (ids, inclusive) with their category. `head` is the id of the main word.

    On a word or a type change, `role` is the relation that it bears to its head. On a word whose place has
    made it a modifier or a fronted phrase, `plain` is the category that it would have elsewhere.
    """

    __slots__ = ("category", "children", "end", "head", "plain", "role", "rule", "start")

    def __init__(
        self, category: Category, rule: str, children: tuple["Node", ...], head: int, start: int, end: int
    ) -> None:
        self.category = category
        self.rule = rule
        self.children = children
        self.head = head
        self.start = start
        self.end = end
        self.role = ""
        self.plain: Category | None = None


class DerivationError(Exception):
    """A rule does not apply to the categories that it was given."""

    def __init__(self, word: int) -> None:
        super().__init__(word)
        self.word = word


def branch(
    category: Category, rule: str, children: tuple[Node, ...], head: int, start: int, end: int
) -> Node:
    """`Node(…)` for the inner loops: compiled, it is much quicker."""
    node = Node.__new__(Node)
    node.category, node.rule, node.children, node.role, node.plain = category, rule, children, "", None
    node.head, node.start, node.end = head, start, end
    return node


def leaf(category: Category, word: int, role: str) -> Node:
    node = branch(category, LEXICAL, (), word, word, word)
    node.role = role
    return node


def unary(rule: str, category: Category, child: Node, role: str) -> Node:
    node = branch(category, rule, (child,), child.head, child.start, child.end)
    node.role = role
    return node


def binary(rule: str, left: Node, right: Node, head: int) -> Node:
    category = result_of(rule, left.category, right.category)
    if category is None:
        raise DerivationError(right.head if left.head == head else left.head)
    return branch(category, rule, (left, right), head, left.start, right.end)


def coordination(left: Node, conjunction: Node, right: Node) -> Node:
    category = rules.coordinate(left.category, conjunction.category, right.category)
    if category is None:
        raise DerivationError(conjunction.head)
    return branch(category, rules.COORDINATION, (left, conjunction, right), left.head, left.start, right.end)


def bottom_up(root: Node) -> list[Node]:
    """The nodes in the order of a shift-reduce derivation: left to right, each after its children."""
    order: list[Node] = []
    pending = [root]
    while pending:
        node = pending.pop()
        order.append(node)
        pending.extend(node.children)
    order.reverse()
    return order


def leaves(root: Node) -> Iterator[Node]:
    return (node for node in bottom_up(root) if not node.children)
