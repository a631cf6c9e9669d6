"""The errors that Mink raises on bad input. Each message is ready to show to a user."""

import importlib
from types import ModuleType

_SHOWN_COLUMNS = 100


class Limit:
    """Past any of these, Mink refuses quickly and names the limit."""

    UTTERANCE_WORDS = 1_000
    LINE_CHARACTERS = 100_000
    DICTIONARY_BYTES = 20_000_000
    NESTING = 100
    REDUCTION_STEPS = 500_000


class MinkError(Exception):
    """Input that Mink refuses. The message gives the place, the cause and the way out."""


class LimitError(MinkError):
    """Input that is past one of the stated limits."""


class NotationError(MinkError):
    """A fault at one column of a written term, category or pattern."""

    def __init__(self, cause: str, text: str, column: int) -> None:
        super().__init__(cause, text, column)
        self.cause = cause
        self.text = text
        self.column = column  # counted from 0

    def __str__(self) -> str:
        return f"{self.cause}\n{point_at(self.text, self.column)}"


def printable(text: str) -> str:
    """Spell out control characters, so that a user's text cannot drive a terminal."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else char.encode("unicode_escape").decode() for char in text)


def excerpt(text: str, length: int = 40) -> str:
    """The beginning of a user's text, fit to quote in a message."""
    return printable(text if len(text) <= length else text[:length] + "…")


def point_at(line: str, column: int) -> str:
    """The line, or the part of it around the column, with a caret under the column."""
    start = max(0, column - _SHOWN_COLUMNS + 20) if len(line) > _SHOWN_COLUMNS else 0
    line = line.replace("\t", " ")
    before, after = printable(line[start:column]), printable(line[column : start + _SHOWN_COLUMNS])
    return f"  {before}{after}\n  {' ' * len(before)}^"


def import_extra(module: str, *, extra: str, purpose: str) -> ModuleType:
    """Import `module`, or say that `purpose` (such as "--scheduler") needs `extra`, and how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MinkError(
            f"{purpose} needs the '{extra}' extra ({error}). "
            f'In a clone of Mink, run: pip install ".[{extra}]"'
        ) from None
