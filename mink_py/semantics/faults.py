"""What is wrong in a dictionary, and where."""

from collections.abc import Iterable
from typing import NamedTuple

from mink_py.errors import MinkError, point_at, printable

MOST_SHOWN = 20


class Place(NamedTuple):
    """A statement's file, first line and text. The text has several lines if the statement does."""

    file: str
    line: int
    text: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Fault(NamedTuple):
    place: Place
    offset: int  # into the statement's text
    cause: str

    @property
    def line(self) -> int:
        return self.place.line + self.place.text.count("\n", 0, self.offset)

    @property
    def column(self) -> int:
        """Counted from 1."""
        return self.offset - self.place.text.rfind("\n", 0, self.offset)

    def __str__(self) -> str:
        text = self.place.text.split("\n")[self.line - self.place.line]
        where = f"{printable(self.place.file)}:{self.line}:{self.column}"
        excerpt = f"\n{point_at(text, self.column - 1)}" if self.place.text else ""
        return f"{where}: {printable(self.cause)}{excerpt}"


class DictionaryError(MinkError):
    """Every fault that was found in a dictionary set."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = sorted(set(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        shown = [str(fault) for fault in self.faults[:MOST_SHOWN]]
        if len(self.faults) > MOST_SHOWN:
            shown.append(f"and {len(self.faults) - MOST_SHOWN} more faults")
        return "\n".join(shown)


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A clause to end a message with, or nothing if no known name is near."""
    from rapidfuzz import fuzz, process

    nearest = process.extractOne(name, sorted(known), scorer=fuzz.ratio, score_cutoff=65)
    return f"; did you mean '{nearest[0]}'?" if nearest else ""
