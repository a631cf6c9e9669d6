"""Words as the encoder reads them: lower-case word pieces, each with the shape of its word."""

import json
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from tokenizers import Tokenizer

_PLAIN_MARKS = str.maketrans("\u2018\u2019\u201c\u201d", "''\"\"")
_FIRST_PIECES, _LAST_PIECES = 4, 2  # all that is read of a long word, such as a web address
_LONGEST_FORM = 100


class LetterCase(IntEnum):
    """What an uncased encoder would lose."""

    EDGE = 0
    CONTINUATION = 1
    CASELESS = 2  # in an utterance with no capital, where lower case tells nothing
    LOWER = 3
    CAPITALIZED = 4
    UPPER = 5
    MIXED = 6


class Pieces(NamedTuple):
    """One utterance. `starts` has the place of the root, and then of each word's first piece."""

    ids: list[int]
    shapes: list[int]
    starts: list[int]


class Splitter:
    """Splits words with the tokenizer of a BERT encoder, whose `description` is its tokenizer.json."""

    def __init__(self, description: bytes) -> None:
        self.description = description
        # Settings are changed in the description, as the library's own ways differ between its versions.
        settings = json.loads(description)
        added = settings["added_tokens"]
        self.vocabulary: dict[str, int] = settings["model"]["vocab"] | {
            token["content"]: token["id"] for token in added
        }
        ordinary = [token for token in added if not token["special"]]  # a word spelled "[SEP]" is only a word
        settings |= {"padding": None, "truncation": None, "post_processor": None, "added_tokens": ordinary}
        tokenizer = Tokenizer.from_str(json.dumps(settings))
        self._tokenizer = tokenizer.compile() if hasattr(tokenizer, "compile") else tokenizer  # from 1.0
        self._first, self._last, self._unknown, self.mask = map(
            self._id, ("[CLS]", "[SEP]", "[UNK]", "[MASK]")
        )

    def split(self, forms: Sequence[str]) -> Pieces:
        """The pieces of the words, at least one for each, between the encoder's two edge marks."""
        caseless = all(form == form.lower() for form in forms)
        pieces = Pieces([self._first], [LetterCase.EDGE], [0])
        for form in forms:
            ids = self.word(form)
            pieces.starts.append(len(pieces.ids))
            pieces.ids.extend(ids)
            pieces.shapes.append(LetterCase.CASELESS if caseless else _shape(form))
            pieces.shapes.extend([LetterCase.CONTINUATION] * (len(ids) - 1))
        pieces.ids.append(self._last)
        pieces.shapes.append(LetterCase.EDGE)
        return pieces

    def word(self, form: str) -> list[int]:
        """The ids of one word's pieces."""
        text = form[:_LONGEST_FORM].translate(_PLAIN_MARKS).encode(errors="replace").decode()
        ids: list[int] = self._tokenizer.encode(text).ids
        del ids[_FIRST_PIECES:-_LAST_PIECES]
        return ids or [self._unknown]

    def _id(self, special: str) -> int:
        if (id := self.vocabulary.get(special)) is None:
            raise ValueError(f"the tokenizer lacks BERT's {special}")
        return id


def _shape(form: str) -> LetterCase:
    if form == form.lower():
        return LetterCase.LOWER
    if form[1:] == form[1:].lower():
        return LetterCase.CAPITALIZED
    return LetterCase.UPPER if form.isupper() else LetterCase.MIXED
