"""Facts and quantities in words, for a terminal or a page."""

from collections.abc import Sequence
from typing import Any

from mink_py.display.shown import Shown
from mink_py.workings import Token


def result_rows(analysis: Shown) -> list[tuple[str, str]]:
    """A heading and a line for each fact and each quantity."""
    tokens = analysis.tokens
    return [
        *(("fact", _fact(fact, tokens)) for fact in analysis.facts),
        *((quantity["kind"], _quantity(quantity, tokens)) for quantity in analysis.quantities),
    ]


def _fact(fact: dict[str, Any], tokens: Sequence[Token]) -> str:
    roles = (
        f"{role['role']}={tokens[role['id'] - 1].form if role['id'] else 'you'}" for role in fact["roles"]
    )
    return f"{'not ' * fact['negated']}{fact['predicate']}({', '.join(roles)})"


def _quantity(quantity: dict[str, Any], tokens: Sequence[Token]) -> str:
    first, last = quantity["span"]
    said = " ".join(token.form for token in tokens[first - 1 : last]).replace(" - ", "-")
    return f"{quantity['value']}{' s' * (quantity['kind'] == 'duration')} ({said})"
