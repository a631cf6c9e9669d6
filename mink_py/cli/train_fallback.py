"""`mink train-fallback`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.errors import report


def train_fallback(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="PATH", help="Where the classifier goes.")
    ],
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="Labels, as for `mink evaluate types`. With none, it rebuilds the shipped classifier.",
        ),
    ] = None,
    text_column: labelled.TextColumn = None,
    label_column: labelled.LabelColumn = None,
    renamed: labelled.Map = None,
    dictionary: options.Dictionary = "english",
    model: options.Model = None,
    encoding: options.Encoding = None,
) -> None:
    """Train a classifier of types on your labels, for use with --fallback-model."""
    from mink_py.files.atomic import write_atomically
    from mink_py.formats.columns import Wanted
    from mink_py.formats.labelled import read_labelled
    from mink_py.formats.labels import Labels
    from mink_py.pipeline import types_of
    from mink_py.semantics.fallback import model_file
    from mink_py.training.fallback import own_labels, shipped

    labelled.keep_inputs(files or [], output)
    mink = options.Loading(dictionary, model).load()
    labels = Labels(types_of(mink), labelled.renamings(renamed), open_ended=True)
    data = read_labelled(files or [], labels, Wanted(text_column, label_column), encoding)
    if data.refused:
        labelled.report_refused(data.refused)
        raise typer.Exit(1)
    # Opened first, so that a path that cannot be written is refused before the long part.
    with write_atomically(output) as file:
        if files:
            counts = Counter(example.type for example in data.examples).most_common(own_labels.MOST_TYPES)
            listed = ", ".join(f"{count:,} {type}" for type, count in counts)
            report(f"Read {listed}" + f"; skipped {data.skipped:,}" * bool(data.skipped))
            classifier, accuracy = own_labels.train(mink, data.examples)
            report(f"Accuracy by cross-validation: {accuracy:.1%}")
        else:
            classifier = shipped.train_shipped(mink, report)
        model_file.write_classifier(classifier, file)
    report(f"Wrote {output}")
