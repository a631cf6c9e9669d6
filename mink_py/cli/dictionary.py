"""`mink dict`: the commands for a dictionary's author."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.analyze import AnalysisInput
from mink_py.cli.errors import report
from mink_py.cli.options import Format
from mink_py.cli.output import progress
from mink_py.files.naming import with_folder

if TYPE_CHECKING:
    from mink_py.authoring.coverage import Coverage
    from mink_py.authoring.workspace import Workspace

_WHICH = "By default the current folder if it has .mink files, and otherwise english."
Named = Annotated[str | None, typer.Argument(metavar="[NAME|FOLDER]", help=_WHICH)]
Dictionary = Annotated[str | None, typer.Option("--dictionary", metavar="NAME|FOLDER", help=_WHICH)]
Names = Annotated[
    Path | None,
    typer.Option(
        "--lists", metavar="FILE", help="JSON with names for classes; by default the examples' own."
    ),
]
OutputFormat = Annotated[Format, typer.Option("--format")]
Corpus = Annotated[
    list[Path], typer.Argument(metavar="FILE...", help="Text, a table, JSON, subtitles or CoNLL-U.")
]
CorpusFormat = Annotated[
    AnalysisInput | None, typer.Option("--input", help="By default, what each file's content and suffix say.")
]
Top = Annotated[int, typer.Option("--top", min=0, metavar="N", help="The N most frequent; 0 for all.")]


def new(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="A new or an empty folder.")],
    source: Annotated[
        str | None, typer.Option("--from", metavar="NAME|FOLDER", help="Copy this set instead.")
    ] = None,
) -> None:
    """Start a small working domain, with its tests."""
    import shlex

    from mink_py.authoring.starting import new_set
    from mink_py.cli import dictionary_output as output
    from mink_py.plugin.dictionary_sets import own_folder

    output.say(*new_set(folder, source))
    name = str(folder) if own_folder(str(folder)) else f"./{folder}"  # an installed set's name would win
    report(f"Edit these files, then run: mink dict test {shlex.quote(name)}")


def check(
    named: Named = None,
    dictionary: Dictionary = None,
    format: OutputFormat = Format.TEXT,
    lists: options.ListsFile = None,
) -> None:
    """Report every fault, with its file and line."""
    from mink_py.authoring import checking
    from mink_py.cli import dictionary_output as output

    faults = checking.check(_workspace(dictionary, lists, named=named))
    output.faults(faults, format is Format.JSON)
    raise typer.Exit(bool(faults))


def test(
    named: Named = None,
    dictionary: Dictionary = None,
    complete: Annotated[
        bool, typer.Option("--complete", help="Fail too if an entry or a row is not reached.")
    ] = False,
    format: OutputFormat = Format.TEXT,
    model: options.Model = None,
    lists: options.ListsFile = None,
) -> None:
    """Run the examples, also negated and in the past, and list what none reaches."""
    from mink_py.authoring.examples import FIRST_FILE, FORMS
    from mink_py.authoring.testing import run_examples
    from mink_py.cli import dictionary_output as output

    workspace = _workspace(dictionary, lists, model, named)
    outcome = run_examples(workspace)
    output.test_report(outcome, format is Format.JSON)
    if not outcome.results:
        path = workspace.folders[0] / FIRST_FILE
        report(f"There are no examples. In {path}, write lines of  {FORMS}")
    is_incomplete = complete and (outcome.unreached or outcome.unreached_rows)
    raise typer.Exit(bool(outcome.failures or not outcome.results or is_incomplete))


def show(
    word: Annotated[str, typer.Argument(metavar="WORD")],
    dictionary: Dictionary = None,
    format: OutputFormat = Format.TEXT,
    lists: Names = None,
) -> None:
    """Show a word's entries: what each inherits, and from where."""
    from mink_py.authoring.showing import describe
    from mink_py.cli import dictionary_output as output

    output.descriptions(describe(workspace_with_names(dictionary, lists), word), format is Format.JSON)


def explain(
    text: Annotated[str, typer.Argument(metavar="TEXT")],
    dictionary: Dictionary = None,
    strict: options.Strict = False,
    format: OutputFormat = Format.TEXT,
    model: options.Model = None,
    lists: Names = None,
) -> None:
    """Show which intents matched, why an order is withheld, and the entries that were chosen."""
    from mink_py.authoring import explaining
    from mink_py.cli import dictionary_output as output

    output.explanation(
        explaining.explain(workspace_with_names(dictionary, lists, model), text, strict=strict),
        format is Format.JSON,
    )


def coverage(
    files: Corpus,
    dictionary: Dictionary = None,
    top: Top = 40,
    input: CorpusFormat = None,
    text_column: labelled.TextColumn = None,
    encoding: options.Encoding = None,
    format: OutputFormat = Format.TEXT,
    model: options.Model = None,
    lists: Names = None,
) -> None:
    """Rank the words and categories that a corpus needs and the set does not list."""
    from mink_py.cli import dictionary_output as output

    result = _cover(workspace_with_names(dictionary, lists, model), files, input, encoding, text_column)
    output.coverage(result, top or None, format is Format.JSON)
    raise typer.Exit(bool(result.refused))


def suggest(
    files: Corpus,
    dictionary: Dictionary = None,
    top: Top = 40,
    input: CorpusFormat = None,
    text_column: labelled.TextColumn = None,
    encoding: options.Encoding = None,
    model: options.Model = None,
    lists: Names = None,
) -> None:
    """Draft the names and entries that a set lacks, as lines for a .mink file."""
    from mink_py.authoring.learning import suggesting
    from mink_py.cli import dictionary_output as output
    from mink_py.formats.annotated import read_annotated

    workspace, unread = workspace_with_names(dictionary, lists, model), list[object]()
    repertoire = workspace.dictionaries()[0].repertoire
    if (
        repertoire
        and repertoire.frames
        and input is None
        and all(_is_marked(each, encoding) for each in files)
    ):
        corpus = read_annotated(files, None, encoding)
        labelled.report_refused(corpus.refused)
        lines, refused, is_empty = suggesting.marked_names(workspace, corpus), len(corpus.refused), False
        if unknown := suggesting.unknown_intents(workspace, corpus):
            report(f"The set has no intent {', '.join(unknown)}; `mink dict learn` drafts whole intents")
    else:
        with _reading(files, input, encoding, text_column, unread) as utterances:
            lines, result = suggesting.found_lines(workspace, utterances)
        _count_refused(result, unread)
        refused, is_empty = result.refused, not result.utterances
    output.drafts(lines[: top or None])
    if not lines:
        report("Nothing to suggest: " + ("there are no utterances" if is_empty else "no entry is missing"))
    raise typer.Exit(bool(refused))


def _is_marked(file: Path, encoding: str | None) -> bool:
    from mink_py.files.opened import look_into
    from mink_py.formats.annotated import is_rasa_or_snips

    if not file.is_file():
        return False
    with look_into(file, encoding) as opened:
        return is_rasa_or_snips(opened)


def workspace_with_names(
    dictionary: str | None, lists: Path | None, model: Path | None = None, named: str | None = None
) -> "Workspace":
    """What an author tries out should know the names that the examples know."""
    from mink_py.authoring.examples import lists_files

    workspace = _workspace(dictionary, lists, model, named)
    if lists is None and (files := lists_files(workspace)):
        report(f"Using the names in {with_folder(files[0])}, as the examples do; --lists gives others.")
        return workspace.with_lists(files[0])
    return workspace


def _workspace(
    dictionary: str | None, lists: Path | None, model: Path | None = None, named: str | None = None
) -> "Workspace":
    from mink_py.authoring.workspace import Workspace

    if named is not None and dictionary is not None:
        raise typer.BadParameter("name the set once, with --dictionary or without")
    given = named if named is not None else dictionary
    if given is None:
        given = "." if any(Path().glob("*.mink")) else "english"
    return Workspace(given, model=model, lists=lists)


def _cover(
    workspace: "Workspace",
    files: list[Path],
    input: AnalysisInput | None,
    encoding: str | None,
    text_column: str | None,
) -> "Coverage":
    from mink_py.authoring import coverage as covering

    unread: list[object] = []
    with _reading(files, input, encoding, text_column, unread) as utterances:
        result = covering.coverage(workspace, utterances)
    _count_refused(result, unread)
    return result


def _count_refused(result: "Coverage", unread: list[object]) -> None:
    if result.refused:
        report(f"{result.refused:,} utterances are past the limits of length, and are left out")
    result.refused += len(unread)


@contextmanager
def _reading(
    files: list[Path],
    input: AnalysisInput | None,
    encoding: str | None,
    text_column: str | None,
    unread: list[object],
) -> Iterator[Iterator[str | Sequence[str]]]:
    from mink_py.cli.analyze import stated_kind
    from mink_py.formats.utterances import Inputs

    inputs = Inputs([], files, stated_kind(input, files), encoding, text_column)
    with progress("reading", inputs.size()) as advance:
        yield _readable(inputs.utterances(advance), unread)


def _readable(utterances: Iterable[object], unread: list[object]) -> Iterator[str | Sequence[str]]:
    from mink_py.formats.utterances import Passage

    for utterance in utterances:
        if isinstance(utterance, Passage):
            content = utterance.content
            yield content if isinstance(content, str) else content.forms
        else:
            report(utterance)
            unread.append(utterance)
