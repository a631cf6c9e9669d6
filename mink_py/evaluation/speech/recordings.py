"""Reads a folder of recordings with their labels: Picovoice's `label.json`, or a table."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from mink_py.authoring.outcomes import (
    StatedOrder,
    StatedOutcome,
    StatedValue,
    begins_outcome,
    read_outcome,
    write_order,
)
from mink_py.errors import MinkError, NotationError, excerpt, printable
from mink_py.files.decoding import InputError, read_text
from mink_py.files.opened import look_into
from mink_py.formats.columns import Columns, NoColumnsError, Wanted
from mink_py.formats.kinds import Kind
from mink_py.formats.records import fault_at, read_records
from mink_py.formats.tables import TableRow

AUDIO = "audio"  # the recordings may be in a folder of this name
LABEL_FILES = [f"{stem}.{end}" for stem in ("label", "labels") for end in ("json", "tsv", "csv", "xlsx")]
SOUND_SUFFIXES = (".wav", ".flac", ".ogg", ".opus", ".mp3", ".aiff", ".aif")


class LabelledRecording(NamedTuple):
    name: str  # as the labels have it
    path: Path
    outcome: StatedOutcome
    label: str  # the outcome, as it is written


@dataclass
class RecordingFolder:
    """A label that has no recording is `absent`: a corpus is often used in part."""

    recordings: list[LabelledRecording] = field(default_factory=list)
    absent: int = 0
    refused: list[MinkError] = field(default_factory=list)


def labels_in(folder: Path) -> Path:
    if not folder.is_dir():
        raise MinkError(f"{printable(str(folder))}: this is no folder; name the one with the recordings")
    found = [folder / name for name in LABEL_FILES if (folder / name).is_file()]
    if len(found) != 1:
        cause = "there are several files of labels" if found else "there is no label.json or labels.tsv"
        raise MinkError(f"{printable(str(folder))}: {cause}; name one with --labels")
    return found[0]


def read_recordings(folder: Path, labels: Path, encoding: str | None = None) -> RecordingFolder:
    read = RecordingFolder()
    for entry in (_from_json if labels.suffix.lower() == ".json" else _from_table)(labels, encoding):
        if isinstance(entry, MinkError):
            read.refused.append(entry)
        elif path := _sound_named(entry[0], folder):
            read.recordings.append(LabelledRecording(entry[0], path, *entry[1:]))
        else:
            read.absent += 1
    if not read.recordings:
        cause = f"it names no recording that is in {printable(str(folder))} or in its {AUDIO} folder"
        raise next(iter(read.refused), MinkError(f"{printable(str(labels))}: {cause}"))
    return read


def _sound_named(name: str, folder: Path) -> Path | None:
    paths = (place / name.replace("\\", "/") for place in (folder / AUDIO, folder))
    try:
        return next(filter(Path.is_file, paths), None)
    except OSError:  # a name that is too long for one
        return None


Entry = tuple[str, StatedOutcome, str] | MinkError


def _from_json(path: Path, encoding: str | None) -> Iterator[Entry]:
    name = printable(str(path))
    try:
        content = json.loads(read_text(path, encoding))
    except json.JSONDecodeError as error:
        raise InputError(name, error.lineno, f"this is not JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise MinkError(f"{name}: this is nested too deeply, or a number in it is too long") from None
    advice = 'write {"intent": "Name", "slots": {"slot": "value"}}'
    if not isinstance(content, dict):
        raise MinkError(f"{name}: this must be an object from a file's name to its label; for each, {advice}")
    for file, label in content.items():
        if not _is_label(label):
            yield MinkError(f"{name}: {excerpt(file)}: this is no label; {advice}")
            continue
        slots = {slot: str(value).strip() for slot, value in label.get("slots", {}).items()}
        order = StatedOrder(
            label["intent"].strip(), {slot: StatedValue(value) for slot, value in slots.items()}
        )
        yield file, StatedOutcome((order,)), write_order({"name": order.name, "slots": slots})


def _is_label(label: Any) -> bool:
    if not (isinstance(label, dict) and isinstance(label.get("intent"), str) and label["intent"].strip()):
        return False
    slots = label.get("slots", {})
    return isinstance(slots, dict) and all(type(value) in (str, int, float) for value in slots.values())


def _from_table(path: Path, encoding: str | None) -> Iterator[Entry]:
    with look_into(path, encoding) as opened:
        for row in read_records(opened, Kind.table, Wanted(), (), _columns):
            if isinstance(row, InputError):
                yield row
                continue
            try:
                yield row.text, read_outcome(row.label), row.label
            except NotationError as error:
                cause = f"in the label '{excerpt(row.label)}': {error.cause}"
                yield fault_at(opened.name, row.line, row.within, cause)


def _columns(rows: Sequence[TableRow]) -> Columns:
    """By what they hold, so the headings may be any. The data begins at the first file's name."""
    files = [[cell.lower().endswith(SOUND_SUFFIXES) for cell in row.cells] for row in rows]
    first = next((at for at, row in enumerate(files) if any(row)), None)
    labels = [at for row in rows[first:] for at, cell in enumerate(row.cells) if begins_outcome(cell)]
    if first is None or not labels:
        raise NoColumnsError("each row needs a recording's file and an outcome, as  a.wav  Name(slot=value)")
    label = max(sorted(set(labels)), key=labels.count)
    widths = [len(row.cells) for row in rows[max(first - 1, 0) :] if len(row.cells) > label]
    return Columns(files[first].index(True), label, first, min(widths), labels.count(label))
