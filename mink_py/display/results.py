"""Intents, facts and quantities in words, for a terminal or a page."""

from collections.abc import Mapping, Sequence
from typing import Any

from mink_py.display.shown import Shown
from mink_py.results.intents.reasons import spoken
from mink_py.results.intents.records import RESERVED
from mink_py.workings import Token


def result_rows(analysis: Shown) -> list[tuple[str, str]]:
    """A heading and a line for each intent, withheld order, fact and quantity."""
    return [
        *(("intent", intent_line(intent)) for intent in analysis.intents),
        *(("withheld", intent_line(order)) for order in analysis.withheld),
        *fact_rows(analysis),
    ]


def fact_rows(analysis: Shown) -> list[tuple[str, str]]:
    tokens = analysis.tokens
    return [
        *(("fact", _fact(fact, tokens)) for fact in analysis.facts),
        *((quantity["kind"], _quantity(quantity, tokens)) for quantity in analysis.quantities),
    ]


def intent_line(intent: dict[str, Any]) -> str:
    """An intent or a withheld order."""
    slots = [f"{name}={value}" for name, value in values_of(intent).items()]
    call = f"{intent['name']}({', '.join(slots)})"
    return f"{call} [{intent['why']}] {intent['detail']}" if "why" in intent else call


def slot_rows(intent: dict[str, Any], tokens: Sequence[Token]) -> list[tuple[str, str | None, str | None]]:
    """Each slot with its value and its words. An open one has no value, and a constant no words."""
    values, spans = values_of(intent), intent["spans"]
    return [
        (
            name,
            str(values[name]) if name in values else None,
            _said(spans[name], tokens) if name in spans else None,
        )
        for name in dict.fromkeys([*values, *spans, *intent.get("missing", ())])
    ]


def values_of(intent: Mapping[str, Any]) -> dict[str, Any]:
    """Its slots, and as `@name` the fields beside them."""
    return {**intent["slots"], **{f"@{name}": each for name, each in intent.items() if name not in RESERVED}}


def _said(span: Sequence[int], tokens: Sequence[Token]) -> str:
    return spoken([token.form for token in tokens[span[0] - 1 : span[1]]]).replace(" - ", "-")


def _fact(fact: dict[str, Any], tokens: Sequence[Token]) -> str:
    roles = (
        f"{role['role']}={tokens[role['id'] - 1].form if role['id'] else 'you'}" for role in fact["roles"]
    )
    return f"{'not ' * fact['negated']}{fact['predicate']}({', '.join(roles)})"


def _quantity(quantity: dict[str, Any], tokens: Sequence[Token]) -> str:
    said = _said(quantity["span"], tokens)
    return f"{quantity['value']}{' s' * (quantity['kind'] == 'duration')} ({said})"
