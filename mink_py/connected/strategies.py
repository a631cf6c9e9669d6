"""The shift-reduce strategies, by name."""

from collections.abc import Callable

from mink_py.ccg.derivation import Node
from mink_py.connected.normal import normal_steps
from mink_py.connected.revealing import revealing_steps
from mink_py.connected.stacks import StackStep

# The last step's node is the strategy's own derivation of the whole.
STRATEGIES: dict[str, Callable[[Node], list[StackStep]]] = {
    "normal": normal_steps,
    "revealing": revealing_steps,
}
