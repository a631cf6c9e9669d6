"""What the shift-reduce strategies share: their steps, and how incremental a run of them is."""

from collections.abc import Sequence
from typing import NamedTuple

from mink_py.ccg import rules
from mink_py.ccg.category import is_modifier
from mink_py.ccg.derivation import Node, bottom_up

SHIFT, REDUCE_LEFT, REDUCE_RIGHT, UNARY, LEFT_REVEAL, RIGHT_REVEAL = "S", "RL", "RR", "U", "LRev", "RRev"

_RAISINGS = (rules.FORWARD_RAISING, rules.FRONTING)


class StackStep(NamedTuple):
    """An action, the `node` that it leaves on top of the stack, and the `size` of the stack after it.

    A conjunction and the conjunct after it are one item, though no rule has joined them yet. Then `node`
    is the conjunct, and `conjunction` is set.
    """

    action: str
    node: Node
    size: int
    conjunction: Node | None = None


def head_words(derivation: Node) -> dict[Node, int]:
    """Each node's head word as CCG has it: a preposition heads its phrase, whatever the arcs say."""
    heads: dict[Node, int] = {}
    for node in bottom_up(derivation):
        main = next((child for child in node.children if child.start <= node.head <= child.end), None)
        if node.rule in (rules.FORWARD_APPLICATION, rules.FORWARD_COMPOSITION):
            functor = node.children[0]
            if not is_modifier(functor.category) and functor.rule not in _RAISINGS:
                main = functor
        heads[node] = node.head if main is None else heads[main]
    return heads


def reduction(head: int, left_end: int) -> str:
    """RR reduces the right item, because the head is in the left one. RL reduces the left."""
    return REDUCE_RIGHT if head <= left_end else REDUCE_LEFT


def stack_sizes(steps: Sequence[StackStep]) -> list[int]:
    """For each word, the size of the stack once all that the word allows has been reduced."""
    sizes: list[int] = []
    for step in steps:
        if step.action == SHIFT:
            sizes.append(0)
        sizes[-1] = step.size
    return sizes


def waits(steps: Sequence[StackStep]) -> list[int]:
    """For each word, how many more are shifted before it is in one item with all the words before it."""
    waited: list[int] = []
    for step in steps:
        if step.size == 1:
            heard = step.node.end
            waited += range(heard - len(waited) - 1, -1, -1)
    return waited
