"""The corpora that the manifest gives to learning, as documents of unlabelled sentences."""

import json
import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import groupby, zip_longest
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from mink_py.datasets import corpora
from mink_py.datasets.icsi import read_meeting
from mink_py.errors import MinkError, printable
from mink_py.files.decoding import read_text, unreadable
from mink_py.parsing.tokenizer import tokenize

_FINAL_MARK = re.compile(r"\.|[?!]+")
_CLOSERS = "\"'”’)]"
_INITIAL = re.compile(r"[A-Z]\.")


class Document(NamedTuple):
    """An article, a dialogue, a meeting or one intent's requests. A sentence is a list of Mink's tokens."""

    name: str
    sentences: list[list[str]]


def read_documents(corpus: str) -> Iterator[Document]:
    """The train split of one of `LEARN_CORPORA`, in order."""
    listed_as, reader = _READERS[corpus]
    for path in corpora.files(listed_as, "train"):
        try:
            yield from reader(path)
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            remedy = f"run `mink corpora fetch {listed_as}`"
            raise MinkError(printable(f"{path}: the file is damaged ({error}); {remedy}")) from None


def split_sentences(paragraph: str) -> Iterator[list[str]]:
    """The tokens of each sentence, by its final mark.

    >>> list(split_sentences("“Why?” asks Mr. Li. No idea"))
    [['“', 'Why', '?', '”', 'asks', 'Mr.', 'Li', '.'], ['No', 'idea']]
    """
    chunks = paragraph.split()
    sentence: list[str] = []
    for chunk, following in zip_longest(chunks, chunks[1:]):
        sentence += tokenize(chunk)
        if following is None or _ends_sentence(chunk, following):
            yield sentence
            sentence = []


def _ends_sentence(chunk: str, following: str) -> bool:
    bare = chunk.rstrip(_CLOSERS)
    quotation_goes_on = bare != chunk and following[0].islower()
    if not bare or quotation_goes_on or _INITIAL.fullmatch(chunk) or not following.strip(_CLOSERS):
        return False
    return bool(_FINAL_MARK.fullmatch(tokenize(bare)[-1]))


def _clinc(path: Path) -> Iterator[Document]:
    """The file holds the other splits too."""
    splits = _json(path)
    for intent, rows in groupby(splits["train"] + splits["oos_train"], itemgetter(1)):
        yield Document(intent, [forms for text, _ in rows if (forms := tokenize(text))])


def _icsi(path: Path) -> Iterator[Document]:
    yield Document(path.stem, [tokenize(utterance.text) for utterance in read_meeting(path)])


def _onestop(path: Path) -> Iterator[Document]:
    paragraphs = unicodedata.normalize("NFKC", read_text(path)).splitlines()  # it has printers' ligatures
    sentences = [sentence for paragraph in paragraphs for sentence in split_sentences(paragraph)]
    yield Document("_".join(path.stem.split()), sentences)


def _snips(path: Path) -> Iterator[Document]:
    for intent, requests in _json(path).items():
        texts = ("".join(part["text"] for part in request["data"]) for request in requests)
        yield Document(intent, [forms for text in texts if (forms := tokenize(text))])


def _taskmaster(path: Path) -> Iterator[Document]:
    for dialogue in _json(path):
        sentences = [
            sentence for turn in dialogue["utterances"] for sentence in split_sentences(turn["text"])
        ]
        yield Document(dialogue["conversation_id"], sentences)


def _json(path: Path) -> Any:
    """Snips writes an emoji as two surrogates, which is no valid UTF-8. They are joined here."""
    try:
        text = path.read_bytes().decode("utf-8-sig", "surrogatepass")
    except OSError as error:
        raise unreadable(path, error) from None
    return json.loads(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))


# Each corpus's name in the manifest, and the reader of one of its files.
_READERS: dict[str, tuple[str, Callable[[Path], Iterator[Document]]]] = {
    "onestop": ("text/onestop", _onestop),
    "taskmaster": ("text/taskmaster", _taskmaster),
    "clinc": ("text/clinc", _clinc),
    "snips": ("snips", _snips),
    "icsi": ("icsi", _icsi),
}
LEARN_CORPORA = tuple(_READERS)
