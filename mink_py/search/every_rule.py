"""The chart's last resort, for a dictionary that lists all of its words: every rule of CCG, freely.

Each raising and composition has a cost, so the derivation that wins uses them only where it must.
"""

from collections.abc import Iterable
from functools import lru_cache

from mink_py.ccg import rules
from mink_py.ccg.category import FORWARD, Category, Functor, is_modifier
from mink_py.search import costs
from mink_py.search.items import RAISED, Conduct, Item
from mink_py.search.joining import Junction, complement_relation
from mink_py.search.uses import Use

# Composition can build categories without end. This many atoms hold a cluster of three objects.
LARGEST_COMPOSED = 10


@lru_cache(maxsize=1 << 16)
def every_step(left: Category, right: Category) -> tuple[Junction, ...]:
    """As `steps_for`, but a phrase may be composed whatever its length."""
    largest = max(left.size, right.size, LARGEST_COMPOSED)
    results = ((name, rule(left, right)) for name, rule in rules.BINARY_RULES.items())
    return tuple(
        Junction(name, result, left, right) for name, result in results if result and result.size <= largest
    )


def raisings(categories: Iterable[Category]) -> dict[Category, list[tuple[str, Category]]]:
    """How each category may be raised: over the functors that seek it, among these or what these return."""
    found: dict[Category, list[tuple[str, Category]]] = {}
    for category in categories:
        while isinstance(category, Functor) and not is_modifier(category):
            if category.slash == FORWARD:
                step = rules.BACKWARD_RAISING, rules.raise_backward(category.argument, category.result)
            else:
                step = rules.FORWARD_RAISING, rules.raise_forward(category.argument, category.result)
            if step not in found.setdefault(category.argument, []):
                found[category.argument].append(step)
            category = category.result
    return found


def raised(item: Item, rule: str, category: Category) -> Item:
    """A raised phrase still depends on the functor that it takes."""
    assert isinstance(category, Functor)
    is_subject = rule == rules.FORWARD_RAISING
    relation = "nsubj" if is_subject else complement_relation(category.argument, item.category)
    result = item.wrapped(rule, category, costs.COMPOSITION)
    result.conduct = Conduct(Use("", category, RAISED, relation))
    return result
