"""`mink stream`."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.analyze import AnalysisFormat


class StreamInput(StrEnum):
    text = "text"
    json = "json"
    conllu = "conllu"
    table = "table"
    subtitles = "subtitles"


SUFFIXES = {
    ".json": StreamInput.json,
    ".jsonl": StreamInput.json,
    ".ndjson": StreamInput.json,
    ".conllu": StreamInput.conllu,
}

EventFormat = Annotated[
    AnalysisFormat,
    typer.Option(help="json has one line for each event; conllu has only the finished utterances."),
]
Segment = Annotated[bool, typer.Option("--segment", help="Find where utterances end.")]


def stream(
    texts: Annotated[list[str] | None, typer.Argument(metavar="TEXT", help="One utterance each.")] = None,
    files: Annotated[
        list[Path] | None, typer.Option("--file", metavar="PATH", help="Read this file. May be repeated.")
    ] = None,
    input: Annotated[
        StreamInput | None,
        typer.Option(help="json is words, revokes and hypotheses. By default, what the content says."),
    ] = None,
    text_column: labelled.TextColumn = None,
    segment: Segment = False,
    encoding: options.Encoding = None,
    format: EventFormat = AnalysisFormat.text,
    output: options.Output = None,
    loading: options.Loading = options.LOADING,
) -> None:
    """Understand words as they arrive: arcs, categories, meanings and a guess at the type.

    With no TEXT and no file, read standard input. A newline ends the utterance, unless --segment is given.
    """
    from mink_py.cli.live import sources
    from mink_py.cli.live.session import open_session
    from mink_py.formats.kinds import Kind
    from mink_py.formats.utterances import Inputs

    paths = files or ([] if texts else [Path("-")])
    kinds = [input or SUFFIXES.get(path.suffix.lower(), StreamInput.text) for path in paths]
    if texts and input not in (None, StreamInput.text):
        raise typer.BadParameter(f"TEXT cannot be read as {input}; use --file or standard input")
    if StreamInput.json in kinds:
        refuse_final_format(format, segment)
    Inputs([], paths).size()  # refuses a missing file before any output
    labelled.keep_inputs(list(map(str, paths)), output)

    typed = Path("-") in paths and sys.stdin is not None and sys.stdin.isatty()
    by_key = typed and os.name == "posix" and input in (None, StreamInput.text)
    readers = {
        StreamInput.text: sources.hear_text,
        StreamInput.json: sources.hear_json,
        StreamInput.conllu: sources.hear_conllu,
    }
    mink = loading.load()
    # A terminal that echoes whole lines would write over the growing display.
    redraw = by_key or not typed
    with open_session(mink, segment=segment, format=format, output=output, redraw=redraw) as session:
        sources.hear_arguments(session, texts or [], encoding)
        for path, kind in zip(paths, kinds, strict=True):
            with session.interrupts.open(path) as file:
                if by_key and path == Path("-") and session.screen:
                    from mink_py.cli.live.keyboard import hear_keyboard

                    hear_keyboard(session, session.screen, file, encoding)
                elif input in readers or (typed and path == Path("-")):
                    readers.get(kind, sources.hear_text)(session, file, encoding)
                else:
                    sources.hear_found(session, file, encoding, Kind(input) if input else None, text_column)
            session.show(session.stream.end())


def refuse_final_format(format: AnalysisFormat, segment: bool) -> None:
    if segment and format is AnalysisFormat.conllu:
        raise typer.BadParameter(
            "with --segment a revision can withdraw an utterance, which CoNLL-U cannot say; use --format json"
        )
