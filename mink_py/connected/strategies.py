"""The shift-reduce strategies, by name."""

from mink_py.ccg.derivation import Node, bottom_up
from mink_py.connected.revealing import revealing_steps
from mink_py.connected.stacks import REDUCE_LEFT, SHIFT, UNARY, StackStep, head_words, reduction


def normal_steps(derivation: Node) -> list[StackStep]:
    """Shift and reduce in the order of the normal-form derivation."""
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


# The last step's node is the strategy's own derivation of the whole.
STRATEGIES = {"normal": normal_steps, "revealing": revealing_steps}
