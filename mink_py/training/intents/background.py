"""What a learner knows before any example: word vectors, and talk on subjects of all kinds.

    python -m mink_py.training.intents.background words.vec

makes the shipped file anew. It needs the corpus `text/clinc`, and reads only the words of its train split.
"""

import json
import random
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from mink_py.datasets.learn import read_documents
from mink_py.datasets.vectors import WordVectors, read_vectors
from mink_py.files.atomic import write_atomically
from mink_py.files.envelope import Envelope
from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.intents.learned import Keys, is_word
from mink_py.semantics.intents.weights import DIMENSIONS, Embedding

SHIPPED = Path(__file__).with_name("english.background")
ENVELOPE = Envelope("mink-background", 1, "background for learning", "Install Mink again.")
STRANGERS = 3_000
LONGEST_STRANGER = 16
LONGEST_PHRASE = 4  # words; a longer sentence of the corpus is never kept as it is
STEPS_A_DEVIATION = 2.5  # so few values pack well, and choose as well as more do


class Background(NamedTuple):
    """The `strangers` are made up, and on no subject in particular."""

    embedding: Embedding
    strangers: list[Keys]


@cache
def shipped_background() -> Background:
    with ENVELOPE.open(SHIPPED) as (header, archive):
        strangers = [tuple(each.split()) for each in json.loads(archive.read("strangers"))]
        return Background(Embedding.of(header["words"], archive.read("vectors")), strangers)


def write_background(vectors: WordVectors, sentences: Sequence[Keys], file: BinaryIO) -> None:
    rows = [
        row
        for row, word in enumerate(vectors.words)
        if word.isascii() and is_word(word) and (len(word) > 1 or word in "ai")
    ]
    table = vectors.table.astype(np.float64) - vectors.table.mean(axis=0)
    axes = np.linalg.eigh(table.T @ table)[1][:, ::-1][:, :DIMENSIONS]
    table = table[rows] @ axes
    table = np.rint(table * STEPS_A_DEVIATION / table.std()).clip(-127, 127).astype(np.int8)
    strangers = [" ".join(each) for each in islice(_babble(sentences), STRANGERS)]
    members = {"vectors": table.tobytes(), "strangers": json.dumps(strangers).encode()}
    ENVELOPE.write(file, {"words": [vectors.words[row] for row in rows]}, members)


def _babble(sentences: Sequence[Keys]) -> Iterator[Keys]:
    """Each word is one that followed the last two in some sentence."""
    following = defaultdict(list)
    for sentence in sentences:
        padded = ("", "", *sentence, "")
        for at in range(2, len(padded)):
            following[padded[at - 2 : at]].append(padded[at])
    chance, seen = random.Random(0), {each for each in sentences if len(each) > LONGEST_PHRASE}
    while True:
        said: Keys = ("", "")
        while word := chance.choice(following[said[-2:]]):
            said += (word,)
        if 0 < len(said := said[2:]) <= LONGEST_STRANGER and said not in seen:
            seen.add(said)
            yield said


if __name__ == "__main__":
    requests = (sentence for document in read_documents("clinc") for sentence in document.sentences)
    with write_atomically(SHIPPED) as output:
        spoken = [tuple(map(normalize, filter(is_word, each))) for each in requests]
        write_background(read_vectors(Path(sys.argv[1])), spoken, output)
