"""Cuts CSV and TSV into rows of cells, as people and spreadsheets write them."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mink_py.files.decoding import InputError

DELIMITERS = "\t,;|"
# Excel reads, and some programs write, a first line that names the delimiter.
DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
FORMULA_STARTS = tuple("=+-@\t\r＝＋－＠")


class TableRow(NamedTuple):
    line: int  # its first, counted from 1
    cells: list[str]


def delimiters_of(lines: Sequence[str]) -> str:
    """The delimiters that the lines may have."""
    declared = DECLARED.fullmatch(lines[0]) if lines else None
    return declared[1] if declared else DELIMITERS


def split_rows(name: str, lines: Sequence[str], delimiter: str) -> Iterator[TableRow | InputError]:
    """The rows that are not empty. Quoting that is broken costs its own line and no other."""
    start = 0
    while start < len(lines):
        cells, length = _quoted_row(lines, start, delimiter)
        # Most TSV is written with no quoting at all, so there a stray quotation mark is text.
        if delimiter == "\t" and (cells is None or any("\t" in cell and "\n" in cell for cell in cells)):
            cells, length = lines[start].split("\t"), 1
        if cells is None:
            advice = 'put the whole cell in quotation marks, and double those inside it ("")'
            yield InputError(name, start + 1, f"the quotation marks do not pair up; {advice}")
        elif any(cells := [cell.strip() for cell in cells]):
            yield TableRow(start + 1, cells)
        start += length


def _quoted_row(lines: Sequence[str], start: int, delimiter: str) -> tuple[list[str] | None, int]:
    """The cells of the row that starts at a line, and how many lines it takes."""
    padding = re.compile(rf'(?<=")[ \xa0]+(?={re.escape(delimiter)}|$)')
    for trim in (False, True):
        rest = (lines[at] for at in range(start, len(lines)))
        ended = ((padding.sub("", line) if trim else line) + "\n" for line in rest)
        reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            return next(reader), reader.line_num
        except csv.Error:
            continue
    return None, 1


def inert(cell: str) -> str:
    """A cell that a spreadsheet shows as text, and does not run as a formula."""
    return f"'{cell}" if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell
