"""All that an engine's trainer may use of Mink, beside `mink_py.plugin.api`."""

from mink_py.datasets.treebanks import TrainingData
from mink_py.parsing.editing import spoken_form
from mink_py.training.beam.derivations import train_beam_parser
from mink_py.training.harmonizing import harmonize

__all__ = ["TrainingData", "harmonize", "spoken_form", "train_beam_parser"]
