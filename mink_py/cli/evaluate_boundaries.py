"""`mink evaluate boundaries`."""

from pathlib import Path
from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.options import Format
from mink_py.cli.output import progress
from mink_py.errors import MinkError


def evaluate_boundaries(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...", help="ICSI's .dadb files, or folders of them. By default its dev split."
        ),
    ] = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    model: options.Model = None,
    encoding: options.Encoding = None,
) -> None:
    """Score where utterances are found to end in meetings, with the words' times and without.

    Each speaker's words are one stream. For CoNLL-U, which has no times, see `mink evaluate stream`.
    """
    from mink_py.datasets import corpora
    from mink_py.datasets.icsi import by_speaker, read_meeting
    from mink_py.datasets.supplements import files_under
    from mink_py.evaluation.boundaries import BoundaryScores
    from mink_py.formats.jsonl import json_line
    from mink_py.pipeline import load

    paths = files_under(files, ".dadb") if files else corpora.files("icsi", "dev")
    speakers = [speaker for path in paths for speaker in by_speaker(read_meeting(path, encoding))]
    if not speakers:
        raise MinkError("there are no utterances with times to score")
    mink = load(model=model)
    timed, untimed = BoundaryScores(), BoundaryScores()
    with progress("Streaming", sum(map(len, speakers))) as advance:
        for utterances in speakers:
            timed.hear_with_times(mink, utterances)
            untimed.hear(mink, [utterance.text.split() for utterance in utterances])
            advance(len(utterances))
    scores = {"with_times": timed.to_dict(), "without_times": untimed.to_dict()}
    if output_format is Format.JSON:
        print(json_line(scores), end="")
        return
    print(f"{timed.documents:,} streams, {timed.gold:,} boundaries\n{'':13}  Precision  Recall      F")
    for name, row in scores.items():
        precision, recall, f = (
            "-" if row[key] is None else f"{row[key]:.3f}" for key in ("precision", "recall", "f")
        )
        print(f"{name.replace('_', ' ').capitalize():13}  {precision:>9}  {recall:>6}  {f:>5}")
