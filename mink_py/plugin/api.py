"""All that an engine may use of Mink, beside `mink_py.hooks`. Its trainer has `mink_py.training.api` too."""

from mink_py.connected.beam.parser import BeamParser
from mink_py.errors import MinkError, printable
from mink_py.files.envelope import Envelope
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.parsing.parser import lemma_of
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree
from mink_py.semantics.dictionary import Dictionary

__all__ = [
    "BeamParser",
    "Dictionary",
    "Envelope",
    "MinkError",
    "Term",
    "Tree",
    "lemma_of",
    "printable",
    "projectivize",
    "read_term",
]
