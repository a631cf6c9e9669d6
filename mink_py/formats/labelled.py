"""Reads utterances with their types from CSV, TSV, JSON Lines and CoNLL-U."""

import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from mink_py.errors import MinkError, printable
from mink_py.files.decoding import InputError, Source, read_text, source_name
from mink_py.formats.columns import Columns, NoColumnsError, Wanted, find_columns
from mink_py.formats.conllu import Sentence, scan_sentences
from mink_py.formats.labels import SKIP, Labels
from mink_py.formats.spoken import spoken_sentence, spoken_text, written_sentence
from mink_py.formats.tables import TableRow, delimiters_of, split_rows

# The delimiter and the columns are chosen on so many rows.
SAMPLE_ROWS = 500
CONLLU_START = re.compile(r"#\s*(sent_id|s_type|text|newdoc[ \w]*)\s*=|1(-\d+)?(\t[^\t]*){9}$")
JSON_START = re.compile(r'\s*(\[\s*)?\{\s*["}]')
CONLLU_LABELS = ("s_type", "label", "utterance_type")


class LabelledUtterance(NamedTuple):
    name: str  # of its file
    line: int
    text: str
    spoken: str  # as a speech recognizer would give it
    type: str


@dataclass
class Labelled:
    """Every row of the files is an example, is skipped (it has no label, or is not scored) or is refused."""

    examples: list[LabelledUtterance] = field(default_factory=list)
    skipped: int = 0
    refused: list[InputError] = field(default_factory=list)


class _Entry(NamedTuple):
    line: int
    text: str
    label: str
    spoken: str | None = None


def read_labelled(
    sources: Iterable[Source], labels: Labels, wanted: Wanted | None = None, encoding: str | None = None
) -> Labelled:
    """Each file's format is told from its content."""
    data = Labelled()
    for source in sources:
        name = source_name(source)
        before = len(data.examples) + len(data.refused)
        try:
            for entry in _entries(name, read_text(source, encoding), wanted or Wanted(), labels):
                _add(data, name, entry, labels)
        except NoColumnsError as error:
            raise MinkError(f"{name}: {error}") from None
        if len(data.examples) + len(data.refused) == before:
            raise MinkError(f"{name}: no utterance has a label that is scored")
    return data


def _add(data: Labelled, name: str, entry: _Entry | InputError, labels: Labels) -> None:
    if isinstance(entry, InputError):
        data.refused.append(entry)
        return
    try:
        type = labels.type_of(entry.label) if entry.label else SKIP
    except ValueError as error:
        data.refused.append(InputError(name, entry.line, str(error)))
        return
    text = " ".join(entry.text.split())
    if type == SKIP:
        data.skipped += 1
    elif not text:
        data.refused.append(InputError(name, entry.line, "there is a label but no text"))
    else:
        spoken = spoken_text(text) if entry.spoken is None else entry.spoken
        data.examples.append(LabelledUtterance(name, entry.line, text, spoken, type))


def _entries(name: str, content: str, wanted: Wanted, labels: Labels) -> Iterator[_Entry | InputError]:
    lines = content.split("\n")[:-1]
    if not content.strip():
        raise MinkError(f"{name}: the file is empty")
    if JSON_START.match(content) or name.lower().endswith((".jsonl", ".ndjson", ".json")):
        return _from_json(name, content, wanted, labels)
    if name.lower().endswith(".conllu") or any(CONLLU_START.match(line.strip()) for line in lines[:20]):
        return _from_conllu(name, content, wanted)
    return _from_table(name, lines, wanted, labels)


def _from_table(name: str, lines: list[str], wanted: Wanted, labels: Labels) -> Iterator[_Entry | InputError]:
    delimiter, columns, first_line = _layout(name, lines, wanted, labels)
    for row in split_rows(name, lines, delimiter):
        if row.line < first_line:
            continue
        if isinstance(row, InputError):
            yield row
        elif any(row.cells[columns.width :]):
            cause = f"the row has {len(row.cells)} cells, not {columns.width}"
            advice = f"put a text that holds '{printable(delimiter)}' in quotation marks"
            yield InputError(name, row.line, f"{cause}; {advice}")
        else:
            yield _entry(row, columns)


def _layout(name: str, lines: list[str], wanted: Wanted, labels: Labels) -> tuple[str, Columns, int]:
    """The delimiter under which most rows have a label, its columns, and the line where the data starts."""
    found, failures = [], []
    for delimiter in delimiters_of(lines):
        sample = islice(split_rows(name, lines, delimiter), SAMPLE_ROWS)
        rows = [row for row in sample if isinstance(row, TableRow)]
        try:
            columns = find_columns(rows, wanted, labels)
        except NoColumnsError as error:
            failures.append((sum(len(row.cells) > 1 for row in rows), error))
        else:
            found.append(
                (delimiter, columns, rows[columns.first_row - 1].line + 1 if columns.first_row else 1)
            )
    if not found:
        raise max(failures, key=lambda failure: failure[0])[1]
    return max(found, key=lambda layout: layout[1].evidence)


def _entry(row: TableRow, columns: Columns) -> _Entry:
    cells = row.cells + [""] * columns.width
    return _Entry(row.line, cells[columns.text], cells[columns.label])


def _from_json(name: str, content: str, wanted: Wanted, labels: Labels) -> Iterator[_Entry | InputError]:
    records = []
    for line, record in _json_values(name, content):
        if isinstance(record, dict):
            records.append((line, record))
        elif isinstance(record, InputError):
            yield record
        else:
            yield InputError(name, line, 'expected an object, such as {"text": "stop", "label": "command"}')
    if not records:
        return
    fields = list(dict.fromkeys(key for _, record in records[:SAMPLE_ROWS] for key in record))
    rows = [TableRow(line, [_cell(record.get(key)) for key in fields]) for line, record in records]
    columns = find_columns([TableRow(0, fields), *rows[:SAMPLE_ROWS]], wanted, labels, headed=True)
    for row, (_, record) in zip(rows, records, strict=True):
        chosen = (fields[columns.text], fields[columns.label])
        if nested := [key for key in chosen if isinstance(record.get(key), dict | list)]:
            yield InputError(name, row.line, f"'{printable(nested[0])}' is not a string")
        else:
            yield _entry(row, columns)


def _json_values(name: str, content: str) -> Iterator[tuple[int, Any]]:
    """The value on each line; or, where the file is one array, its items, with their positions for lines."""
    if content.lstrip().startswith("[") and isinstance(items := _parsed(name, 1, content), list):
        yield from enumerate(items, 1)
        return
    for number, line in enumerate(content.split("\n"), 1):
        if line.strip():
            yield number, _parsed(name, number, line)


def _parsed(name: str, line: int, text: str) -> Any:
    try:
        return json.loads(text.strip(), strict=False)
    except (ValueError, RecursionError) as error:
        cause = f"{error.msg} (column {error.colno})" if isinstance(error, json.JSONDecodeError) else error
        return InputError(name, line, f"not valid JSON: {cause}; write one object on each line")


def _cell(value: Any) -> str:
    if value is None or isinstance(value, dict | list):
        return ""
    return value.strip() if isinstance(value, str) else json.dumps(value)


def _from_conllu(name: str, content: str, wanted: Wanted) -> Iterator[_Entry | InputError]:
    file = io.BytesIO(content.encode())
    file.name = name
    keys = [wanted.label] if wanted.label else CONLLU_LABELS
    labelled = False
    for sentence in scan_sentences(file, "utf-8"):
        if isinstance(sentence, InputError):
            yield sentence
            continue
        label = _comment(sentence, keys)
        labelled = labelled or bool(label)
        text = _comment(sentence, [wanted.text or "text"]) or written_sentence(sentence)
        yield _Entry(sentence.line, text, label, None if wanted.text else spoken_sentence(sentence))
    if not labelled:
        comment = f"'# {printable(keys[0])} = …'"
        raise NoColumnsError(f"no sentence has a comment {comment}; name another with --label-column")


def _comment(sentence: Sentence, keys: Sequence[str]) -> str:
    metadata = {key.casefold(): value for key, value in sentence.metadata.items()}
    return next((metadata[key.casefold()] for key in keys if key.casefold() in metadata), "")
