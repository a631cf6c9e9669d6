"""`mink dict learn`: a dictionary set from labelled examples."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.errors import report
from mink_py.cli.output import progress


def learn(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Rasa's YAML, Snips's JSON, a table, or a folder.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FOLDER", help="The set to write or renew.")
    ],
    text_column: labelled.TextColumn = None,
    label_column: labelled.LabelColumn = None,
    encoding: options.Encoding = None,
) -> None:
    """Learn a set that you can read and edit from examples with intents and slots."""
    from mink_py.authoring.learning.learning import STEPS, learn_set
    from mink_py.formats.annotated import read_annotated
    from mink_py.formats.columns import Wanted

    corpus = read_annotated(files, Wanted(text_column, label_column), encoding)
    labelled.report_refused(corpus.refused)
    for remark in corpus.left_out:
        report(remark)
    report(f"Learning from {len(corpus.utterances):,} examples")
    with progress("learning", STEPS) as advance:
        learned = learn_set(corpus, output, lambda: advance(1))
    for note in learned.notes:
        report(note)
    report(f"Wrote {output}. Try it: mink dict explain TEXT --dictionary {shlex.quote(str(output))}")
    raise typer.Exit(bool(corpus.refused))
