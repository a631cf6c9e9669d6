"""The scores of `mink evaluate stream` as text and as a plot."""

from typing import Any, BinaryIO

from mink_py.errors import printable
from mink_py.evaluation.plots import drawing

Scores = dict[str, Any]

BAR_WIDTH = 40
LATENESS = {
    "arc": "arcs, after the later of their two words",
    "category": "final categories, after their word",
    "guess": "the lasting guess, from the start",
}


def as_text(scores: Scores) -> str:
    classified = sum(scores["classified"].values())
    lines = [
        f"{scores['utterances']:,} utterances, {scores['words']:,} words, {classified:,} classified",
        "",
        f"{'Words late':<44}{'mean':>6}{'median':>8}{'only at the end':>17}",
    ]
    for kind, label in LATENESS.items():
        late = scores["words_late"][kind]
        figures = f"{_figure(late['mean'], '.2f'):>6}{_figure(late['median'], 'g'):>8}"
        lines.append(f"  {label:<42}{figures}{_percent(late['at_end']):>17}")
    lines += ["", "Edit overhead: events that were later replaced"]
    lines += [f"  {kind:<16}{_percent(share):>7}" for kind, share in scores["edit_overhead"].items()]
    early = scores["guess_after_three_words"]
    lines += ["", "The guess after three words agrees with the verdict"]
    for name, share in early["types"].items():
        lines.append(f"  {printable(name):<16}{_percent(share):>7}  of {scores['classified'][name]:,}")
    lines += [f"  {'macro average':<16}{_percent(early['macro']):>7}"]
    lines += ["", "The guess at each tenth of the utterance, macro average"]
    for tenth, agreement in enumerate(scores["guess_by_tenth"], 1):
        bar = "█" * round(BAR_WIDTH * (agreement["macro"] or 0))
        lines.append(f"  {tenth:>2}/10  {bar:·<{BAR_WIDTH}}{_percent(agreement['macro']):>8}")
    found = scores["boundaries"]
    lines += [
        "",
        f"Boundaries, with each document run together (documents: {found['documents']:,})",
        f"  precision  {_figure(found['precision'], '.3f')}  {found['right']:,} of {found['found']:,} found",
        f"  recall     {_figure(found['recall'], '.3f')}  {found['right']:,} of {found['gold']:,}",
        f"  F          {_figure(found['f'], '.3f')}",
    ]
    return "\n".join(lines) + "\n"


def plot(scores: Scores, file: BinaryIO, format: str) -> None:
    """The guess's agreement at each tenth, for each type and on average. It needs the `plot` extra."""
    from matplotlib.ticker import PercentFormatter

    tenths = scores["guess_by_tenth"]
    heard = [tenth / 10 for tenth in range(1, 11)]
    with drawing(file, format) as axes:
        for name, count in scores["classified"].items():
            shares = [tenth["types"][name] for tenth in tenths]
            axes.plot(heard, shares, marker=".", linewidth=1, label=f"{name} ({count:,})")
        axes.plot(heard, [tenth["macro"] for tenth in tenths], "ko-", label="macro average")
        axes.set(xlabel="Share of the utterance heard", ylabel="Guess agrees with the verdict")
        axes.set(xticks=heard, ylim=(0, 1.02))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(PercentFormatter(1, decimals=0))
        axes.grid(alpha=0.3)
        axes.legend(loc="lower right")


def _figure(value: float | None, style: str) -> str:
    return "–" if value is None else format(value, style)


def _percent(share: float | None) -> str:
    return _figure(share, ".1%")
