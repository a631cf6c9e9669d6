"""`mink dict learn`: a dictionary set from labelled examples."""

import shlex
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.errors import report
from mink_py.cli.options import Format
from mink_py.cli.output import progress

# Each fold is learned anew, so a larger corpus is cut into fewer, and of the largest only one is tried.
FEW_EXAMPLES, MANY_EXAMPLES = 250, 1_000


def learn(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Rasa's YAML, Snips's JSON, a table, or a folder.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FOLDER", help="The set to write, or to renew.")
    ],
    folds: Annotated[
        int | None,
        typer.Option("--folds", min=0, max=20, metavar="N", help="For the report; 0 leaves it out."),
    ] = None,
    text_column: labelled.TextColumn = None,
    label_column: labelled.LabelColumn = None,
    encoding: options.Encoding = None,
    format: Annotated[Format, typer.Option("--format", help="Of the report.")] = Format.TEXT,
) -> None:
    """Learn a set that you can read and edit from examples with intents and slots."""
    from mink_py.authoring.learning.learning import STEPS, learn_set, learned_pipeline
    from mink_py.cli.dictionary_output import say
    from mink_py.evaluation.learning import reports
    from mink_py.evaluation.learning.predictions import predictor
    from mink_py.evaluation.learning.validation import FOLDS, cross_validate
    from mink_py.formats.annotated import read_annotated
    from mink_py.formats.columns import Wanted
    from mink_py.formats.jsonl import json_line

    if folds == 1:
        raise typer.BadParameter("it takes 2 to cross-validate, or 0 for no report", param_hint="--folds")
    corpus = read_annotated(files, Wanted(text_column, label_column), encoding)
    labelled.report_refused(corpus.refused)
    for remark in corpus.left_out:
        report(remark)
    size = len(corpus.utterances)
    with _steps(f"Learning from {size:,} examples", STEPS) as advance:
        learned = learn_set(corpus, output, advance)
    for note in learned.notes:
        report(note)
    name = shlex.quote(str(output if output.is_absolute() else f"./{output}"))
    report(f"Wrote {name}. Try it: mink dict explain TEXT --dictionary {name}")
    if folds != 0:
        rounds = 1 if folds is None and size > MANY_EXAMPLES else None
        folds = folds or (3 if FEW_EXAMPLES < size <= MANY_EXAMPLES else FOLDS)
        with _steps("Cross-validating", rounds or folds) as advance:
            result = cross_validate(
                corpus,
                lambda part: predictor(learned_pipeline(part)),
                folds,
                lambda _: advance(),
                rounds=rounds,
            )
        if format is Format.JSON:
            sys.stdout.write(json_line(reports.as_record(result)))
        else:
            say(*reports.as_text(result).splitlines())
    raise typer.Exit(bool(corpus.refused))


@contextmanager
def _steps(label: str, total: int) -> Iterator[Callable[[], None]]:
    """A bar on a terminal, and lines in a log."""
    done = count(1)
    if sys.stderr.isatty():
        with progress(label, total) as advance:
            yield lambda: advance(1)
    else:
        yield lambda: report(f"{label}: step {next(done)} of {total}")
