"""The `normal` strategy: shift and reduce in the order of the normal-form derivation."""

from mink_py.ccg.derivation import Node, bottom_up
from mink_py.incremental.stacks import REDUCE_LEFT, SHIFT, UNARY, Step, head_words, reduction


def normal_steps(derivation: Node) -> list[Step]:
    steps: list[Step] = []
    heads, size = head_words(derivation), 0
    for node in bottom_up(derivation):
        children = node.children
        if len(children) == 3:
            size -= 1
            steps.append(Step(REDUCE_LEFT, children[2], size, children[1]))
        if len(children) > 1:
            size -= 1
            steps.append(Step(reduction(heads[node], children[0].end), node, size))
        else:
            size += not children
            steps.append(Step(UNARY if children else SHIFT, node, size))
    return steps
