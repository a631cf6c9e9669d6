"""Partial trees, which connect every word so far, and the operations that grow them.

After Kato and Matsubara (2009, 2016). A tree is never changed, so the trees of a beam share their parts.
"""

from enum import Enum
from typing import NamedTuple

from mink_py.connected.trees import (
    HEAD,
    Constituent,
    Label,
    TaggedWord,
    head_child,
    label,
    phrase,
    terminal,
)

ANY = ""
TOP = label("TOP", (ANY,))


class Link(NamedTuple):
    label: Label
    mark: str


# An allowable chain: the path from a node down to its leftmost leaf.
Chain = tuple[Link, ...]

# What an attachment site asks for: a symbol, and whether the node has its head child already.
Site = tuple[str, bool]


class Attach(NamedTuple):
    chain: Chain
    word: TaggedWord


class Adjoin(NamedTuple):
    """An auxiliary tree: its root's label, and the mark of its foot, which has the root's symbol."""

    root: Label
    foot: str


class Finish(Enum):
    NIL = "nil"  # nothing adjoins to this node
    CLOSE = "#"  # this node has no more children


Operation = Attach | Adjoin | Finish


class Open:
    """A node on the right edge that may get more children. `children` has those that are complete.

    `governor` is the nearest head word that is known, here or above.
    """

    __slots__ = ("_signature", "children", "governor", "headed", "label", "mark", "parent")

    def __init__(
        self, label: Label, mark: str, children: tuple[Constituent, ...], parent: "Open | None"
    ) -> None:
        self.label = label
        self.mark = mark
        self.children = children
        self.parent = parent
        main = head_child(children)
        self.headed = main is not None
        self.governor: TaggedWord | None = main.head if main else parent.governor if parent else None
        self._signature: int | None = None

    def signature(self) -> int:
        """Nodes with one signature differ at most in what is buried inside their complete children."""
        unsigned: list[Open] = []
        node: Open | None = self
        while node is not None and node._signature is None:
            unsigned.append(node)
            node = node.parent
        signature = 0 if node is None else node._signature
        for node in reversed(unsigned):
            inside = [(child.label.code, child.head.id, child.head.tag_code) for child in node.children]
            signature = node._signature = hash(
                (signature, node.label.code, node.mark == HEAD, node.headed, *inside)
            )
        return signature or 0

    @property
    def site(self) -> Site:
        """A rule names the next child's symbol. Failing that, the node's own symbol limits what follows."""
        takes = self.label.takes
        return (self.label.symbol if takes is None else takes[len(self.children)], self.headed)


class PartialTree:
    """The lowest `open` node is the attachment site, unless a `complete` one below it awaits adjoining.

    Once the whole tree is finished, nothing is open.
    """

    __slots__ = ("complete", "open")

    def __init__(self, open: Open | None, complete: Constituent | None) -> None:
        self.open = open
        self.complete = complete

    def apply(self, operation: Operation) -> "PartialTree":
        if isinstance(operation, Attach):
            return self.attach(operation.chain, operation.word)
        if isinstance(operation, Adjoin):
            return self.adjoin(operation)
        return self.nil_adjoin() if operation is Finish.NIL else self.close()

    def attach(self, chain: Chain, word: TaggedWord) -> "PartialTree":
        """Hang the chain from the attachment site, as its rightmost child."""
        node = self.attachment_site()
        for link in chain[:-1]:
            node = Open(link.label, link.mark, (), node)
        return PartialTree(node, terminal(chain[-1].label, chain[-1].mark, word))

    def adjoin(self, auxiliary: Adjoin) -> "PartialTree":
        """Split the tree at the adjunction site, and put the auxiliary tree between the two parts."""
        foot = self.complete
        if foot is None or self.open is None or foot.label.symbol != auxiliary.root.symbol:
            raise ValueError(f"the tree has no adjunction site with the symbol {auxiliary.root.symbol}")
        return PartialTree(Open(auxiliary.root, foot.mark, (foot.marked(auxiliary.foot),), self.open), None)

    def nil_adjoin(self) -> "PartialTree":
        """Settle that nothing more adjoins at the adjunction site."""
        node = self.open
        if node is None or self.complete is None:
            raise ValueError("the tree has no adjunction site")
        children = (*node.children, self.complete)
        if node.parent is None:
            return PartialTree(None, self.complete)
        if node.label.takes is not None and len(children) == len(node.label.takes):
            return PartialTree(node.parent, phrase(node.label, node.mark, children))
        return PartialTree(Open(node.label, node.mark, children, node.parent), None)

    def close(self) -> "PartialTree":
        """End the constituent at the attachment site."""
        node = self.attachment_site()
        if node.label.takes is not None:
            raise ValueError(f"{node.label} ends when it has the children of its rule")
        return PartialTree(node.parent, phrase(node.label, node.mark, node.children))

    def attachment_site(self) -> Open:
        if self.open is None or self.complete is not None:
            raise ValueError("the tree has no attachment site")
        return self.open


EMPTY = PartialTree(Open(TOP, HEAD, (), None), None)
