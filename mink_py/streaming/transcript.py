"""A spoken word may be several tokens ("don't"). Pieces keep enough to put the text together again."""

from collections.abc import Iterable

from mink_py.errors import Limit, LimitError
from mink_py.parsing.tokenizer import tokenize

# A token, and whether a space came before it.
Piece = tuple[str, bool]


def pieces_of(word: str) -> list[Piece]:
    """`word` holds no whitespace."""
    if len(word) > Limit.LINE_CHARACTERS:
        raise LimitError(f"the word is longer than the limit of {Limit.LINE_CHARACTERS:,} characters")
    return [(form, position == 0) for position, form in enumerate(tokenize(word))]


def text_of(pieces: Iterable[Piece]) -> str:
    return "".join([f" {form}" if spaced else form for form, spaced in pieces]).removeprefix(" ")
