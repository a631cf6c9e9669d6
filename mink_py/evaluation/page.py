"""An evaluation of types as one HTML page, which has no script and fetches nothing."""

from collections.abc import Iterable
from importlib import resources
from pathlib import PurePath

from mink_py.display.markup import Markup, page_head, tag
from mink_py.evaluation.reports import MEASURES, describe, named_scores, score_rows, summary
from mink_py.evaluation.scores import Estimate
from mink_py.evaluation.types import Evaluation, TypeResult
from mink_py.files.naming import with_folder

NAMED_FILES = 5

# The plot of scores, in the units of its drawing.
AXIS_LEFT, AXIS_WIDTH, BAR_HEIGHT, GROUP_HEIGHT = 130, 660, 14, 62


def as_html(evaluation: Evaluation) -> str:
    style = resources.files(__package__).joinpath("page.css").read_text("utf-8")
    head = page_head(f"Mink: utterance types in {_files(evaluation)}", Markup(style))
    figures = (tag("div", tag("dt", name), tag("dd", value)) for name, value in summary(evaluation).items())
    body = (
        tag("h1", "Utterance types"),
        tag("p", f"{_files(evaluation)}: {describe(evaluation)}. {_options(evaluation)}"),
        tag("dl", *figures),
        tag("h2", "Scores"),
        _score_plot(evaluation),
        _table(*score_rows(evaluation), kind="numbers"),
        tag("h2", "Confusion"),
        _confusion(evaluation),
        tag("h2", "Outcomes of the dictionaries"),
        tag("div", *(_bar(*each, evaluation.scores.macro.support) for each in evaluation.outcomes.items())),
        tag("h2", "Errors by cause" if evaluation.errors else "No errors"),
        *_errors(evaluation),
        *_refused(evaluation),
    )
    return f"<!doctype html>\n{tag('html', head, tag('body', *body), lang='en')}\n"


def _files(evaluation: Evaluation) -> str:
    names = [with_folder(file) for file in evaluation.files]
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
        parts.append(tag("line", x1=x, x2=x, y1=0, y2=bottom, kind="grid"))
        parts.append(tag("text", f"{tenth / 10:.1f}", x=x, y=bottom + 16, kind="tick"))
    for row, (name, scores) in enumerate(groups):
        top = row * GROUP_HEIGHT + 8
        parts.append(tag("text", name, x=AXIS_LEFT - 10, y=top + 27, kind="name"))
        for at, measure in enumerate(MEASURES):
            parts += _estimate_bar(measure, getattr(scores, measure), top + at * (BAR_HEIGHT + 2))
    box = f"0 0 {AXIS_LEFT + AXIS_WIDTH + 20} {bottom + 24}"
    caption = "Precision, recall and F of each type, with 95% intervals"
    legend = (tag("span", title, kind=f"key {measure}") for measure, title in MEASURES.items())
    plot = tag("svg", tag("title", caption), *parts, viewBox=box, role="img")
    return tag("figure", plot, tag("figcaption", *legend, "Whiskers are 95% intervals."))


def _estimate_bar(measure: str, estimate: Estimate, top: int) -> list[Markup]:
    low, high, middle = _x(estimate.low), _x(estimate.high), top + BAR_HEIGHT // 2
    tip = tag("title", f"{MEASURES[measure]} {estimate.value:.3f}")
    width = _x(estimate.value) - AXIS_LEFT
    return [
        tag("rect", tip, x=AXIS_LEFT, y=top, width=width, height=BAR_HEIGHT, kind=measure),
        tag("path", d=f"M{low} {middle - 4}v8m0 -4H{high}m0 -4v8", kind="whisker"),
    ]


def _x(score: float) -> int:
    return AXIS_LEFT + round(score * AXIS_WIDTH)


def _confusion(evaluation: Evaluation) -> Markup:
    confusion = evaluation.scores.confusion
    rows = [tag("tr", *(tag("th", name) for name in ["Label \\ answer", *next(iter(confusion.values()))]))]
    for label, counts in confusion.items():
        cells = []
        for answer, count in counts.items():
            share = count / sum(counts.values())
            content = (f"{count:,}", tag("small", f"{share:.1%}"))
            kind = "right" if answer == label else "wrong"
            cells.append(tag("td", *content, kind=kind, style=f"--share: {share**0.5:.2f}"))
        rows.append(tag("tr", tag("th", label), *cells))
    return tag("div", tag("table", *rows, kind="numbers heat"), kind="scroll")


def _bar(name: str, count: int, total: int) -> Markup:
    fill = tag("span", tag("i", style=f"width: {count / total:.1%}"), kind="track")
    return tag("span", tag("span", name), fill, tag("b", f"{count:,}"), kind="bar")


def _errors(evaluation: Evaluation) -> Iterable[Markup]:
    errors = evaluation.errors
    total = sum(map(len, errors.values()))
    for cause, results in errors.items():
        table = _table(["Place", "Utterance", "Reason or meaning"], *map(_error_row, results), kind="words")
        yield tag("details", tag("summary", _bar(cause, len(results), total)), table)


def _error_row(result: TypeResult) -> list[str]:
    detail = result.detail or ("" if result.confidence is None else f"confidence {result.confidence:.2f}")
    return [f"{with_folder(result.file)}:{result.line}", result.text, detail]


def _refused(evaluation: Evaluation) -> Iterable[Markup]:
    if evaluation.refused:
        rows = ([f"{with_folder(each.name)}:{each.line}", each.cause] for each in evaluation.refused)
        yield tag("h2", "Refused, and not scored")
        yield _table(["Place", "Cause"], *rows, kind="words")


def _table(header: list[str], *rows: list[str], kind: str) -> Markup:
    body = (tag("tr", *(tag("td", cell) for cell in row)) for row in rows)
    table = tag("table", tag("tr", *(tag("th", cell) for cell in header)), *body, kind=kind)
    return tag("div", table, kind="scroll")
