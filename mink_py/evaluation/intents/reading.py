"""Reads labelled requests: Home Assistant's tests, SLURP, or a table of texts and outcomes."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mink_py.authoring.outcomes import (
    NOTHING,
    TURN,
    StatedOrder,
    StatedOutcome,
    StatedValue,
    begins_outcome,
    read_outcome,
    write_order,
)
from mink_py.errors import MinkError, NotationError, excerpt
from mink_py.evaluation.intents.expectations import FullLabel, SlurpLabel
from mink_py.files.decoding import InputError, Source, read_lines
from mink_py.files.opened import HEAD_BYTES, Opened, look_into
from mink_py.formats import json_items
from mink_py.formats.columns import Wanted
from mink_py.formats.kinds import Kind, kind_of
from mink_py.formats.records import Record, fault_at, read_records

_OWN_FIELDS = ('"intent"', '"scenario"')


class LabelledRequest(NamedTuple):
    """The label is of the last of the `turns`. `lists` are the names that it needs."""

    line: int
    turns: tuple[str, ...]
    label: FullLabel | SlurpLabel
    lists: Mapping[str, Any] = {}


@dataclass
class RequestFile:
    """Each row is a request, or is skipped as it has no label that is scored, or is refused."""

    name: str
    requests: list[LabelledRequest] = field(default_factory=list)
    skipped: int = 0
    refused: list[InputError] = field(default_factory=list)


class _Outcomes:
    """Tells the reader of tables which column has the labels."""

    def __contains__(self, cell: object) -> bool:
        return isinstance(cell, str) and begins_outcome(cell)


def read_requests(source: Source, wanted: Wanted, encoding: str | None = None) -> RequestFile:
    with look_into(source, encoding) as opened:
        file = RequestFile(opened.name)
        for each in _entries(opened, wanted):
            if isinstance(each, InputError):
                file.refused.append(each)
            elif each is None:
                file.skipped += 1
            else:
                file.requests.append(each)
    if not file.requests:
        raise next(iter(file.refused), MinkError(f"{file.name}: no utterance has a label that is scored"))
    return file


def _entries(opened: Opened, wanted: Wanted) -> Iterator[LabelledRequest | InputError | None]:
    head = "".join(opened.first_lines())
    if len(opened.head) < HEAD_BYTES and not head.strip():
        raise MinkError(f"{opened.name}: the file is empty")
    kind = kind_of(opened, default=Kind.table)
    if kind not in (Kind.table, Kind.json):
        raise MinkError(
            f"{opened.name}: this has no intents; give a table of texts and outcomes, or JSON Lines"
        )
    rows: Iterator[json_items.JsonItem | Record | InputError]
    if kind is Kind.json and not wanted.label and any(name in head for name in _OWN_FIELDS):
        lines = read_lines(opened.file, opened.encoding, limit=json_items.MOST_CHARACTERS)
        rows = json_items.read_items(opened.name, lines, wanted.text)
    else:
        rows = read_records(opened, kind, wanted, _Outcomes())
    for row in rows:
        if isinstance(row, InputError):
            yield row
            continue
        try:
            yield _from_row(row) if isinstance(row, Record) else _from_object(row, wanted.text)
        except ValueError as error:
            yield fault_at(opened.name, row.line, row.within, str(error))


def _from_row(row: Record) -> LabelledRequest | None:
    if not row.label:
        return None
    if not row.text:
        raise ValueError("there is a label but no text")
    try:
        outcome = read_outcome(row.label)
    except NotationError as error:
        raise ValueError(f"in the label '{excerpt(row.label)}': {error.cause}") from None
    return LabelledRequest(row.line, tuple(row.text.split(TURN)), FullLabel(outcome, row.label))


def _from_object(item: json_items.JsonItem, text_key: str | None) -> LabelledRequest | None:
    fields = item.value if isinstance(item.value, dict) else {}
    text = fields.get(text_key) if text_key else fields.get("text", fields.get("sentence"))
    if not isinstance(text, str) or not text.strip():
        raise ValueError('expected an object, such as {"text": "stop", "intent": "Stop", "slots": {}}')
    if isinstance(fields.get("scenario"), str) and isinstance(fields.get("action"), str):
        label = SlurpLabel(fields["scenario"], fields["action"])
        return LabelledRequest(item.line, (text,), label) if label.is_scored else None
    if "intent" not in fields:
        return None
    name, slots, lists = fields["intent"], fields.get("slots") or {}, fields.get("lists") or {}
    if not (isinstance(name, str | None) and isinstance(slots, dict) and isinstance(lists, dict)):
        raise ValueError("'intent' is a name or null, and 'slots' and 'lists' are objects")
    if not (name := name and name.strip()):
        return LabelledRequest(item.line, (text,), FullLabel(StatedOutcome(), NOTHING), lists)
    order = StatedOrder(name, {slot: _stated(value) for slot, value in slots.items()})
    written = write_order({"name": name, "slots": slots})
    return LabelledRequest(item.line, (text,), FullLabel(StatedOutcome((order,)), written), lists)


def _stated(value: object) -> StatedValue:
    return StatedValue(value, is_quoted=True) if isinstance(value, str) else StatedValue(json.dumps(value))
