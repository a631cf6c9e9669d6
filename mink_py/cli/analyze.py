"""`mink analyze`."""

import os
import sys
from contextlib import closing
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.errors import report
from mink_py.cli.output import open_output, progress
from mink_py.errors import MinkError


class AnalysisInput(StrEnum):
    text = "text"
    conllu = "conllu"


class AnalysisFormat(StrEnum):
    text = "text"
    json = "json"
    conllu = "conllu"
    html = "html"


def analyze(
    texts: Annotated[list[str] | None, typer.Argument(metavar="TEXT", help="One utterance each.")] = None,
    files: Annotated[
        list[Path] | None, typer.Option("--file", metavar="PATH", help="Read this file. May be repeated.")
    ] = None,
    input: Annotated[
        AnalysisInput | None, typer.Option(help="By default conllu for .conllu files, and otherwise text.")
    ] = None,
    keep_trees: Annotated[
        bool, typer.Option("--keep-trees", help="Take tags and arcs from CoNLL-U, not only words.")
    ] = False,
    segment: Annotated[
        bool, typer.Option("--segment", help="Find where utterances end, whatever the lines.")
    ] = False,
    encoding: options.Encoding = None,
    format: Annotated[
        AnalysisFormat, typer.Option(help="json has one line for each utterance.")
    ] = AnalysisFormat.text,
    output: options.Output = None,
    dictionary: options.Dictionary = "english",
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
    strict: options.Strict = False,
    fallback: options.Fallback = False,
    fallback_model: options.FallbackModel = None,
    jobs: Annotated[int, typer.Option(min=1, max=256, metavar="N", help="Use N processes.")] = 1,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Use the Dask cluster of this scheduler.")
    ] = None,
) -> None:
    """Give each utterance's type, meaning, arcs and categories.

    With no TEXT and no file, read standard input. Text has one utterance on each line.
    """
    from mink_py.display.picture import PAGE_FOOTER, page_header
    from mink_py.formats.utterances import Inputs
    from mink_py.integrations.batch import Task, run_segmented
    from mink_py.pipeline import load

    paths = files or ([] if texts else [Path("-")])
    is_conllu = (input or input_by_suffix(paths)) is AnalysisInput.conllu
    for is_wrong, cause in (
        (is_conllu and texts, "TEXT cannot be read as CoNLL-U; use --file or standard input"),
        (keep_trees and not is_conllu, "--keep-trees needs --input conllu"),
        (keep_trees and segment, "--keep-trees keeps the sentences that --segment would cut afresh"),
        (jobs > 1 and scheduler, "choose --jobs or --scheduler"),
    ):
        if is_wrong:
            raise typer.BadParameter(cause)
    if segment and (jobs > 1 or scheduler):
        report("--segment runs in one process, as each boundary depends on the one before")

    for text in texts or ():
        if Path(text).suffix and os.path.isfile(text):
            report(f"'{text}' is taken as an utterance; to read the file, write --file before it")

    inputs = Inputs(texts or [], paths, is_conllu, encoding)
    to_terminal = output is None and sys.stdout.isatty()
    task = Task(format.value, keep_trees, colour=to_terminal and not os.environ.get("NO_COLOR"))
    settings = options.load_options(dictionary, model, engine, strict, fallback, fallback_model)
    size = inputs.size()
    # A bar would be drawn over the results, also where a pager shows them.
    show_bar = bool(paths and not to_terminal and (output or scheduler or jobs > 1 or sys.stdout.seekable()))
    refused = False
    with progress("analysing", size, show=show_bar) as advance, open_output(output) as out:
        items = enumerate(inputs.utterances(advance), 1)
        if segment:
            results = run_segmented(inputs.running_texts(advance), task, load(**settings))
        elif scheduler:
            from mink_py.integrations.dask import run_on_cluster

            results = run_on_cluster(items, task, settings, scheduler)
        elif jobs > 1:
            from mink_py.integrations.processes import run_in_processes

            results = run_in_processes(items, task, settings, jobs)
        else:
            mink = load(**settings)
            results = (task.run(mink, item) for item in items)
        out.write(page_header() if format is AnalysisFormat.html else "")
        with closing(results):
            for result in results:
                out.write(result.output)
                if size is None:
                    out.flush()  # whoever feeds a pipe may be waiting for this answer
                if result.refusal:
                    report(result.refusal)
                    refused = True
        out.write(PAGE_FOOTER if format is AnalysisFormat.html else "")
        if refused and output and inputs.include(output):
            raise MinkError(
                f"{output}: not replaced, as what was refused would be lost; choose another --output"
            )
    if refused:
        raise typer.Exit(1)


def input_by_suffix(paths: list[Path]) -> AnalysisInput:
    kinds = {
        AnalysisInput.conllu if path.suffix.lower() == ".conllu" else AnalysisInput.text for path in paths
    }
    if len(kinds) > 1:
        raise typer.BadParameter("only some of the files are named .conllu; say what they hold with --input")
    return kinds.pop() if kinds else AnalysisInput.text
