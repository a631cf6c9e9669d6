"""Cuts CSV and TSV into rows of cells, as people and spreadsheets write them."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from mink_py.files.decoding import InputError, Line

DELIMITERS = "\t,;|"
# Excel reads, and some programs write, a first line that names the delimiter.
DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
MOST_LINES_OF_A_ROW = 1_000
FORMULA_STARTS = tuple("=+-@\t\r＝＋－＠")


class TableRow(NamedTuple):
    line: int  # its first, counted from 1
    cells: list[str]
    faults: dict[int, str] | None = None  # why a cell cannot be used, by its column


def delimiters_of(lines: Sequence[str]) -> str:
    """The delimiters that the lines may have."""
    declared = DECLARED.fullmatch(lines[0]) if lines else None
    return declared[1] if declared else DELIMITERS


def numbered(lines: Iterable[str]) -> Iterator[Line]:
    """Texts as the lines of a file."""
    return (Line(number, text) for number, text in enumerate(lines, 1))


def split_rows(
    name: str, lines: Iterable[Line | InputError], delimiter: str | None
) -> Iterator[TableRow | InputError]:
    """The rows that are not empty. Quoting that is broken costs its own line and no other.

    With no delimiter the table has one column, whose cells may still be quoted.
    """
    rest = iter(lines)
    ahead: deque[Line | InputError] = deque()

    def texts() -> Iterator[str]:
        for at in range(MOST_LINES_OF_A_ROW):
            if at == len(ahead):
                ahead.extend(islice(rest, 1))
            if at == len(ahead) or isinstance(line := ahead[at], InputError):
                return
            yield line.text

    while (first := ahead[0] if ahead else next(rest, None)) is not None:
        if not ahead:
            ahead.append(first)
        if isinstance(first, InputError):
            yield first
            ahead.popleft()
            continue
        cells, length = _quoted_row(texts, delimiter or ",")
        if delimiter is None and (cells is None or any(cells[1:])):
            cells, length = [first.text], 1
        # Most TSV is written with no quoting at all, so there a stray quotation mark is text.
        if delimiter == "\t" and (cells is None or any("\t" in cell and "\n" in cell for cell in cells)):
            cells, length = first.text.split("\t"), 1
        if cells is None:
            advice = 'put the whole cell in quotation marks, and double those inside it ("")'
            yield InputError(name, first.number, f"the quotation marks do not pair up; {advice}")
        elif any(cells := [cell.strip() for cell in cells]):
            yield TableRow(first.number, cells if delimiter else cells[:1])
        for _ in range(length):
            ahead.popleft()


def _quoted_row(texts: Callable[[], Iterator[str]], delimiter: str) -> tuple[list[str] | None, int]:
    """The cells of the row that the texts begin with, and how many lines it takes."""
    padding = re.compile(rf'(?<=")[ \xa0]+(?={re.escape(delimiter)}|$)')
    for trim in (False, True):
        ended = ((padding.sub("", line) if trim else line) + "\n" for line in texts())
        reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            return next(reader), reader.line_num
        except csv.Error:
            continue
    return None, 1


def inert(cell: str) -> str:
    """A cell that a spreadsheet shows as text, and does not run as a formula."""
    return f"'{cell}" if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell
