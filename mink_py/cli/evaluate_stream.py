"""`mink evaluate stream`."""

from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.options import Format
from mink_py.cli.output import open_output, progress
from mink_py.errors import MinkError, import_extra

PLOT_FORMATS = ("png", "svg", "pdf")


def evaluate_stream(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...", help="CoNLL-U, or folders of it. By default GUM dev and more-dev."
        ),
    ] = None,
    spoken: options.Spoken = False,
    genre: options.Genre = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Plot the guess at each tenth: PNG, SVG or PDF.")
    ] = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    output: options.Output = None,
    loading: options.Loading = options.LOADING,
    encoding: options.Encoding = None,
) -> None:
    """Score a stream: how late its events come, how often they are replaced, its guesses and boundaries."""
    from mink_py.evaluation import stream_report
    from mink_py.evaluation.boundaries import BoundaryScores, read_documents
    from mink_py.evaluation.stream import StreamScores
    from mink_py.files.atomic import write_atomically
    from mink_py.formats.jsonl import json_line

    plot_format = plot_format_of(plot)
    paths = _paths(files or [])
    labelled.keep_inputs(list(map(str, paths)), output)
    genres = genre or ()
    documents = list(read_documents(paths, spoken=spoken, genres=genres, encoding=encoding))
    if not documents:
        raise MinkError("there are no sentences to score" + (" in those genres" if genres else ""))

    mink = loading.load()
    events, boundaries = StreamScores(), BoundaryScores()
    with open_output(output) as out, write_atomically(plot) if plot else nullcontext() as picture:
        with progress("Streaming", sum(map(len, documents))) as advance:
            for document in documents:
                for words in document:
                    events.hear(mink, words)
                    advance(1)
                boundaries.hear(mink, document)
        scores = {**events.to_dict(), "boundaries": boundaries.to_dict()}
        if picture:
            stream_report.plot(scores, picture, plot_format)
        out.write(json_line(scores) if output_format is Format.JSON else stream_report.as_text(scores))


def plot_format_of(plot: Path | None) -> str:
    """A plot that cannot be made is refused before the work is done."""
    plot_format = plot.suffix.lower().removeprefix(".") if plot else ""
    if plot:
        if plot_format not in PLOT_FORMATS:
            raise typer.BadParameter("name it .png, .svg or .pdf", param_hint="--plot")
        import_extra("matplotlib", extra="plot", purpose="--plot")
    return plot_format


def _paths(given: list[Path]) -> list[Path]:
    from mink_py.datasets import corpora

    if not given:
        return corpora.files("gum", "dev") + corpora.files("gum", "more-dev")
    return [file for path in given for file in (sorted(path.glob("*.conllu")) if path.is_dir() else [path])]
