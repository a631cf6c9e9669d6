"""`mink evaluate strategies`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.options import Format


def evaluate_strategies(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="CoNLL-U with trees. By default EWT dev.")
    ] = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    encoding: options.Encoding = None,
) -> None:
    """Compare the shift-reduce strategies: mean stack size, and mean wait before a word is connected."""
    from mink_py.datasets import corpora
    from mink_py.evaluation.parser import gold_trees
    from mink_py.evaluation.strategies import score_strategies

    scores = score_strategies(gold_trees(files or corpora.files("ewt", "dev"), encoding=encoding))
    if output_format is Format.JSON:
        print(json.dumps(scores))
        return
    print(
        f"{scores['derived']:,} of {scores['sentences']:,} sentences derive, with {scores['words']:,} words"
    )
    print("Strategy   Mean stack  Mean wait")
    for name, means in scores["strategies"].items():
        print(f"{name:<9}  {means['stack']:10.2f}  {means['wait']:9.2f}")
