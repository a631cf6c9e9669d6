"""The one reader of tables: texts, with their labels if those are asked for, from CSV, TSV, Excel or JSON."""

import json
import logging
import unicodedata
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any, NamedTuple

from mink_py.errors import Limit, MinkError, excerpt, printable
from mink_py.files.charsets import UNDECODED
from mink_py.files.decoding import InputError, Line, read_lines
from mink_py.files.opened import Opened
from mink_py.formats import json_items
from mink_py.formats.columns import TEXT_NAMES, Columns, NoColumnsError, Wanted, find_columns, heading_key
from mink_py.formats.json_items import JsonItem
from mink_py.formats.kinds import ZIP, Kind
from mink_py.formats.layout import find_delimiter, find_text
from mink_py.formats.tables import DECLARED, TableRow, delimiters_of, numbered, split_rows
from mink_py.formats.workbook import read_sheets

# The delimiter and the columns are chosen on so many rows.
SAMPLE_ROWS = 500
RECOGNIZER_KEYS = {
    *("word", "words", "partial", "hypothesis", "revoke", "result", "results", "alternatives"),
    *("monologues", "recognizedphrases", "nbest", "events", "segs", "channel"),
}

log = logging.getLogger(__name__)


ColumnFinder = Callable[[Sequence[TableRow]], Columns]


class NoTableError(MinkError):
    """A file in which the columns that are needed were not found."""


class Record(NamedTuple):
    """One row or item."""

    line: int
    text: str
    label: str = ""
    within: str = ""  # the sheet or the item, where a line alone would not find it


def fault_at(name: str, line: int, within: str, cause: str) -> InputError:
    """An error at a record's place."""
    return InputError(name, line, f"{within}: {cause}" if within else cause)


def read_records(
    opened: Opened,
    kind: Kind,
    wanted: Wanted,
    labels: Container[str] | None = None,
    find: ColumnFinder | None = None,
) -> Iterator[Record | InputError]:
    """The records of a table or of JSON. A column of labels is looked for only if `labels` are given.

    `find` chooses the columns where the labels are not known beforehand.
    """
    reader = _RecordReader(opened, wanted, labels, find)
    read = (
        reader.json if kind is Kind.json else reader.sheets if opened.head.startswith(ZIP) else reader.lines
    )
    try:
        for record in read():
            yield record if isinstance(record, InputError) else _checked(opened.name, record)
    except NoColumnsError as error:
        as_text = labels is None and not opened.head.startswith(ZIP)
        advice = "; or read its lines as they are with --input text" if as_text else ""
        raise NoTableError(f"{opened.name}: {error}{advice}") from None


def _checked(name: str, record: Record) -> Record | InputError:
    if len(record.text) > Limit.LINE_CHARACTERS:
        cause = f"the text is longer than the limit of {Limit.LINE_CHARACTERS:,} characters; split it"
    elif UNDECODED.search(record.text + record.label):
        cause = "the text has half of an escaped character; mend it"
    else:
        return record._replace(text=unicodedata.normalize("NFC", " ".join(record.text.split())))
    return fault_at(name, record.line, record.within, cause)


@dataclass
class _RecordReader:
    opened: Opened
    wanted: Wanted
    labels: Container[str] | None
    find: ColumnFinder | None

    def lines(self) -> Iterator[Record | InputError]:
        name = self.opened.name
        rest = read_lines(self.opened.file, self.opened.encoding)
        first = list(islice(rest, self._sample_size(4 * SAMPLE_ROWS)))
        sample = [line.text if isinstance(line, Line) else "" for line in first]
        try:
            delimiter, rows, columns = self._layout(sample)
        except NoColumnsError as error:
            raise next((line for line in first if isinstance(line, InputError)), error) from None
        self._tell(rows, columns)
        start = rows[columns.first_row - 1].line + 1 if columns.first_row else 1
        start = max(start, 2) if sample and DECLARED.fullmatch(sample[0]) else start
        for row in split_rows(name, chain(first, rest), delimiter):
            if row.line < start:
                continue
            if isinstance(row, InputError):
                yield row
            elif any(row.cells[columns.width :]):
                cause = f"the row has {len(row.cells)} cells, not {columns.width}"
                advice = f"put a text that holds '{printable(delimiter or '')}' in quotation marks"
                yield InputError(name, row.line, f"{cause}; {advice}")
            elif self.labels is None and len(row.cells) <= columns.text:
                yield InputError(name, row.line, f"the row has no cell {columns.text + 1}, where the text is")
            else:
                yield self._record(row, columns)

    def sheets(self) -> Iterator[Record | InputError]:
        """Every sheet that has the columns. Where some have a heading for the text, only those."""
        sheets = read_sheets(self.opened)
        found, failures = {}, {}
        for title, rows in sheets.items():
            try:
                found[title] = self._columns(rows[:SAMPLE_ROWS])
            except NoColumnsError as error:
                failures[title] = f"sheet '{excerpt(title)}': {error}"
        if not found:
            raise NoColumnsError(next(iter(failures.values()), "the workbook is empty"))
        borne_out = {title: columns for title, columns in found.items() if columns.evidence} or found
        for title, rows in sheets.items():
            within = f"sheet '{excerpt(title)}'"
            if title not in borne_out:
                cause = failures.get(title, f"{within}: no heading names a column of text")
                log.warning("%s: passed over %s", self.opened.name, cause)
                continue
            self._tell(rows, columns := found[title])
            yield from (self._record(row, columns, within) for row in rows[columns.first_row :])

    def json(self) -> Iterator[Record | InputError]:
        name = self.opened.name
        lines = read_lines(self.opened.file, self.opened.encoding, limit=json_items.MOST_CHARACTERS)
        rest = json_items.read_items(name, lines, self.wanted.text)
        first = list(islice(rest, 1 if self.opened.is_waiting else SAMPLE_ROWS))
        keys: list[str] = []
        objects = [item for item in first if isinstance(item, JsonItem) and isinstance(item.value, dict)]
        for item in chain(first, rest):
            if isinstance(item, InputError):
                yield item
            elif isinstance(item.value, dict):
                keys = keys or self._keys(objects or [item])
                yield self._from_object(item, keys)
            elif isinstance(item.value, str) and self.labels is None:
                yield Record(item.line, item.value, "", item.within)
            else:
                cause = "expected a string, or an object with a text"
                if self.labels is not None:
                    cause = 'expected an object, such as {"text": "stop", "label": "command"}'
                yield fault_at(name, item.line, item.within, cause)

    def _sample_size(self, usual: int) -> int:
        return len(self.opened.first_lines()) if self.opened.is_waiting else usual

    def _columns(self, rows: Sequence[TableRow], *, headed: bool = False) -> Columns:
        if self.find:
            return self.find(rows)
        if self.labels is None:
            return find_text(rows, self.wanted, headed=headed)
        return find_columns(rows, self.wanted, self.labels, headed=headed)

    def _layout(self, sample: list[str]) -> tuple[str | None, list[TableRow], Columns]:
        """The delimiter that most rows bear out, those rows, and their columns."""
        delimiters: Iterable[str | None] = delimiters_of(sample)
        if self.labels is None:
            likely = find_delimiter(sample, is_table=True)
            delimiters = [likely] if likely or not self.wanted.text else [*delimiters, None]
        found, failures = [], []
        for delimiter in delimiters:
            split = islice(split_rows(self.opened.name, numbered(sample), delimiter), SAMPLE_ROWS)
            rows = [row for row in split if isinstance(row, TableRow)]
            try:
                found.append((delimiter, rows, self._columns(rows)))
            except NoColumnsError as error:
                failures.append((sum(len(row.cells) > 1 for row in rows), error))
        if not found:
            raise max(failures, key=lambda failure: failure[0])[1]
        return max(found, key=lambda layout: (layout[2].evidence, self.labels is None and layout[2].width))

    def _tell(self, rows: Sequence[TableRow], columns: Columns) -> None:
        """Say which column was guessed, as the others' words are left out."""
        if self.labels is None and not (columns.evidence or self.wanted.text) and columns.width > 1:
            heading = rows[columns.first_row - 1].cells[columns.text] if columns.first_row else None
            which = f"{columns.text + 1}, with no header" if heading is None else f"'{excerpt(heading)}'"
            advice = "--text-column chooses another, and --input text reads whole lines"
            log.warning("%s: the text is taken from column %s; %s", self.opened.name, which, advice)

    def _record(self, row: TableRow, columns: Columns, within: str = "") -> Record | InputError:
        for at, cause in (row.faults or {}).items():
            if at in (columns.text, columns.label):
                return fault_at(self.opened.name, row.line, within, cause)
        cells = row.cells + [""] * columns.width
        return Record(
            row.line, cells[columns.text], "" if columns.label is None else cells[columns.label], within
        )

    def _keys(self, objects: list[JsonItem]) -> list[str]:
        """The field of the text, and then that of the label if one is asked for."""
        fields = list(dict.fromkeys(key for item in objects for key in item.value))
        names = set(map(heading_key, fields))
        if not self.wanted.text and names & RECOGNIZER_KEYS and names.isdisjoint(TEXT_NAMES):
            raise MinkError(
                f"{self.opened.name}: this is a recognizer's JSON, with no field of whole utterances; "
                "export SRT, WebVTT or text, or give words and hypotheses to `mink stream --input json`"
            )
        if not fields:
            raise NoColumnsError("the objects have no fields")
        rows = [TableRow(0, fields)]
        rows += [TableRow(item.line, [_cell(item.value.get(key)) for key in fields]) for item in objects]
        self._tell(rows, columns := self._columns(rows, headed=True))
        return [fields[at] for at in (columns.text, columns.label) if at is not None]

    def _from_object(self, item: JsonItem, keys: list[str]) -> Record | InputError:
        if nested := [key for key in keys if isinstance(item.value.get(key), dict | list)]:
            cause = f"'{excerpt(nested[0])}' is not a string"
        elif self.labels is None and keys[0] not in item.value:
            cause = f"the object has no '{excerpt(keys[0])}', where the others have their text"
        else:
            text, label = [*(_cell(item.value.get(key)) for key in keys), ""][:2]
            return Record(item.line, text, label, item.within)
        return fault_at(self.opened.name, item.line, item.within, cause)


def _cell(value: Any) -> str:
    if value is None or isinstance(value, dict | list):
        return ""
    return value.strip() if isinstance(value, str) else json.dumps(value)
