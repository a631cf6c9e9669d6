"""All that an engine's trainer may use of Mink, beside `mink_py.plugin.api`."""

from mink_py.datasets.learn import LEARN_CORPORA, read_documents
from mink_py.datasets.treebanks import TrainingData, read_files, read_shipped
from mink_py.datasets.withheld import read_wordings, wording
from mink_py.files.atomic import write_atomically
from mink_py.parsing.editing import spoken_form
from mink_py.training.beam.derivations import train_beam_parser
from mink_py.training.harmonizing import harmonize
from mink_py.training.parser.disfluencies import disfluent
from mink_py.training.parser.variation import new_sentences

__all__ = [
    "LEARN_CORPORA",
    "TrainingData",
    "disfluent",
    "harmonize",
    "new_sentences",
    "read_documents",
    "read_files",
    "read_shipped",
    "read_wordings",
    "spoken_form",
    "train_beam_parser",
    "wording",
    "write_atomically",
]
