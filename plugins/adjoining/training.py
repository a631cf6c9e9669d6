"""What `mink train --engine adjoining` does."""

from collections.abc import Callable
from random import Random
from typing import BinaryIO

from mink_py.training.api import TrainingData, harmonize, spoken_form, train_beam_parser

from .engine import ENVELOPE

_WRITTEN_SHARE = 0.35


def train(data: TrainingData, seed: int, file: BinaryIO, report: Callable[[str], object]) -> None:
    """Each sentence is taught once, as written or as spoken: a copy would make a rare chain look common."""
    random = Random(seed)
    lessons = (
        tree if random.random() < _WRITTEN_SHARE else spoken_form(tree) for tree in harmonize(data.trees)
    )
    parser = train_beam_parser(lessons, seed, report)
    ENVELOPE.write(file, {"about": {**data.about, "settings": {"seed": seed}}}, parser.members())
