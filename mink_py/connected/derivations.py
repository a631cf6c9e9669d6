"""CCG derivations as parse trees: a label is a category with its rule."""

from collections.abc import Sequence
from functools import cache

from mink_py.ccg import rules
from mink_py.ccg.category import Category, read_category
from mink_py.ccg.derivation import Node, bottom_up
from mink_py.connected.trees import (
    HEAD,
    LEADER,
    PLAIN,
    Constituent,
    Label,
    TaggedWord,
    label,
    phrase,
    terminal,
)


def as_tree(derivation: Node, words: Sequence[TaggedWord], heads: Sequence[int] | None = None) -> Constituent:
    """The derivation's tree. Given each word's head, it marks the children that those arcs make heads."""
    built: list[Constituent] = []
    for node in bottom_up(derivation):
        plain = "" if node.plain is None else node.plain.text
        takes = tuple([child.category.text for child in node.children])
        own = label(node.category.text, takes, (node.rule, node.role, plain))
        if not takes:
            built.append(terminal(own, PLAIN, words[node.head - 1]))
            continue
        children = tuple(built[-len(takes) :])
        del built[-len(takes) :]
        main = node.head if heads is None else _governor(children, heads)
        for child in children:
            if child.first.id <= main <= child.last.id:
                child.mark = HEAD
        if node.rule == rules.COORDINATION:
            children[1].mark = LEADER
        built.append(phrase(own, PLAIN, children))
    return built[0].marked(HEAD)


def _governor(children: tuple[Constituent, ...], heads: Sequence[int]) -> int:
    """A word of the child that the others depend on; 0 if all depend on a word outside, as in "ca n't"."""
    if len(children) == 1:
        return children[0].head.id
    for child in (children[0], children[-1]):
        head = heads[child.head.id - 1]
        if (
            children[0].first.id <= head <= children[-1].last.id
            and not child.first.id <= head <= child.last.id
        ):
            return head
    return 0


@cache
def node_of(label: Label) -> Node:
    """A node with the label's category, rule and role, over children that have only their categories.

    Its word has the id 1.
    """
    rule, role, plain = label.details
    children = tuple(_bare(read_category(symbol), rules.LEXICAL, ()) for symbol in label.takes or ())
    node = _bare(read_category(label.symbol), rule, children)
    node.role = role
    node.plain = read_category(plain) if plain else None
    return node


def _bare(category: Category, rule: str, children: tuple[Node, ...]) -> Node:
    return Node(category, rule, children, 1, 1, 1)
