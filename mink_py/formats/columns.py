"""Finds which column of a table, or which field of its records, has the text and which the label."""

import re
from collections.abc import Container, Sequence
from statistics import mode
from typing import NamedTuple

from mink_py.errors import printable
from mink_py.formats.tables import TableRow

# In order of preference.
TEXT_NAMES = ("text", "utterance", "sentence", "transcript", "transcription", "query", "message", "input")
LABEL_NAMES = (
    *("label", "gold", "goldlabel", "expected", "type", "utterancetype", "sentencetype", "stype"),
    *("class", "category"),
)


class Wanted(NamedTuple):
    """The columns that the user named, each by its heading or by its number from 1."""

    text: str | None = None
    label: str | None = None


class Columns(NamedTuple):
    text: int
    label: int | None
    first_row: int  # of the data, as an index into the rows
    width: int
    evidence: int  # how many rows bear this reading out


class NoColumnsError(Exception):
    """Why the rows cannot be read as texts and labels."""


def find_columns(
    rows: Sequence[TableRow], wanted: Wanted, labels: Container[str], *, headed: bool = False
) -> Columns:
    """By the header's names where they tell, and else by what the columns hold."""
    header_at = 0 if headed else _header_row(rows, wanted, labels)
    header = [] if header_at is None else rows[header_at].cells
    first = _after_titles(rows) if header_at is None else header_at + 1
    body = [row.cells for row in rows[first:]]
    width = len(header) or mode(map(len, body or [[]]))
    known = [sum(cell in labels for cell in column(body, at)) for at in range(width)]
    label = told_column(wanted.label, header, width)
    text = told_column(wanted.text, header, width)
    if label is None:
        label = _label_column(header, known, text)
    if text is None:
        text = text_column(header, body, width, {label})
    if text == label:
        raise NoColumnsError("the text and the label cannot be the same column")
    return Columns(text, label, first, width, known[label] + bool(header))


def _header_row(rows: Sequence[TableRow], wanted: Wanted, labels: Container[str]) -> int | None:
    """The row above the data that names the most columns. Titles may come before it."""
    first = _first_labelled(rows, labels)
    told = {heading_key(name) for name in wanted if name and not name.isdecimal()}
    best, most = None, 0
    for at, row in enumerate(rows[: None if first is None else first + 1]):
        keys = set(map(heading_key, row.cells))
        named = 2 * len(keys & told) + (not keys.isdisjoint(TEXT_NAMES)) + (not keys.isdisjoint(LABEL_NAMES))
        # A column may be headed "question" or "command", but then another heading must vouch for the row.
        if at == first and keys.isdisjoint({*told, *LABEL_NAMES}):
            continue
        if named > most and sum(map(bool, row.cells)) > 1:
            best, most = at, named
    if best is None and first and sum(map(bool, rows[first - 1].cells)) > 1:
        return first - 1 if _is_headings(rows[first - 1].cells, rows[first:]) else None
    return best


def _is_headings(cells: list[str], body: Sequence[TableRow]) -> bool:
    """Whether a row with no known name is a header, and not an example whose label is unknown."""
    return all(
        len(cell.split()) <= 2 and not any(cell in row.cells for row in body) for cell in cells if cell
    )


def _after_titles(rows: Sequence[TableRow]) -> int:
    return next((at for at, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), 0)


def _first_labelled(rows: Sequence[TableRow], labels: Container[str]) -> int | None:
    for at, row in enumerate(rows):
        if len(row.cells) > 1 and any(cell in labels for cell in row.cells):
            return at
    return None


def told_column(name: str | None, header: list[str], width: int) -> int | None:
    """The column that a user named, if any."""
    if name is None:
        return None
    if matches := [at for at, cell in enumerate(header) if heading_key(cell) == heading_key(name)]:
        return matches[0]
    if name.isdecimal() and 1 <= int(name) <= width:
        return int(name) - 1
    raise NoColumnsError(f"there is no column '{printable(name)}'; {_choices(header, range(width))}")


def _label_column(header: list[str], known: list[int], text: int | None) -> int:
    named = [at for at in _named(header, LABEL_NAMES) if at != text]
    if borne_out := [at for at in named if known[at]]:
        return borne_out[0]
    likely = [at for at, count in enumerate(known) if at != text and 2 * count > max(known)]
    if len(likely) == 1 or named:
        return likely[0] if len(likely) == 1 else named[0]
    cause = "more than one column holds labels" if likely else "no column of labels was found"
    raise NoColumnsError(
        f"{cause}; name it with --label-column: {_choices(header, likely or range(len(known)))}"
    )


def text_column(header: list[str], body: list[list[str]], width: int, taken: Container[int]) -> int:
    """The column that is headed as text, or else the only one with phrases."""
    if named := [at for at in _named(header, TEXT_NAMES) if at not in taken]:
        return named[0]
    others = [
        at for at in range(width) if at not in taken and any(map(str.isalpha, "".join(column(body, at))))
    ]
    phrases = {at: sum(len(re.findall(r"[^\W\d]\S* ", cell)) for cell in column(body, at)) for at in others}
    likely = [at for at in others if 3 * phrases[at] >= max(phrases.values())]
    if len(likely) == 1:
        return likely[0]
    cause = "more than one column could be the text" if likely else "no column of text was found"
    raise NoColumnsError(f"{cause}; name it with --text-column: {_choices(header, likely or range(width))}")


def _named(header: list[str], names: Sequence[str]) -> list[int]:
    keys = list(map(heading_key, header))
    return [keys.index(name) for name in names if name in keys]


def column(body: list[list[str]], at: int) -> list[str]:
    """One column's cells."""
    return [cells[at] for cells in body if at < len(cells)]


def heading_key(heading: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", heading.casefold()) or heading


def _choices(header: list[str], columns: Sequence[int]) -> str:
    names = [f"'{printable(header[at][:40])}'" if header else str(at + 1) for at in columns[:20]]
    return f"choose from {', '.join(names)}" if names else "the file has none"
