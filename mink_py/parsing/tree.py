"""A dependency tree, and the steps by which a parser reports one as it grows."""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class Tree:
    """One utterance in Universal Dependencies, a list for each column.

    Word ids count from 1, so word `id` is at index `id - 1`; the root's head is 0.
    """

    forms: list[str]
    lemmas: list[str]
    upos: list[str]
    xpos: list[str]  # Penn Treebank tags, or "_" where a treebank has none
    heads: list[int]
    deprels: list[str]

    def __len__(self) -> int:
        return len(self.forms)


class Tagged(NamedTuple):
    """A word has its tags. They may be given again, corrected, until it is `Popped`."""

    id: int
    form: str
    lemma: str
    upos: str
    xpos: str


class Attached(NamedTuple):
    """An arc was made. It replaces any earlier arc to the same dependent."""

    head: int
    dependent: int
    deprel: str


class Popped(NamedTuple):
    """A word left the stack: its tags, its own arc and its whole subtree will not change."""

    id: int


class Closed(NamedTuple):
    """The utterance is over. Ids start again from 1."""

    tree: Tree


ParserStep = Tagged | Attached | Popped | Closed
