"""`mink evaluate adjoining`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.errors import report
from mink_py.cli.options import Format
from mink_py.cli.output import progress

_ROW = "{:<14}  {:>11}  {:>8}  {:>6}  {:>9}  {:>6}  {:>8}"


def evaluate_adjoining(
    folder: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FOLDER]",
            exists=True,
            file_okay=False,
            help="Bracketed trees, in the folders train, dev and test. By default gum-const.",
        ),
    ] = None,
    beam: Annotated[int, typer.Option(min=1, max=1000, metavar="N", help="How many trees are kept.")] = 32,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    encoding: options.Encoding = None,
) -> None:
    """Compare no adjoining, non-monotonic and monotonic adjoining on phrase-structure trees.

    Each grammar is learned from train. Coverage is measured on dev, and labelled brackets on test.
    """
    from mink_py_experiments.adjoining import Treebank, read_parse_trees, run

    from mink_py.connected.grammar import Adjoining
    from mink_py.datasets import corpora

    paths = [[folder / split] if folder else corpora.files("gum-const", split) for split in Treebank._fields]
    treebank = Treebank(*(read_parse_trees(each, encoding) for each in paths))
    sentences = {split: len(trees) for split, trees in treebank._asdict().items()}
    report("Sentences: " + ", ".join(f"{count:,} in {split}" for split, count in sentences.items()))
    results = {}
    with progress("Training and parsing", len(Adjoining) * len(treebank.test)) as advance:
        for adjoining in Adjoining:
            results[adjoining.value] = run(treebank, adjoining, beam, advance)
    if output_format is Format.JSON:
        grammars = {name: result._asdict() for name, result in results.items()}
        print(json.dumps({"sentences": sentences, "beam": beam, "adjoining": grammars}))
        return
    print(_ROW.format("Adjoining", "Chain types", "Coverage", "Recall", "Precision", "F", "Unparsed"))
    for name, (chain_types, *shares, unparsed) in results.items():
        print(_ROW.format(name, f"{chain_types:,}", *(f"{share:.2f}" for share in shares), unparsed))
