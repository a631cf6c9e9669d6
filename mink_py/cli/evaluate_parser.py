"""`mink evaluate parser`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.options import Format


def evaluate_parser(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="CoNLL-U with the right trees.")],
    spoken: options.Spoken = False,
    gold_tags: Annotated[
        bool, typer.Option("--gold-tags", help="Parse with the files' tags, not the tagger's.")
    ] = False,
    genre: options.Genre = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
    encoding: options.Encoding = None,
) -> None:
    """Score tags and arcs: UPOS, UAS and LAS.

    The words are the files' own. Punctuation counts, and labels are compared without their subtypes.
    """
    from mink_py.evaluation.parser import gold_trees, score_engine, score_parser
    from mink_py.parsing.parser import Parser

    trees = gold_trees(files, genres=genre or (), encoding=encoding)
    if engine == "arc-eager":
        scores = score_parser(Parser.load(model), trees, spoken=spoken, gold_tags=gold_tags)
    elif gold_tags:
        raise typer.BadParameter("it is for the arc-eager engine alone", param_hint="--gold-tags")
    else:
        scores = score_engine(options.Loading(model=model, engine=engine).load(), trees, spoken=spoken)
    if output_format is Format.JSON:
        print(json.dumps({name: round(value, 2) for name, value in scores._asdict().items()}))
    else:
        print(f"{scores.sentences:,} sentences, {scores.words:,} words")
        print(f"UPOS  {scores.upos:6.2f}\nUAS   {scores.uas:6.2f}\nLAS   {scores.las:6.2f}")
