"""`mink evaluate types`."""

from enum import StrEnum
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.errors import report
from mink_py.cli.output import open_output, progress


class ReportFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"
    CSV = "csv"


SUFFIXES = {".htm": ReportFormat.HTML} | {f".{each}": each for each in ReportFormat}


def evaluate_types(
    files: Annotated[
        list[str],
        typer.Argument(metavar="FILE...", help="CSV, TSV, .xlsx, JSON, or CoNLL-U with `# s_type`."),
    ],
    spoken: options.Spoken = False,
    min_f: Annotated[
        float | None, typer.Option(min=0, max=1, metavar="F", help="Exit with 1 if macro F is below this.")
    ] = None,
    output_format: Annotated[
        ReportFormat | None, typer.Option("--format", help="By default text, or what --output's suffix says.")
    ] = None,
    output: options.Output = None,
    examples: Annotated[
        int, typer.Option(min=0, metavar="N", help="How many errors of each cause the text shows.")
    ] = 3,
    text_column: labelled.TextColumn = None,
    label_column: labelled.LabelColumn = None,
    renamed: labelled.Map = None,
    loading: options.Loading = options.LOADING,
    encoding: options.Encoding = None,
) -> None:
    """Score utterance types: precision, recall and F, with the errors by cause."""
    from mink_py.evaluation import page, reports, types
    from mink_py.formats.columns import Wanted
    from mink_py.formats.labelled import read_labelled
    from mink_py.formats.labels import Labels
    from mink_py.pipeline import types_of

    labelled.keep_inputs(files, output)
    mink = loading.load()
    labels = Labels(types_of(mink), labelled.renamings(renamed))
    data = read_labelled(files, labels, Wanted(text_column, label_column), encoding)
    writers = {"json": reports.as_json, "html": page.as_html, "csv": reports.as_csv}
    chosen = output_format or SUFFIXES.get(output.suffix.lower() if output else "", ReportFormat.TEXT)
    with open_output(output) as file:
        with progress("Analysing", len(data.examples)) as advance:
            evaluation = types.evaluate_types(mink, data, spoken=spoken, advance=advance)
        file.write(
            writers[chosen](evaluation) if chosen in writers else reports.as_text(evaluation, examples)
        )
    labelled.report_refused(evaluation.refused)
    macro_f = evaluation.scores.macro.f.value
    too_low = min_f is not None and not round(macro_f, 9) >= min_f
    if too_low:
        report(f"macro F is {macro_f:.4f}, below --min-f {min_f}")
    if too_low or evaluation.refused:
        raise typer.Exit(1)
