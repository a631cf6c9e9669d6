"""Whether lines with no labels to go by are a table, and if so where its header and its text are.

A comma in speech must never cost a word, so lines are cut only where something other than prose shows.
"""

import re
from collections.abc import Sequence
from itertools import islice
from statistics import mode

from mink_py.formats import columns
from mink_py.formats.columns import LABEL_NAMES, TEXT_NAMES, Columns, Wanted, heading_key
from mink_py.formats.labels import Labels
from mink_py.formats.tables import DECLARED, TableRow, delimiters_of, numbered, split_rows

TITLE_ROWS = 10
JUDGED_ROWS = 100
TEXT_HEADINGS = {
    *TEXT_NAMES,
    *(name + "s" for name in TEXT_NAMES),
    *("phrase", "phrases", "example", "examples", "prompt", "request", "content", "caption", "queries"),
}
HEADINGS = {
    *TEXT_HEADINGS,
    *LABEL_NAMES,
    *("id", "nr", "index", "intent", "speaker", "user", "start", "end", "time", "timestamp", "date", "notes"),
}
TYPES = Labels(("command", "question", "statement"))
# A number, a time, a file's name, or a name as programs write them.
DATUM = re.compile(r"[-+#]?\d[\d.,:/TZ +-]*|[A-Za-z]+-?\d+|\S*\w_\w\S*|\S+\.[a-z]\w\w|[A-Z]?[a-z]+[A-Z]\w+")
THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}\b)")


def find_delimiter(lines: Sequence[str], *, is_table: bool) -> str | None:
    """What parts the cells, or None if each line is one text. `is_table` is what a suffix or a user says."""
    if lines and DECLARED.fullmatch(lines[0]):
        return delimiters_of(lines)
    scores = {delimiter: _evidence(lines, delimiter, is_table) for delimiter in delimiters_of(lines)}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] else None


def is_evenly_cut(lines: Sequence[str]) -> bool:
    """Whether the lines could be a table, though nothing in their cells says so."""
    return sum(map(bool, lines)) > 2 and find_delimiter(lines, is_table=True) is not None


def find_text(rows: Sequence[TableRow], wanted: Wanted, *, headed: bool = False) -> Columns:
    """The column of text: as told, by its heading, or by what the columns hold."""
    header_at = 0 if headed else _header_row(rows, wanted.text)
    header = [] if header_at is None else rows[header_at].cells
    first = 0 if header_at is None else header_at + 1
    width = len(header) or mode([len(row.cells) for row in rows] or [1])
    body = [row.cells for row in rows[first:]]
    text = columns.told_column(wanted.text, header, width)
    keys = list(map(heading_key, header))
    named = [at for at, key in enumerate(keys) if key in TEXT_HEADINGS]
    if text is None and not set(keys) & set(TEXT_NAMES) and len(named) == 1:
        text = named[0]
    is_guess = text is None and not set(keys) & set(TEXT_NAMES) and width > 1
    if text is None:
        data = {at for at in range(width) if is_guess and _is_data(columns.column(body, at))}
        data |= {at for at, key in enumerate(keys) if key in HEADINGS - TEXT_HEADINGS}
        text = columns.text_column(header, body, width, data) if width > 1 else 0
    return Columns(text, None, first, width, 0 if is_guess or not header else 1)


def _rows(lines: Sequence[str], delimiter: str) -> list[TableRow]:
    found = islice(split_rows("", numbered(lines), delimiter), JUDGED_ROWS)
    return [row for row in found if isinstance(row, TableRow)]


def _evidence(lines: Sequence[str], delimiter: str, is_table: bool) -> int:
    """3 for a header, 2 for a column of data, 1 for even rows in what is said to be a table, or else 0."""
    rows = _rows(lines, delimiter)
    for at, row in enumerate(rows[:TITLE_ROWS]):
        if len(row.cells) > 1 and _is_header(row.cells):
            known = sum(heading_key(cell) in HEADINGS for cell in row.cells)
            is_tight = f"{delimiter} " not in lines[row.line - 1]
            is_even = all(len(below.cells) > 1 for below in rows[at + 1 : at + 4])
            is_sure = (is_tight and is_even) or known == len(row.cells)
            if is_sure or (is_table and (is_tight or is_even) and not row.cells[-1].endswith(tuple(".?!"))):
                return 3
    titles = next((at for at, row in enumerate(rows[:TITLE_ROWS]) if len(row.cells) > 1), 0)
    rows = rows[titles if len(rows) > 3 * titles else 0 :]
    width = mode([len(row.cells) for row in rows] or [0])
    even = [row for row in rows if len(row.cells) == width]
    if width < 2 or len(even) < (0.6 if is_table else 0.9) * len(rows) or len(even) < 2 - is_table:
        return 0
    raw = [THOUSANDS.sub("", lines[row.line - 1]) for row in even]
    is_tight = all(re.search(rf"{re.escape(delimiter)}(?! )", line.strip(" ")) for line in raw)
    body = [row.cells for row in even[len(even) > 2 :]]
    cut = [columns.column(body, at) for at in range(width)]
    if any(_is_types(cells) for cells in cut) or ((is_tight or is_table) and any(map(_is_data, cut))):
        return 2
    return int(is_tight and is_table)


def _is_header(cells: list[str]) -> bool:
    keys = set(map(heading_key, cells))
    is_named = bool(keys & TEXT_HEADINGS) or len(keys & HEADINGS) > 1
    return is_named and all(len(cell.split()) <= 4 for cell in cells)


def _header_row(rows: Sequence[TableRow], told: str | None) -> int | None:
    top = [row.cells for row in rows[:TITLE_ROWS]]
    width = mode([sum(map(bool, row.cells)) for row in rows] or [0])
    for at, cells in enumerate(top):
        if told and not told.isdecimal() and heading_key(told) in map(heading_key, cells):
            return at
    for at, cells in enumerate(top):
        # A lone column has no titles, or an utterance "text" would cost those above it.
        if _is_header(cells) and (at == 0 if width == 1 == len(cells) else len(cells) > 1):
            return at
    first = next((at for at, cells in enumerate(top) if sum(map(bool, cells)) >= width), 0)
    if width < 2 or len(rows) < first + 2:
        return None
    cells, body = top[first], [row.cells for row in rows[first + 1 :]]
    stands_out = any(
        _is_data(below := columns.column(body, at)) and not _is_data([cell, *below], share=1)
        for at, cell in enumerate(cells)
        if cell
    )
    is_known = any(heading_key(cell) in HEADINGS for cell in cells)
    return first if (stands_out or is_known) and all(len(cell.split()) <= 3 for cell in cells) else None


def _is_types(cells: list[str], share: float = 0.8) -> bool:
    return bool(cells) and sum(cell in TYPES for cell in cells) >= share * len(cells)


def _is_data(cells: list[str], share: float = 0.8) -> bool:
    data = sum(len(cell) < 200 and bool(DATUM.fullmatch(cell)) for cell in cells)
    return _is_types(cells, share) or (bool(cells) and data >= share * len(cells))
