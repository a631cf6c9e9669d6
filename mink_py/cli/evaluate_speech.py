"""`mink evaluate speech`."""

import math
import sys
from contextlib import ExitStack
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.errors import report
from mink_py.cli.evaluate_stream import plot_format_of
from mink_py.cli.options import Format
from mink_py.cli.output import progress
from mink_py.errors import MinkError, import_extra, printable

if TYPE_CHECKING:
    from mink_py.evaluation.speech.scoring import Recognizing
    from mink_py.pipeline import Pipeline

FORMAT_VERSION = 1
USUAL_RATIOS = "clean,24,18,12,6"
MOST_DECIBELS = 100


class RecognizerName(StrEnum):
    IN_DOMAIN = "in-domain"
    GENERAL = "general"


def evaluate_speech(
    folder: Annotated[
        Path, typer.Argument(metavar="FOLDER", help="Recordings, in it or in its audio folder.")
    ],
    labels: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="By default the folder's label.json, or its labels.tsv, .csv or .xlsx."
        ),
    ] = None,
    noise: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A recording of noise to mix in.")
    ] = None,
    snr: Annotated[
        str | None, typer.Option(metavar="DB,...", help=f"Speech over noise. By default {USUAL_RATIOS}.")
    ] = None,
    recognizer: Annotated[RecognizerName | None, typer.Option(help="Only this one.")] = None,
    limit: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Only the first N recordings.")
    ] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="It chooses each recording's stretch of noise.")] = 0,
    live: Annotated[
        bool, typer.Option("--live", help="Also stream the growing hypotheses, to time all of `mink listen`.")
    ] = False,
    mistakes: Annotated[bool, typer.Option("--mistakes", help="Also list what is not right.")] = False,
    plot: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Plot the curve: PNG, SVG or PDF.")
    ] = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    encoding: options.Encoding = None,
    loading: options.Loading = options.LOADING,
) -> None:
    """Score the intents heard in recordings, clean and in noise, in-domain beside the general recognizer."""
    ratios, plot_format = _ratios(snr, noise), plot_format_of(plot)
    for module in ("pocketsphinx", "soundfile", "soxr"):
        import_extra(module, extra="speech", purpose="mink evaluate speech")
    from mink_py.evaluation.speech import recordings, scoring
    from mink_py.evaluation.speech import report as reports
    from mink_py.files.atomic import write_atomically
    from mink_py.formats.jsonl import json_line

    read = recordings.read_recordings(folder, labels or recordings.labels_in(folder), encoding)
    background = None if noise is None else scoring.samples_of(noise)
    if background is not None and not background.any():
        raise MinkError(f"{printable(str(noise))}: this is silent, so it can be no noise")
    mink, chosen = loading.load(), read.recordings[:limit]
    with ExitStack() as stack:
        picture = stack.enter_context(write_atomically(plot)) if plot else None
        names = [recognizer] if recognizer else RecognizerName
        recognizers = {name.value: _recognizer(name, mink, live, stack) for name in names}
        trial = scoring.SpeechTrial(mink, recognizers, background, ratios, seed)
        with progress("Listening", len(chosen)) as advance:
            for recording in chosen:
                try:
                    trial.hear(recording)
                except MinkError as error:
                    read.refused.append(error)
                advance(1)
        for fault in read.refused[: labelled.MOST_REPORTED]:
            report(fault)
        if not (count := trial.scores[0].counts.total()):
            raise MinkError(f"{printable(str(folder))}: no recording could be read")
        record = {
            "version": FORMAT_VERSION,
            "folder": str(folder),
            "recordings": count,
            "absent": read.absent,
            "refused": list(map(str, read.refused)),
            "live": live,
            "scores": [each.to_dict(mistakes) for each in trial.scores],
        }
        sys.stdout.write(json_line(record) if output_format is Format.JSON else reports.as_text(record))
        if picture:
            reports.plot(record, picture, plot_format)
    raise typer.Exit(bool(read.refused))


def _ratios(written: str | None, noise: Path | None) -> list[float | None]:
    """From clean, which is None, to the most noisy."""
    items = set((written or (USUAL_RATIOS if noise else "clean")).lower().replace(",", " ").split())
    try:
        ratios = sorted({float(each) for each in items - {"clean"}}, reverse=True)
    except ValueError:
        ratios = [math.nan]
    if not items or not all(abs(each) <= MOST_DECIBELS for each in ratios):
        raise typer.BadParameter(
            f"give decibels up to {MOST_DECIBELS}, as in {USUAL_RATIOS}", param_hint="--snr"
        )
    if ratios and noise is None:
        raise typer.BadParameter("name the noise to mix in, with --noise", param_hint="--snr")
    return [*[None] * ("clean" in items), *ratios]


def _recognizer(name: RecognizerName, mink: "Pipeline", is_live: bool, stack: ExitStack) -> "Recognizing":
    from mink_py.integrations import sphinx
    from mink_py.integrations.in_domain.recognizer import DomainRecognizer

    if name is RecognizerName.GENERAL:
        return lambda chunks: (each for each in sphinx.recognize(chunks) if each.is_final or is_live)
    guided = DomainRecognizer(mink)
    stack.callback(guided.close)
    return partial(guided.recognize, partial=is_live)
