"""The options of the commands that read labelled utterances."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli.errors import report

if TYPE_CHECKING:
    from mink_py.files.decoding import InputError

MOST_REPORTED = 20

TextColumn = Annotated[
    str | None,
    typer.Option("--text-column", metavar="NAME|NUMBER", help="Where the text is, if it is not found."),
]
LabelColumn = Annotated[
    str | None,
    typer.Option("--label-column", metavar="NAME|NUMBER", help="Where the label is, if it is not found."),
]
Map = Annotated[
    list[str] | None,
    typer.Option("--map", metavar="LABEL=TYPE", help="A label's type, or `skip`. Repeatable."),
]


def renamings(pairs: list[str] | None) -> dict[str, str]:
    renamed = {}
    for pair in pairs or ():
        label, _, type = pair.rpartition("=")
        if not (label.strip() and type.strip()):
            raise typer.BadParameter("write LABEL=TYPE, as in 'order=command'", param_hint="--map")
        renamed[label] = type
    return renamed


def keep_inputs(files: Sequence[str], output: Path | None) -> None:
    """Labels and recordings are costly to make, so nothing is written over them."""
    if output and output.is_file() and any(Path(file).exists() and output.samefile(file) for file in files):
        raise typer.BadParameter("it is one of the input files; choose another", param_hint="--output")


def report_refused(refused: Sequence["InputError"]) -> None:
    for error in refused[:MOST_REPORTED]:
        report(error)
    if len(refused) > MOST_REPORTED:
        report(f"… and {len(refused) - MOST_REPORTED:,} more were refused")
