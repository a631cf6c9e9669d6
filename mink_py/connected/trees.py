"""Parse trees in the one shape that serves CCG derivations and phrase structure alike."""

from collections.abc import Iterator
from itertools import zip_longest
from zlib import crc32

# How a child stands to its parent. A leader, such as a conjunction, depends on the child after it.
HEAD, ARGUMENT, TOPIC, LEADER, PLAIN = "*", "argument", "topic", "leader", ""


def code_of(text: str) -> int:
    """A number for a text, the same in every process."""
    return crc32(text.encode("utf-8", "surrogatepass"))


class Label:
    """What a node is. Each label exists once: make it with `label`.

    `takes` has the symbols of the children where a rule fixes them, as in CCG. It is None where children
    follow one another until the constituent is closed. `details` are the formalism's own.
    """

    __slots__ = ("code", "details", "symbol", "symbol_code", "takes")

    def __init__(self, symbol: str, takes: tuple[str, ...] | None, details: tuple[str, ...]) -> None:
        self.symbol = symbol
        self.takes = takes
        self.details = details
        self.symbol_code = code_of(symbol)
        self.code = code_of(repr((symbol, takes, details)))

    def __repr__(self) -> str:
        return " ".join(filter(None, (self.symbol, *self.details)))


_LABELS: dict[tuple[object, ...], Label] = {}


def label(symbol: str, takes: tuple[str, ...] | None = None, details: tuple[str, ...] = ()) -> Label:
    identity = (symbol, takes, details)
    return _LABELS.get(identity) or _LABELS.setdefault(identity, Label(symbol, takes, details))


class TaggedWord:
    """A word with one of its tags. Ids count from 1."""

    __slots__ = ("code", "id", "key", "tag", "tag_code")

    def __init__(self, id: int, key: str, tag: str) -> None:
        self.id = id
        self.key = key
        self.tag = tag
        self.code = code_of(key)
        self.tag_code = code_of(tag)


class Constituent:
    """A node with all of its children. `mark` says how it stands to its parent; `head` is its main word."""

    __slots__ = ("children", "first", "head", "label", "last", "mark")

    def __init__(
        self,
        label: Label,
        mark: str,
        children: tuple["Constituent", ...],
        head: TaggedWord,
        first: TaggedWord,
        last: TaggedWord,
    ) -> None:
        self.label = label
        self.mark = mark
        self.children = children
        self.head = head
        self.first = first
        self.last = last

    def marked(self, mark: str) -> "Constituent":
        return Constituent(self.label, mark, self.children, self.head, self.first, self.last)


def terminal(label: Label, mark: str, word: TaggedWord) -> Constituent:
    return Constituent(label, mark, (), word, word, word)


def phrase(label: Label, mark: str, children: tuple[Constituent, ...]) -> Constituent:
    """Where no child is the head, the first stands in for it."""
    first, last = children[0], children[-1]
    main = head_child(children) or first
    return Constituent(label, mark, children, main.head, first.first, last.last)


def head_child(children: tuple[Constituent, ...]) -> Constituent | None:
    for child in children:
        if child.mark == HEAD:
            return child
    return None


def top_down(root: Constituent) -> Iterator[Constituent]:
    """Each node before its children, and those from left to right."""
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(node.children))


def terminals(root: Constituent) -> list[Constituent]:
    return [node for node in top_down(root) if not node.children]


def arcs(root: Constituent) -> dict[int, int]:
    """The id of each word's head, where the tree gives it one.

    A phrase with no head child, such as "ca n't", passes all of its children's loose words up.
    """
    heads: dict[int, int] = {}
    loose: dict[Constituent, list[int]] = {}
    for node in reversed(list(top_down(root))):
        main = head_child(node.children)
        loose[node] = [] if node.children else [node.head.id]
        for child, after in zip_longest(node.children, node.children[1:]):
            governor = after if child.mark == LEADER else main
            if governor is None or governor is child:
                loose[node] += loose.pop(child)
            else:
                heads.update(dict.fromkeys(loose.pop(child), governor.head.id))
    return heads
