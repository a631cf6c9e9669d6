"""The `normal` strategy: shift and reduce in the order of the normal-form derivation."""

from mink_py.ccg.derivation import Node, bottom_up
from mink_py.connected.stacks import REDUCE_LEFT, SHIFT, UNARY, StackStep, head_words, reduction


def normal_steps(derivation: Node) -> list[StackStep]:
    steps: list[StackStep] = []
    heads, size = head_words(derivation), 0
    for node in bottom_up(derivation):
        children = node.children
        if len(children) == 3:
            size -= 1
            steps.append(StackStep(REDUCE_LEFT, children[2], size, children[1]))
        if len(children) > 1:
            size -= 1
            steps.append(StackStep(reduction(heads[node], children[0].end), node, size))
        else:
            size += not children
            steps.append(StackStep(UNARY if children else SHIFT, node, size))
    return steps
