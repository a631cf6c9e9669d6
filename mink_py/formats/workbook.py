"""Reads the sheets of an Excel workbook as rows of text, and names the other things that come as a ZIP."""

import io
import logging
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from mink_py.errors import LimitError, MinkError, excerpt
from mink_py.files.opened import Opened
from mink_py.formats.tables import TableRow

MOST_BYTES = 100_000_000
MOST_CELLS = 5_000_000
# A member that tells, what the file then is, and the way out.
OTHER_ARCHIVES = (
    ("word/", "a Word document", "save it as plain text"),
    ("ppt/", "a PowerPoint file", "save its text as plain text"),
    ("xl/workbook.bin", "a binary Excel workbook (.xlsb)", "save it as .xlsx or CSV"),
    ("content.xml", "an OpenDocument file (.ods, .odt)", "save it as .xlsx, CSV or plain text"),
    ("Index/", "a Numbers or Pages file", "export it as .xlsx, CSV or plain text"),
)

log = logging.getLogger(__name__)


def read_sheets(opened: Opened) -> dict[str, list[TableRow]]:
    """The rows of each sheet that is shown and not empty, by its title."""
    content = io.BytesIO()
    while chunk := opened.read():
        content.write(chunk)
        _check_size(opened.name, content.tell())
    try:
        _check_archive(opened.name, content)
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which hold no text
            return _sheets(opened.name, content)
    except MinkError:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile, zlib and the XML parser raise
        cause = f"the workbook or archive is damaged ({excerpt(str(error), 80)})"
        raise MinkError(f"{opened.name}: {cause}; save it again, as .xlsx or CSV") from None


def _check_size(name: str, size: int) -> None:
    if size > MOST_BYTES:
        raise LimitError(f"{name}: it unpacks past the limit of {MOST_BYTES:,} bytes; save it as CSV")


def _check_archive(name: str, content: io.BytesIO) -> None:
    with zipfile.ZipFile(content) as archive:
        members = archive.infolist()
    for start, what, way_out in OTHER_ARCHIVES:
        if any(member.filename.startswith(start) for member in members):
            raise MinkError(f"{name}: this is {what}, which Mink does not read; {way_out}")
    if not any(member.filename.startswith("xl/") for member in members):
        raise MinkError(f"{name}: this is a ZIP archive, and no Excel workbook; unpack it first")
    # zipfile gives no more of a member than the size that it states.
    _check_size(name, sum(member.file_size for member in members))


def _sheets(name: str, content: io.BytesIO) -> dict[str, list[TableRow]]:
    from openpyxl import load_workbook

    # One reading has the formulas' results, and only the other shows where a result was never stored.
    results, formulas = (
        load_workbook(content, read_only=True, data_only=data_only, keep_links=False)
        for data_only in (True, False)
    )
    sheets = {}
    for sheet, written in zip(results.worksheets, formulas.worksheets, strict=True):
        if sheet.sheet_state != "visible":
            log.warning("%s: the hidden sheet '%s' is passed over", name, excerpt(sheet.title))
        elif rows := list(_rows(name, sheet, written)):
            width = max(len(row.cells) for row in rows)
            _check_cells(name, width * len(rows))
            sheets[sheet.title] = [row._replace(cells=(row.cells + [""] * width)[:width]) for row in rows]
    return sheets


def _rows(name: str, sheet: Any, written: Any) -> Iterator[TableRow]:
    sheet.reset_dimensions()  # some programs state a size that leaves rows out
    written.reset_dimensions()
    seen = 0
    for number, (row, formulas) in enumerate(zip(sheet.rows, written.values, strict=True), 1):
        _check_cells(name, seen := seen + len(row) + 1)
        cells, faults = [], {}
        for at, (cell, formula) in enumerate(zip(row, formulas, strict=True)):
            cells.append(_text(formula if cell.value is None and cell.data_type == "n" else cell.value))
            if cell.data_type == "e":
                faults[at] = f"cell {cell.coordinate} holds the error {excerpt(cells[at])}; mend it"
            elif cell.value is None and cells[at]:
                advice = "open the workbook in a spreadsheet and save it"
                faults[at] = f"cell {cell.coordinate} holds a formula with no result; {advice}"
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield TableRow(number, cells, faults)


def _check_cells(name: str, cells: int) -> None:
    if cells > MOST_CELLS:
        raise LimitError(f"{name}: a sheet is past the limit of {MOST_CELLS:,} cells; save it as CSV")


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).replace("_x000D_", " ").strip()
