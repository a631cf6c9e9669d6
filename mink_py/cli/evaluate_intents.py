"""`mink evaluate intents`."""

import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any

import typer

import mink_py
from mink_py.cli import labelled, options
from mink_py.cli.options import Format
from mink_py.cli.output import progress
from mink_py.errors import printable

if TYPE_CHECKING:
    from mink_py.evaluation.intents.scoring import Listener
    from mink_py.files.decoding import InputError
    from mink_py.formats.annotations import AnnotatedCorpus
    from mink_py.pipeline import Pipeline

FORMAT_VERSION = 1
HOME_ASSISTANT = "home-assistant"


def evaluate_intents(
    files: Annotated[
        list[str],
        typer.Argument(
            metavar="FILE...",
            help="Texts with their outcomes, Home Assistant's tests, SLURP, or what `dict learn` reads.",
        ),
    ],
    mistakes: Annotated[bool, typer.Option("--mistakes", help="Also list what Mink gets wrong.")] = False,
    baseline: Annotated[
        bool | None,
        typer.Option(
            "--baseline/--no-baseline",
            help="Also score hassil. By default, for `home-assistant` where it is installed.",
            show_default=False,
        ),
    ] = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    text_column: labelled.TextColumn = None,
    label_column: labelled.LabelColumn = None,
    encoding: options.Encoding = None,
    dictionary: options.Dictionary = HOME_ASSISTANT,
    lists: options.ListsFile = None,
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
    strict: options.Strict = False,
) -> None:
    """Score intents and their slots against labels, beside hassil."""
    from mink_py.evaluation.intents import hassil_peer
    from mink_py.evaluation.intents.files import read_labelled_file
    from mink_py.evaluation.intents.scoring import mink_listener, score_intents
    from mink_py.files.naming import with_folder
    from mink_py.formats.annotations import AnnotatedCorpus
    from mink_py.formats.columns import Wanted
    from mink_py.formats.jsonl import json_line
    from mink_py.semantics.intents.lists import Lists

    loading = options.Loading(dictionary, model, engine, strict, lists=lists)
    mink = loading.load()  # so that a fault in the lists names their file

    def listener_with(names: Lists) -> "Listener":
        keywords = loading.keywords()
        keywords["lists"] = names.plain()
        return mink_listener(mink_py.load(**keywords))

    listeners: dict[str, Callable[[Lists], Listener]] = {"mink": listener_with}
    if baseline or (baseline is None and dictionary == HOME_ASSISTANT):
        if hassil_peer.is_installed():
            listeners["hassil"] = hassil_peer.hassil_listener
        else:
            print(f"The baseline is left out, as {hassil_peer.ABSENT}", file=sys.stderr)
    shared = Lists(lists or {})
    refused: list[InputError] = []
    read = [read_labelled_file(path, Wanted(text_column, label_column), encoding) for path in files]
    for path, file in zip(files, read, strict=True):
        if isinstance(file, AnnotatedCorpus):
            _score_annotated(mink, with_folder(path), file, mistakes, output_format)
            refused += file.refused
            continue
        with progress("Analysing", len(file.requests) * len(listeners)) as advance:
            scores = {name: score_intents(file, shared, each, advance) for name, each in listeners.items()}
        faults = sorted([*file.refused, *scores["mink"].refused], key=lambda error: error.line)
        record = {
            "version": FORMAT_VERSION,
            "file": with_folder(file.name),
            "utterances": len(file.requests),
            "skipped": file.skipped,
            "refused": [{"line": each.line, "error": each.cause} for each in faults],
            "scores": {name: each.measures() for name, each in scores.items()},
        }
        record |= {"mistakes": scores["mink"].mistakes} if mistakes else {}
        sys.stdout.write(json_line(record) if output_format is Format.JSON else _report(record))
        refused += faults
    labelled.report_refused(refused)
    if refused:
        raise typer.Exit(1)


def _score_annotated(
    mink: "Pipeline", name: str, corpus: "AnnotatedCorpus", mistakes: bool, output_format: Format
) -> None:
    from mink_py.evaluation.learning import reports
    from mink_py.evaluation.learning.predictions import predictor
    from mink_py.evaluation.learning.scoring import Answered, score_attempts
    from mink_py.formats.jsonl import json_line

    for note in corpus.left_out:
        print(printable(note), file=sys.stderr)
    predict, attempts, count = predictor(mink), [], len(corpus.utterances)
    with progress("Analysing", count) as advance:
        for example in corpus.utterances:
            attempts.append(Answered(example, predict(example.text)))
            advance(1)
    scores = score_attempts(attempts)
    if output_format is Format.JSON:
        refused = [{"file": each.name, "line": each.line, "error": each.cause} for each in corpus.refused]
        record = {"version": FORMAT_VERSION, "file": name, "utterances": count, "refused": refused}
        record |= reports.scores_record(scores)
        sys.stdout.write(
            json_line(record | ({"mistakes": reports.mistake_records(scores)} if mistakes else {}))
        )
    else:
        lines = list(reports.mistake_lines(scores)) if mistakes else []
        lines += [*[""] * bool(lines), f"{name}: {count:,} utterance{'s' * (count != 1)}"]
        sys.stdout.write(reports.shown(lines + reports.score_lines(scores)))


def _report(record: dict[str, Any]) -> str:
    from mink_py.evaluation.scores import share

    lines = []
    for mistake in record.get("mistakes", ()):
        lines.append(f"{record['file']}:{mistake['line']}: {mistake['text']}")
        lines += [f"  {key:9} {mistake[key]}" for key in ("expected", "found")]
    count, left_out = record["utterances"], {"skipped": record["skipped"], "refused": len(record["refused"])}
    counts = [
        f"{count:,} utterance{'s' * (count != 1)}",
        *(f"{n:,} {how}" for how, n in left_out.items() if n),
    ]
    lines += [*[""] * bool(lines), f"{record['file']}: {', '.join(counts)}"]
    for measure in record["scores"]["mink"]:
        lines.append(f"  {measure.capitalize()}, with its 95% interval")
        for name, measures in record["scores"].items():
            right, total = measures[measure]["right"], measures[measure]["total"]
            lines.append(f"    {name:7}{f'{right:,} of {total:,}':>16}  {share(right, total)}")
    return "".join(printable(line) + "\n" for line in lines)
