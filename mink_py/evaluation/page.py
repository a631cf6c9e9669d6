"""An evaluation of types as one HTML page, which has no script and fetches nothing."""

from collections.abc import Iterable
from html import escape
from importlib import resources
from pathlib import PurePath

from mink_py.errors import printable
from mink_py.evaluation.reports import MEASURES, describe, named_scores, score_rows, summary
from mink_py.evaluation.scores import Estimate
from mink_py.evaluation.types import Evaluation, Result

NAMED_FILES = 5

# The plot of scores, in the units of its drawing.
AXIS_LEFT, AXIS_WIDTH, BAR_HEIGHT, GROUP_HEIGHT = 130, 660, 14, 62


class Markup(str):
    """HTML. Any other string is text, and is escaped on its way into an element."""


def as_html(evaluation: Evaluation) -> str:
    style = resources.files(__package__).joinpath("page.css").read_text("utf-8")
    policy = {"http-equiv": "Content-Security-Policy"}
    head = (
        _void("meta", charset="utf-8"),
        _void("meta", name="viewport", content="width=device-width, initial-scale=1"),
        _void("meta", **policy, content="default-src 'none'; style-src 'unsafe-inline'"),
        _tag("title", f"Mink: utterance types in {_files(evaluation)}"),
        _tag("style", Markup(style)),
    )
    figures = (
        _tag("div", _tag("dt", name), _tag("dd", value)) for name, value in summary(evaluation).items()
    )
    body = (
        _tag("h1", "Utterance types"),
        _tag("p", f"{_files(evaluation)}: {describe(evaluation)}. {_options(evaluation)}"),
        _tag("dl", *figures),
        _tag("h2", "Scores"),
        _score_plot(evaluation),
        _table(*score_rows(evaluation), kind="numbers"),
        _tag("h2", "Confusion"),
        _confusion(evaluation),
        _tag("h2", "Outcomes of the dictionaries"),
        _tag("div", *(_bar(*each, evaluation.scores.macro.support) for each in evaluation.outcomes.items())),
        _tag("h2", "Errors by cause" if evaluation.errors else "No errors"),
        *_errors(evaluation),
        *_refused(evaluation),
    )
    return f"<!doctype html>\n{_tag('html', _tag('head', *head), _tag('body', *body), lang='en')}\n"


def _files(evaluation: Evaluation) -> str:
    names = [PurePath(file).name for file in evaluation.files]
    rest = f" and {len(names) - NAMED_FILES:,} more" if len(names) > NAMED_FILES else ""
    return ", ".join(names[:NAMED_FILES]) + rest


def _options(evaluation: Evaluation) -> str:
    chosen = {name: value for name, value in evaluation.options.items() if value}
    shown = (name if value is True else f"{name} {PurePath(value).name}" for name, value in chosen.items())
    return f"Options: {', '.join(shown)}."


def _score_plot(evaluation: Evaluation) -> Markup:
    groups = named_scores(evaluation)
    bottom = len(groups) * GROUP_HEIGHT
    parts = []
    for tenth in range(0, 11, 2):
        x = _x(tenth / 10)
        parts.append(_tag("line", x1=x, x2=x, y1=0, y2=bottom, kind="grid"))
        parts.append(_tag("text", f"{tenth / 10:.1f}", x=x, y=bottom + 16, kind="tick"))
    for row, (name, scores) in enumerate(groups):
        top = row * GROUP_HEIGHT + 8
        parts.append(_tag("text", name, x=AXIS_LEFT - 10, y=top + 27, kind="name"))
        for at, measure in enumerate(MEASURES):
            parts += _estimate_bar(measure, getattr(scores, measure), top + at * (BAR_HEIGHT + 2))
    box = f"0 0 {AXIS_LEFT + AXIS_WIDTH + 20} {bottom + 24}"
    caption = "Precision, recall and F of each type, with 95% bootstrap intervals"
    legend = (_tag("span", title, kind=f"key {measure}") for measure, title in MEASURES.items())
    plot = _tag("svg", _tag("title", caption), *parts, viewBox=box, role="img")
    return _tag("figure", plot, _tag("figcaption", *legend, "Whiskers are 95% bootstrap intervals."))


def _estimate_bar(measure: str, estimate: Estimate, top: int) -> list[Markup]:
    low, high, middle = _x(estimate.low), _x(estimate.high), top + BAR_HEIGHT // 2
    tip = _tag("title", f"{MEASURES[measure]} {estimate.value:.3f}")
    width = _x(estimate.value) - AXIS_LEFT
    return [
        _tag("rect", tip, x=AXIS_LEFT, y=top, width=width, height=BAR_HEIGHT, kind=measure),
        _tag("path", d=f"M{low} {middle - 4}v8m0 -4H{high}m0 -4v8", kind="whisker"),
    ]


def _x(score: float) -> int:
    return AXIS_LEFT + round(score * AXIS_WIDTH)


def _confusion(evaluation: Evaluation) -> Markup:
    confusion = evaluation.scores.confusion
    rows = [_tag("tr", *(_tag("th", name) for name in ["Label \\ answer", *next(iter(confusion.values()))]))]
    for label, counts in confusion.items():
        cells = []
        for answer, count in counts.items():
            share = count / sum(counts.values())
            content = (f"{count:,}", _tag("small", f"{share:.1%}"))
            kind = "right" if answer == label else "wrong"
            cells.append(_tag("td", *content, kind=kind, style=f"--share: {share**0.5:.2f}"))
        rows.append(_tag("tr", _tag("th", label), *cells))
    return _tag("div", _tag("table", *rows, kind="numbers heat"), kind="scroll")


def _bar(name: str, count: int, total: int) -> Markup:
    fill = _tag("span", _tag("i", style=f"width: {count / total:.1%}"), kind="track")
    return _tag("span", _tag("span", name), fill, _tag("b", f"{count:,}"), kind="bar")


def _errors(evaluation: Evaluation) -> Iterable[Markup]:
    errors = evaluation.errors
    total = sum(map(len, errors.values()))
    for cause, results in errors.items():
        table = _table(["Place", "Utterance", "Reason or meaning"], *map(_error_row, results), kind="words")
        yield _tag("details", _tag("summary", _bar(cause, len(results), total)), table)


def _error_row(result: Result) -> list[str]:
    detail = result.detail or ("" if result.confidence is None else f"confidence {result.confidence:.2f}")
    return [f"{PurePath(result.file).name}:{result.line}", result.text, detail]


def _refused(evaluation: Evaluation) -> Iterable[Markup]:
    if evaluation.refused:
        rows = ([f"{PurePath(each.name).name}:{each.line}", each.cause] for each in evaluation.refused)
        yield _tag("h2", "Refused, and not scored")
        yield _table(["Place", "Cause"], *rows, kind="words")


def _table(header: list[str], *rows: list[str], kind: str) -> Markup:
    body = (_tag("tr", *(_tag("td", cell) for cell in row)) for row in rows)
    table = _tag("table", _tag("tr", *(_tag("th", cell) for cell in header)), *body, kind=kind)
    return _tag("div", table, kind="scroll")


def _tag(element: str, /, *children: str, **attributes: object) -> Markup:
    inner = "".join(child if isinstance(child, Markup) else escape(printable(child)) for child in children)
    return Markup(f"{_void(element, **attributes)}{inner}</{element}>")


def _void(element: str, /, **attributes: object) -> Markup:
    """An opening tag. The attribute `kind` is its class."""
    pairs = (("class" if name == "kind" else name, escape(str(value))) for name, value in attributes.items())
    written = "".join(f' {name}="{value}"' for name, value in pairs)
    return Markup(f"<{element}{written}>")
