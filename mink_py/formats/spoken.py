"""The text of an utterance as it was written, and as a speech recognizer gives it."""

import unicodedata
from collections.abc import Iterator

from mink_py.formats.conllu import Row, Sentence
from mink_py.parsing.tokenizer import tokenize

# Unicode calls these punctuation, but they are said aloud.
PRONOUNCED = frozenset("%&#@")


def spoken_text(text: str) -> str:
    """Lower case, with no punctuation. A contraction stays one word.

    >>> spoken_text("Don't move, it's red-hot!")
    "don't move it's red hot"
    """
    chunks = ("".join(" " if _is_mark(word) else word for word in tokenize(chunk)) for chunk in text.split())
    return " ".join(" ".join(chunks).lower().split())


def spoken_sentence(sentence: Sentence) -> str:
    """As `spoken_text`, but by the treebank's own PUNCT tags where it has tags."""
    if all(word.upos == "_" for word in sentence.words):
        return spoken_text(written_sentence(sentence))
    return " ".join(token.form for token in _tokens(sentence) if token.upos != "PUNCT").lower()


def written_sentence(sentence: Sentence) -> str:
    spaced = (token.form + " " * ("SpaceAfter=No" not in token.misc) for token in _tokens(sentence))
    return "".join(spaced).strip()


def _tokens(sentence: Sentence) -> Iterator[Row]:
    """The rows as they stood in the text: a range in the place of its words."""
    covered = 0
    for row in sentence.rows:
        if "-" in row.id:
            covered = int(row.id.partition("-")[2])
            yield row
        elif row.is_word and int(row.id) > covered:
            yield row


def _is_mark(word: str) -> bool:
    return all(unicodedata.category(char)[0] == "P" and char not in PRONOUNCED for char in word)
