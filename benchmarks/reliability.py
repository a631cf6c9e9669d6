"""The fallback's reliability plot: how often its answers are right, by the confidence that it gives them.

    python benchmarks/reliability.py [--plot docs/reliability.svg] [--fallback-model PATH] [--split NAME]...

It needs GUM, of which the classifier has seen nothing, and the `plot` extra for the picture. Unless some are
named, every split is scored, as written and as spoken. An answer on a fragment counts as wrong.
"""

import argparse
from itertools import pairwise
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from scipy.stats import binomtest

import mink_py
from mink_py.datasets import corpora
from mink_py.evaluation.types import TypeResult, evaluate_types
from mink_py.formats.labelled import read_labelled
from mink_py.formats.labels import Labels
from mink_py.pipeline import types_of

EDGES = (0.5, 0.7, 0.8, 0.9, 1.0)
# With `minimal`, nearly every utterance falls to the classifier. With `english`, only the hardest do.
DICTIONARIES = ("english", "minimal")


class Band(NamedTuple):
    """The answers whose confidence is in one range."""

    name: str
    answers: int
    claimed: float
    right: float
    low: float
    high: float


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("--plot", type=Path)
    options.add_argument("--fallback-model", type=Path)
    options.add_argument("--split", action="append", choices=corpora.find("gum").splits)
    arguments = options.parse_args()
    files = [file for split in arguments.split or [None] for file in corpora.files("gum", split)]
    curves = {name: bands(answers(files, name, arguments.fallback_model)) for name in DICTIONARIES}
    print("| Dictionary | Confidence | Answers | Claimed | Right (95% interval) |\n" + "|---" * 5 + "|")
    for dictionary, curve in curves.items():
        for band in curve:
            right = f"{band.right:.2f} ({band.low:.2f}–{band.high:.2f})"
            print(f"| `{dictionary}` | {band.name} | {band.answers:,} | {band.claimed:.2f} | {right} |")
    if arguments.plot:
        plot(curves, arguments.plot)


def answers(files: list[Path], dictionary: str, fallback: Path | None) -> list[TypeResult]:
    mink = mink_py.load(dictionary=dictionary, fallback=fallback or True)
    data = read_labelled(files, Labels(types_of(mink)))
    runs = (evaluate_types(mink, data, spoken=spoken).results for spoken in (False, True))
    return [result for results in runs for result in results if result.source == "model"]


def bands(results: list[TypeResult]) -> list[Band]:
    curve = []
    for low, high in pairwise(EDGES):
        if inside := [result for result in results if low <= result.confidence < high]:
            right = binomtest(sum(result.cause is None for result in inside), len(inside))
            claimed, interval = (
                fmean(result.confidence for result in inside),
                right.proportion_ci(method="wilson"),
            )
            curve.append(Band(f"{low} to {high}", len(inside), claimed, right.statistic, *interval))
    return curve


def plot(curves: dict[str, list[Band]], path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context({"svg.hashsalt": "mink", "svg.fonttype": "none"}):
        figure = Figure(figsize=(5.5, 4.2), layout="constrained")
        axes = figure.subplots()
        axes.plot([0.5, 1], [0.5, 1], ":", color="grey", label="as claimed")
        for dictionary, curve in curves.items():
            _, counts, claimed, right, _, _ = zip(*curve, strict=True)
            errors = [[band.right - band.low for band in curve], [band.high - band.right for band in curve]]
            label = f"after {dictionary} ({sum(counts):,} answers)"
            axes.errorbar(claimed, right, errors, marker="o", capsize=3, label=label)
        axes.set(
            xlabel="Confidence", ylabel="Share of answers that are right", xlim=(0.5, 1.01), ylim=(0.2, 1.01)
        )
        axes.grid(alpha=0.3)
        axes.legend(loc="lower right")
        figure.savefig(path, metadata={"Date": None} if path.suffix == ".svg" else None)


if __name__ == "__main__":
    main()
