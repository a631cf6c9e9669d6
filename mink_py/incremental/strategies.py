"""The shift-reduce strategies, by name."""

from collections.abc import Callable

from mink_py.ccg.derivation import Node
from mink_py.incremental.normal import normal_steps
from mink_py.incremental.revealing import revealing_steps
from mink_py.incremental.stacks import Step

# The last step's node is the strategy's own derivation of the whole.
STRATEGIES: dict[str, Callable[[Node], list[Step]]] = {"normal": normal_steps, "revealing": revealing_steps}
