"""An analysis as HTML that has no script and fetches nothing: for a notebook, a page or the workbench."""

from collections.abc import Iterable, Sequence
from functools import cache
from importlib import resources
from typing import Any

from mink_py.display.diagram import draw
from mink_py.display.markup import Markup, page_head, tag
from mink_py.display.results import fact_rows, slot_rows
from mink_py.display.shown import Shown
from mink_py.display.text import explanation
from mink_py.workings import Stop, Token

PAGE_FOOTER = "</body>\n</html>\n"
_PAGE_STYLE = """
:root { color-scheme: light dark; }
body { max-width: 72rem; margin: 0 auto; padding: 0 1rem; }
body > .mink { padding: 1.5rem 0; border-bottom: 1px solid var(--mink-line); }
"""


@cache
def style() -> Markup:
    return Markup(resources.files(__package__).joinpath("picture.css").read_text("utf-8"))


def page_header() -> str:
    head = page_head("Mink", style(), Markup(_PAGE_STYLE))
    return f'<!doctype html>\n<html lang="en">\n{head}\n<body>\n'


def with_style(analysis: Shown) -> str:
    return tag("style", style()) + picture(analysis)


def picture(analysis: Shown) -> Markup:
    steps, stops = analysis.workings
    at_fault = set() if analysis.meaning else {word for stop in stops.values() for word in stop.words}
    readings = [
        (type, tag("code", meaning) if meaning else _stopped(analysis, type, stops[type]))
        for type, meaning in analysis.readings.items()
        if meaning or type in stops
    ]
    return figure(
        tag("p", " ".join(analysis.text.split()), kind="mink-text"),
        verdict(analysis.type, _detail(analysis), "mink-decided" if analysis.source else "mink-refused"),
        tag("p", analysis.note, kind="mink-aside") if analysis.note else "",
        *(_order(each, analysis.tokens) for each in (*analysis.intents, *analysis.withheld)),
        _results(analysis),
        draw(analysis.tokens, steps, at_fault=at_fault) if analysis.tokens else "",
        listing(readings),
    )


def refusal(message: str) -> Markup:
    """Keeps the place of an utterance that could not be analysed."""
    return figure(verdict("error", message, "mink-error"))


def figure(*parts: str) -> Markup:
    return tag("div", *parts, kind="mink")


def verdict(name: str, detail: str, kind: str) -> Markup:
    return tag("p", tag("b", name), " ", tag("span", detail), kind=f"mink-verdict {kind}")


def listing(rows: Iterable[tuple[str, str]]) -> Markup:
    return tag("dl", *(part for name, value in rows for part in (tag("dt", name), tag("dd", value))))


def _order(order: dict[str, Any], tokens: Sequence[Token]) -> Markup:
    """An intent or a withheld order, with the words of each slot."""
    why = order.get("why")
    label = f"withheld: {why}" if why else "query" if order.get("query") else "intent"
    slots = [
        (
            name,
            Markup(
                " ".join([tag("code", "?" if value is None else value), tag("q", words) if words else ""])
            ),
        )
        for name, value, words in slot_rows(order, tokens)
    ]
    heading = tag(
        "p", tag("b", label), " ", tag("code", order["name"]), " ", tag("span", order.get("detail", ""))
    )
    return tag("div", heading, listing(slots), kind=f"mink-order {'mink-withheld' if why else 'mink-intent'}")


def _results(analysis: Shown) -> str:
    rows = [(name, tag("code", line)) for name, line in fact_rows(analysis)]
    return tag("div", listing(rows), kind="mink-results") if rows else ""


def _detail(analysis: Shown) -> str:
    return tag("code", analysis.meaning) if analysis.meaning else explanation(analysis)


def _stopped(analysis: Shown, type: str, stop: Stop) -> Markup:
    where = (
        ("stopped at ", tag("mark", analysis.tokens[min(stop.words) - 1].form), ": ") if stop.words else ()
    )
    return tag("span", *where, stop.cause.removeprefix(f"the {type} dictionary "), kind="mink-aside")
