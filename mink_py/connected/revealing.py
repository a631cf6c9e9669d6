"""The `revealing` strategy, after Ambati and others (2015): reduce as early as the rules allow.

The normal-form derivation, which holds the arcs, says which phrase belongs to which. It is never asked
whether a post-modifier is coming: when one has come, the phrase that it modifies is revealed. The strategy
builds a derivation of its own, with type-raising and composition, so its meaning is its own too.
"""

from typing import NamedTuple

from mink_py.ccg import rules
from mink_py.ccg.category import PUNCT, Functor, S, is_modifier
from mink_py.ccg.derivation import Node, binary, bottom_up, coordination, unary
from mink_py.connected.stacks import (
    LEFT_REVEAL,
    REDUCE_LEFT,
    REDUCE_RIGHT,
    RIGHT_REVEAL,
    SHIFT,
    UNARY,
    StackStep,
    head_words,
    reduction,
)
from mink_py.semantics.conversion import is_silent


class Stacked(NamedTuple):
    """`node` will be the normal form's `goal` once it has taken the phrases that it `awaits`, in turn."""

    node: Node
    goal: Node
    awaits: tuple[Node, ...] = ()
    conjunction: Node | None = None  # which stands before it, and waits for the first conjunct


class Stack(NamedTuple):
    top: Stacked
    below: "Stack | None"
    size: int


def _pushed(below: Stack | None, item: Stacked) -> Stack:
    return Stack(item, below, 1 if below is None else below.size + 1)


def revealing_steps(derivation: Node) -> list[StackStep]:
    return _Run(derivation).steps


class _Run:
    def __init__(self, derivation: Node) -> None:
        nodes = bottom_up(derivation)
        self.steps: list[StackStep] = []
        self._parent = {child: node for node in nodes for child in node.children}
        self._heads = head_words(derivation)
        self._before: dict[int, Stack | None] = {}  # the stack before each word
        self._revealed: tuple[str, int] | None = None  # a reveal's name, and the size at which it is done
        stack = None
        for leaf in (node for node in nodes if not node.children):
            self._before[leaf.start] = stack
            stack = self._record(SHIFT, stack, Stacked(leaf, leaf))
            while reduced := self._reduce(stack):
                stack = reduced

    def _record(self, action: str, below: Stack | None, item: Stacked) -> Stack:
        """Push the item. Putting a revealed phrase back into its context is part of the reveal."""
        if not item.awaits and is_silent(item.goal) and item.node.children:
            item.node.role = item.goal.role  # what was taken back stays so
        stack = _pushed(below, item)
        if self._revealed is not None:
            if stack.size > self._revealed[1]:
                return stack
            action, self._revealed = self._revealed[0], None
        self.steps.append(StackStep(action, item.node, stack.size, item.conjunction))
        return stack

    def _reduce(self, stack: Stack) -> Stack | None:
        right, below = stack.top, stack.below
        if not right.awaits and right.conjunction is None:
            whole = self._as_modified(right.goal)
            parent = self._parent.get(whole)
            if parent is not None and len(parent.children) == 1:
                changed = unary(parent.rule, parent.category, right.node, parent.role)
                return self._record(UNARY, below, Stacked(changed, parent))
            if parent is not None and below is not None and whole is parent.children[-1]:
                return self._complete(parent, below, right)
        if below is None:
            return None
        if right.conjunction is not None:
            return self._modify(self._parent[self._as_modified(right.goal)], below, right)
        return self._compose(below, right)

    def _as_modified(self, node: Node) -> Node:
        """The phrase with all of its post-modifiers. Until they come, the phrase stands in for that."""
        while (parent := self._parent.get(node)) and node is parent.children[0] and _is_modified(parent):
            node = parent
        return node

    def _complete(self, parent: Node, below: Stack, right: Stacked) -> Stack | None:
        """The top item is the whole of its parent's last child."""
        left = below.top
        if len(parent.children) == 3:
            return self._record(REDUCE_LEFT, below.below, right._replace(conjunction=left.node))
        if _is_modified(parent):
            return self._modify(parent, below, right)
        if left.awaits:
            return self._compose(below, right)
        joined = binary(parent.rule, left.node, right.node, parent.head)
        return self._record(
            reduction(self._heads[parent], left.node.end), below.below, Stacked(joined, parent)
        )

    def _modify(self, parent: Node, below: Stack, modifier: Stacked) -> Stack:
        left, modified = below.top, parent.children[0]
        is_whole = not left.awaits and left.conjunction is None
        if is_whole and self._as_modified(left.goal) is self._as_modified(modified):
            return self._record(REDUCE_RIGHT, below.below, _with_modifier(parent, left.node, modifier))
        if modifier.node.category is PUNCT and not is_silent(
            parent
        ):  # it says nothing, so any item may absorb it
            absorbed = binary(rules.PUNCTUATION, left.node, modifier.node, left.node.head)
            return self._record(REDUCE_RIGHT, below.below, left._replace(node=absorbed))
        self._revealed = self._revealed or (_reveal_of(modified), below.size)
        return self._record(
            REDUCE_RIGHT, self._before[modified.start], _with_modifier(parent, modified, modifier)
        )

    def _compose(self, below: Stack, right: Stacked) -> Stack | None:
        """Join the top two items if the right one begins what the left awaits, raising either first."""
        left = below.top
        if left.conjunction is not None:
            return None
        seeking = left if left.awaits else self._grown(left)
        if seeking is None:
            return None
        sought, *later = seeking.awaits
        begun: Stacked | None = right
        while begun is not None and self._as_modified(begun.goal) is not sought:
            begun = self._grown(begun)
        if begun is None or (begun.awaits and is_silent(sought)):
            return None
        if seeking.node is not left.node and self._revealed is None:
            self.steps.append(StackStep(UNARY, seeking.node, below.size + 1))
        if begun.node is not right.node:
            self._record(UNARY, below, begun)
        rule = rules.FORWARD_COMPOSITION if begun.awaits else rules.FORWARD_APPLICATION
        action = reduction(self._heads[seeking.goal], left.node.end)
        joined = binary(rule, seeking.node, begun.node, (left if action == REDUCE_RIGHT else right).node.head)
        return self._record(action, below.below, Stacked(joined, seeking.goal, (*begun.awaits, *later)))

    def _grown(self, item: Stacked) -> Stacked | None:
        """The item as the beginning of the next phrase up: as its functor, or its raised argument."""
        whole = self._as_modified(item.goal)
        parent = self._parent.get(whole)
        if parent is None or len(parent.children) != 2 or whole is not parent.children[0]:
            return None
        if item.awaits and is_silent(whole):
            return None
        if parent.rule == rules.FORWARD_APPLICATION:
            return Stacked(item.node, parent, (*item.awaits, parent.children[1]))
        if parent.rule == rules.BACKWARD_APPLICATION and not item.awaits:
            raised = rules.raise_forward(whole.category, parent.category)
            return Stacked(unary(rules.FORWARD_RAISING, raised, item.node, ""), parent, parent.children[1:])
        return None


def _is_modified(node: Node) -> bool:
    """Is the node its first child with a post-modifier, a conjunct or a mark of punctuation?"""
    if len(node.children) != 2:
        return len(node.children) == 3
    left, right = node.children
    backward = node.rule in (rules.BACKWARD_APPLICATION, rules.CROSSED_COMPOSITION, rules.PUNCTUATION)
    return (
        backward
        and left.category is node.category
        and (is_modifier(right.category) or right.category is PUNCT)
    )


def _with_modifier(parent: Node, modified: Node, modifier: Stacked) -> Stacked:
    if modifier.conjunction is not None:
        return Stacked(coordination(modified, modifier.conjunction, modifier.node), parent)
    return Stacked(binary(parent.rule, modified, modifier.node, parent.head), parent)


def _reveal_of(modified: Node) -> str:
    """LRev splits a verb phrase from what is on its left; RRev takes any other phrase off the right edge."""
    category = modified.category
    while isinstance(category, Functor) and not is_modifier(category):
        category = category.result
    return LEFT_REVEAL if category is S else RIGHT_REVEAL
