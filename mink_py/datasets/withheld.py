"""Sentences that test Mink, and so must stay out of what a model learns from."""

from collections.abc import Iterable
from pathlib import Path

from mink_py.errors import MinkError, printable
from mink_py.files.decoding import read_text

_BETWEEN_TURNS = " / "


def wording(text: str) -> str:
    """What is left of a sentence without its case, spaces and punctuation.

    >>> wording("Don't go!") == wording("do n't go")
    True
    """
    return "".join(filter(str.isalnum, text.casefold()))


def read_wordings(paths: Iterable[Path]) -> frozenset[str]:
    """The wording of each turn in the `text` column of tab-separated files, or of a folder's `.tsv` files."""
    return frozenset(
        wording(turn) for path in paths for text in _texts(path) for turn in text.split(_BETWEEN_TURNS)
    )


def _texts(path: Path) -> list[str]:
    texts = []
    for file in sorted(path.rglob("*.tsv")) if path.is_dir() else [path]:
        header, *rows = (line.split("\t") for line in read_text(file).splitlines() or [""])
        texts += [cell for row in rows for name, cell in zip(header, row, strict=False) if name == "text"]
    if not texts:
        raise MinkError(printable(f"{path}: there is nothing to withhold, as no `text` column has a row"))
    return texts
