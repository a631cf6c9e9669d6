"""`mink analyze`."""

import os
import sys
from contextlib import closing
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.errors import report
from mink_py.cli.output import open_output, progress
from mink_py.errors import MinkError

if TYPE_CHECKING:
    from mink_py.formats.kinds import Kind


class AnalysisInput(StrEnum):
    text = "text"
    conllu = "conllu"
    table = "table"
    json = "json"
    subtitles = "subtitles"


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
        AnalysisInput | None, typer.Option(help="By default, what each file's content and suffix say.")
    ] = None,
    text_column: labelled.TextColumn = None,
    keep_trees: Annotated[
        bool, typer.Option("--keep-trees", help="Take tags and arcs from CoNLL-U, not only words.")
    ] = False,
    segment: Annotated[
        bool, typer.Option("--segment", help="Find where utterances end, whatever the lines.")
    ] = False,
    conversation: Annotated[
        bool, typer.Option("--conversation", help="Take the utterances as the turns of one conversation.")
    ] = False,
    encoding: options.Encoding = None,
    format: Annotated[
        AnalysisFormat, typer.Option(help="json has one line for each utterance.")
    ] = AnalysisFormat.text,
    output: options.Output = None,
    loading: options.Loading = options.LOADING,
    jobs: Annotated[int, typer.Option(min=1, max=256, metavar="N", help="Use N processes.")] = 1,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Use the Dask cluster of this scheduler.")
    ] = None,
) -> None:
    """Give each utterance's type, meaning, arcs and categories.

    With no TEXT and no file, read standard input. Text has one utterance on each line.
    Tables (CSV, TSV, .xlsx), JSON, subtitles (SRT, WebVTT) and CoNLL-U are read as what they are.
    """
    from mink_py.display.picture import PAGE_FOOTER, page_header
    from mink_py.formats.enhanced import even_deps
    from mink_py.formats.utterances import Inputs
    from mink_py.integrations.batch import Task, run_segmented
    from mink_py.pipeline import load

    paths = files or ([] if texts else [Path("-")])
    kind = stated_kind(input, paths)
    is_conllu = kind == AnalysisInput.conllu
    for is_wrong, cause in (
        (is_conllu and texts, "TEXT cannot be read as CoNLL-U; use --file or standard input"),
        (keep_trees and not is_conllu, "--keep-trees needs --input conllu"),
        (keep_trees and segment, "--keep-trees keeps the sentences that --segment would cut afresh"),
        (conversation and (jobs > 1 or scheduler), "--conversation runs in one process, turn by turn"),
        (jobs > 1 and scheduler, "choose --jobs or --scheduler"),
    ):
        if is_wrong:
            raise typer.BadParameter(cause)
    if segment and (jobs > 1 or scheduler):
        report("--segment runs in one process, as each boundary depends on the one before")

    for text in texts or ():
        if Path(text).suffix and os.path.isfile(text):
            report(f"'{text}' is taken as an utterance; to read the file, write --file before it")

    inputs = Inputs(texts or [], paths, kind, encoding, text_column)
    to_terminal = output is None and sys.stdout.isatty()
    task = Task(format.value, keep_trees, colour=to_terminal and not os.environ.get("NO_COLOR"))
    settings = loading.keywords()
    size = inputs.size()
    # A bar would be drawn over the results, also where a pager shows them.
    show_bar = bool(paths and not to_terminal and (output or scheduler or jobs > 1 or sys.stdout.seekable()))
    refused = False
    with progress("analysing", size, show=show_bar) as advance, open_output(output) as out:
        passages = inputs.utterances(advance)
        if keep_trees and format is AnalysisFormat.conllu:
            passages = even_deps(inputs, passages)
        items = enumerate(passages, 1)
        if segment:
            mink = load(**settings)
            turns = mink.conversation() if conversation else None
            results = run_segmented(inputs.running_texts(advance), task, mink, turns)
        elif scheduler:
            from mink_py.integrations.dask import run_on_cluster

            results = run_on_cluster(items, task, settings, scheduler)
        elif jobs > 1:
            from mink_py.integrations.processes import run_in_processes

            results = run_in_processes(items, task, settings, jobs)
        else:
            mink = load(**settings)
            turns = mink.conversation() if conversation else None
            results = (task.run(mink, item, turns) for item in items)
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


def stated_kind(input: AnalysisInput | None, paths: list[Path]) -> "Kind | None":
    """What all the files are said to hold, or None if each is to be looked at."""
    from mink_py.formats.kinds import Kind

    if input:
        return Kind(input.value)
    is_conllu = {path.suffix.lower() == ".conllu" for path in paths}
    if len(is_conllu) > 1:
        raise typer.BadParameter("only some of the files are named .conllu; say what they hold with --input")
    return Kind.conllu if True in is_conllu else None
