"""Word vectors, in the text format of word2vec, fastText and GloVe."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from mink_py.errors import MinkError, printable
from mink_py.files.decoding import InputError, read_lines
from mink_py.parsing.tokenizer import normalize

MOST_WORDS = 50_000  # such files begin with the commonest, and each word makes a model larger
LEAST_DIMENSIONS = 64


class WordVectors(NamedTuple):
    """Normalized words, and a row of the table for each."""

    words: list[str]
    table: np.ndarray


def read_vectors(path: Path) -> WordVectors:
    """A line has a word and its numbers. The first may give the two counts instead."""
    rows: dict[str, np.ndarray] = {}
    for line in read_lines(path):
        if isinstance(line, InputError):
            raise line
        word, *numbers = line.text.split() or [""]
        if not word or (line.number == 1 and len(numbers) == 1):
            continue
        try:
            row = np.array(numbers, np.float32)
        except ValueError:
            raise InputError(str(path), line.number, "a word is to be followed by numbers alone") from None
        size = len(next(iter(rows.values()), row))
        if len(row) != size or size < LEAST_DIMENSIONS or not np.isfinite(row).all():
            cause = f"every vector needs the same count of finite numbers, {LEAST_DIMENSIONS} or more"
            raise InputError(str(path), line.number, cause)
        rows.setdefault(normalize(word), row)
        if len(rows) == MOST_WORDS:
            break
    if not rows:
        raise MinkError(printable(f"{path}: there are no word vectors in it"))
    return WordVectors(list(rows), np.array(list(rows.values())))
