"""Fine-tuning an encoder into a tagger and parser. What is below this module needs the `train` extra."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import BinaryIO

from mink_py.plugin.api import MinkError
from mink_py.training.api import TrainingData


@dataclass(frozen=True)
class Recipe:
    """All that decides a model, beside its data. The defaults are the shipped model's."""

    encoder: str = "sentence-transformers/all-MiniLM-L12-v2"
    steps: int = 2450
    seed: int = 0
    withheld: frozenset[str] = frozenset()  # the `wording` of sentences that must not be taught


def train(
    data: TrainingData, recipe: Recipe, checkpoint: Path, file: BinaryIO, report: Callable[[str], object]
) -> None:
    """Write a model to `file`. If `checkpoint` exists, training goes on from there."""
    if missing := [name for name in ("onnx", "torch", "transformers") if not find_spec(name)]:
        raise MinkError(f"training needs {', '.join(missing)}; run: pip install './plugins/careful[train]'")
    if not any(len(tree) > 1 for tree in data.trees):
        raise MinkError("there is nothing to learn from: no sentence has two words or more")
    from mink_py_careful.training.exporting import export
    from mink_py_careful.training.trainer import TrainingRun

    report("Preparing the sentences and the encoder")
    run = TrainingRun(data, recipe)
    run.complete(checkpoint, report)
    report("Rounding the weights to 8 bits")
    about = {
        **data.about,
        "settings": {"encoder": recipe.encoder, "steps": recipe.steps, "seed": recipe.seed},
    }
    export(run.network, run.course, run.splitter, about, file)
