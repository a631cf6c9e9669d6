"""What a listener makes of a text, in the terms of an annotated example."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from mink_py.errors import MinkError
from mink_py.pipeline import Pipeline

# A slot's name, and where its characters start and end.
SlotSpan = tuple[str, int, int]


class Prediction(NamedTuple):
    intent: str | None
    slots: tuple[SlotSpan, ...] = ()
    why: str | None = None  # an intent was withheld


Predictor = Callable[[str], Prediction]


def predictor(mink: Pipeline) -> Predictor:
    """By `intents` alone. Several are named as Rasa names them, "a+b", so one too many is a mistake."""

    def predict(text: str) -> Prediction:
        try:
            analysis = mink(text)
        except MinkError:
            return Prediction(None, why="limit")
        if not analysis.intents:
            return Prediction(None, why=next((each["why"] for each in analysis.withheld), None))
        places = list(_places(text, [token.form for token in analysis.tokens]))
        slots = [
            (name, places[first - 1][0], places[last - 1][1])
            for intent in analysis.intents
            for name, spans in intent["spans"].items()
            for first, last in _each_span(spans)
        ]
        name = "+".join(intent["name"] for intent in analysis.intents)
        return Prediction(name, tuple(sorted(slots, key=lambda slot: slot[1:])))

    return predict


def _places(text: str, forms: Sequence[str]) -> Iterator[tuple[int, int]]:
    end = 0
    for form in forms:
        start = text.index(form, end)
        yield start, (end := start + len(form))


def _each_span(spans: list[Any]) -> list[list[int]]:
    return [spans] if isinstance(spans[0], int) else spans
