"""The adjoining engine: a beam of partial CCG derivations, with no lookahead. See docs/connected-meaning.md.

Every run of Mink loads its plugins, so this one imports its parts only when it is chosen.
"""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from mink_py.hooks import Engine, EngineFactory, Trainer, hookimpl

if TYPE_CHECKING:
    from mink_py.semantics.dictionary import Dictionary
    from mink_py.treebanks import TrainingData


@hookimpl
def mink_engines() -> dict[str, EngineFactory]:
    return {"adjoining": _load}


@hookimpl
def mink_trainers() -> dict[str, Trainer]:
    return {"adjoining": _train}


def _load(model: Path | None, dictionaries: Sequence["Dictionary"]) -> Engine:
    from .engine import AdjoiningEngine
    from .model_file import SHIPPED, read_model

    return AdjoiningEngine(read_model(model or SHIPPED), dictionaries)


def _train(data: "TrainingData", seed: int, file: BinaryIO, report: Callable[[str], object]) -> None:
    from .model_file import write_model
    from .training import train_engine

    write_model(train_engine(data, seed, report), file)
