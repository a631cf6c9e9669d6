"""Intents, facts and quantities in words, for a terminal or a page."""

from collections.abc import Sequence
from typing import Any

from mink_py.display.shown import Shown
from mink_py.results.intents.records import RESERVED
from mink_py.workings import Token


def result_rows(analysis: Shown) -> list[tuple[str, str]]:
    """A heading and a line for each intent, withheld order, fact and quantity."""
    tokens = analysis.tokens
    return [
        *(("intent", intent_line(intent)) for intent in analysis.intents),
        *(("withheld", intent_line(order)) for order in analysis.withheld),
        *(("fact", _fact(fact, tokens)) for fact in analysis.facts),
        *((quantity["kind"], _quantity(quantity, tokens)) for quantity in analysis.quantities),
    ]


def intent_line(intent: dict[str, Any]) -> str:
    """An intent or a withheld order."""
    slots = [f"{name}={value}" for name, value in intent["slots"].items()]
    slots += [f"@{name}={value}" for name, value in intent.items() if name not in RESERVED]
    call = f"{intent['name']}({', '.join(slots)})"
    return f"{call} [{intent['why']}] {intent['detail']}" if "why" in intent else call


def _fact(fact: dict[str, Any], tokens: Sequence[Token]) -> str:
    roles = (
        f"{role['role']}={tokens[role['id'] - 1].form if role['id'] else 'you'}" for role in fact["roles"]
    )
    return f"{'not ' * fact['negated']}{fact['predicate']}({', '.join(roles)})"


def _quantity(quantity: dict[str, Any], tokens: Sequence[Token]) -> str:
    first, last = quantity["span"]
    said = " ".join(token.form for token in tokens[first - 1 : last]).replace(" - ", "-")
    return f"{quantity['value']}{' s' * (quantity['kind'] == 'duration')} ({said})"
