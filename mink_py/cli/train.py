"""`mink train`."""

import time
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, BinaryIO

import typer

from mink_py.cli import options
from mink_py.cli.errors import report

if TYPE_CHECKING:
    from mink_py.datasets.supplements import Supplements
    from mink_py.datasets.treebanks import TrainingData
    from mink_py.training.parser.trainer import Settings


class Features(StrEnum):
    RICH = "rich"
    SET_1 = "1"
    SET_2 = "2"
    SET_3 = "3"


def train(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="PATH", help="Where the model goes.")],
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE]...", help="CoNLL-U. By default, the shipped model's training data."),
    ] = None,
    lookahead: Annotated[int, typer.Option(min=0, max=2, help="How many words the parser waits for.")] = 1,
    features: Annotated[
        Features, typer.Option(help="1, 2 and 3 are the Mink paper's small sets.")
    ] = Features.RICH,
    augment: Annotated[
        bool, typer.Option(help="Also learn from commands, questions and disfluencies made of the sentences.")
    ] = True,
    seed: Annotated[int, typer.Option(min=0, max=2**32 - 1, help="Of every random choice.")] = 0,
    model_labelled: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH", help="CoNLL-U that a better parser made, or a folder of it. Repeatable."
        ),
    ] = None,
    vectors: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Word vectors as text, to make classes of words from.")
    ] = None,
    meetings: Annotated[
        bool, typer.Option("--meetings", help="Also learn boundaries from the ICSI meetings and their times.")
    ] = False,
    withhold: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH", help="Leave out the `text` column's sentences of a .tsv file, or of a folder's."
        ),
    ] = None,
    engine: options.Engine = "arc-eager",
    encoding: options.Encoding = None,
) -> None:
    """Train a tagger, lemmatizer and parser, or another --engine, for use with --model."""
    from mink_py.datasets.supplements import read_supplements
    from mink_py.files.atomic import write_atomically
    from mink_py.training.parser.trainer import Settings

    settings = Settings(lookahead, features.value, seed, augment)
    if engine != "arc-eager" and settings != Settings(seed=seed):
        raise typer.BadParameter("--lookahead, --features and --augment are for the arc-eager engine alone")
    if engine != "arc-eager" and (model_labelled or vectors or meetings or withhold):
        raise typer.BadParameter(
            "--model-labelled, --vectors, --meetings and --withhold are for the arc-eager engine alone"
        )
    # Opened first, so that a path that cannot be written is refused before the long part.
    with write_atomically(output) as file:
        if engine == "arc-eager":
            data = _read(files or [], encoding)
            supplements, about = read_supplements(model_labelled or [], vectors, meetings, withhold or [])
            _train_arc_eager(data._replace(about=data.about | about), supplements, settings, file)
        else:
            _train_plugin(engine, files or [], encoding, seed, file)
    report(f"Wrote {output}")


def _train_plugin(engine: str, files: list[Path], encoding: str | None, seed: int, file: BinaryIO) -> None:
    from mink_py.plugin import registry

    trainers = registry.trainers()
    if engine not in trainers:
        known = ", ".join(["arc-eager", *sorted(trainers)])
        raise typer.BadParameter(f"the engines that can be trained are {known}", param_hint="--engine")
    plugin, trainer = trainers[engine]
    data = _read(files, encoding)
    with registry.blaming(plugin, f"in training its engine '{engine}'"):
        trainer(data, seed, file, report)


def _read(files: list[Path], encoding: str | None) -> "TrainingData":
    from mink_py.datasets import treebanks

    data = treebanks.read_files(files, encoding) if files else treebanks.read_shipped()
    report(f"Read {len(data.trees):,} sentences, {sum(map(len, data.trees)):,} words")
    return data


def _train_arc_eager(
    data: "TrainingData", supplements: "Supplements", settings: "Settings", file: BinaryIO
) -> None:
    from mink_py.parsing.model_file import write_model
    from mink_py.training.parser import trainer

    started = time.monotonic()
    stages = iter(range(1, trainer.STAGES + 1))

    def show(stage: str) -> None:
        minutes, seconds = divmod(int(time.monotonic() - started), 60)
        report(f"{minutes:2}:{seconds:02}  [{next(stages)}/{trainer.STAGES}] {stage}")

    write_model(trainer.train(data.trees, settings, supplements, about=data.about, on_stage=show), file)
