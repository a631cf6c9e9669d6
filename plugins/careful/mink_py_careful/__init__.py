"""The careful engine: a fine-tuned encoder that parses each utterance once it has ended.

Every run of Mink loads its plugins, so this one imports its parts only when it is chosen.
"""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from mink_py.hooks import Engine, hookimpl

if TYPE_CHECKING:
    from mink_py.hooks import EngineFactory, Trainer
    from mink_py.training.api import TrainingData

__all__: list[str] = []


@hookimpl
def mink_engines() -> dict[str, "EngineFactory"]:
    """What `--engine careful` runs."""
    return {"careful": _load}


@hookimpl
def mink_trainers() -> dict[str, "Trainer"]:
    """What `mink train --engine careful` runs. `mink-careful train` has more options."""
    return {"careful": _train}


def _load(model: Path | None, dictionaries: Sequence[object]) -> Engine:
    from mink_py_careful.engine import CarefulEngine
    from mink_py_careful.model_file import load_parser

    return CarefulEngine(load_parser(model))


def _train(data: "TrainingData", seed: int, file: BinaryIO, report: Callable[[str], object]) -> None:
    from mink_py_careful.training import Recipe, train

    checkpoint = Path("careful.checkpoint")
    train(data, Recipe(seed=seed), checkpoint, file, report)
    checkpoint.unlink()
