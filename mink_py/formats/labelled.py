"""Reads utterances with their types from tables, JSON and CoNLL-U."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mink_py.errors import MinkError, printable
from mink_py.files.decoding import InputError, Source
from mink_py.files.opened import HEAD_BYTES, Opened, look_into
from mink_py.formats.columns import Wanted
from mink_py.formats.conllu import Sentence, scan_sentences
from mink_py.formats.kinds import Kind, kind_of
from mink_py.formats.labels import SKIP, Labels
from mink_py.formats.records import Record, fault_at, read_records
from mink_py.formats.spoken import spoken_sentence, spoken_text, written_sentence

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


def read_labelled(
    sources: Iterable[Source], labels: Labels, wanted: Wanted | None = None, encoding: str | None = None
) -> Labelled:
    """Each file's format is told from its content."""
    data = Labelled()
    for source in sources:
        before = len(data.examples) + len(data.refused)
        with look_into(source, encoding) as opened:
            name = opened.name
            for entry, spoken in _entries(opened, wanted or Wanted(), labels):
                _add(data, name, entry, spoken, labels)
        if len(data.examples) + len(data.refused) == before:
            raise MinkError(f"{name}: no utterance has a label that is scored")
    return data


def _add(data: Labelled, name: str, entry: Record | InputError, spoken: str | None, labels: Labels) -> None:
    if isinstance(entry, InputError):
        data.refused.append(entry)
        return
    try:
        type = labels.type_of(entry.label) if entry.label else SKIP
    except ValueError as error:
        data.refused.append(fault_at(name, entry.line, entry.within, str(error)))
        return
    text = " ".join(entry.text.split())
    if type == SKIP:
        data.skipped += 1
    elif not text:
        data.refused.append(fault_at(name, entry.line, entry.within, "there is a label but no text"))
    else:
        spoken = spoken_text(text) if spoken is None else spoken
        data.examples.append(LabelledUtterance(name, entry.line, text, spoken, type))


def _entries(
    opened: Opened, wanted: Wanted, labels: Labels
) -> Iterator[tuple[Record | InputError, str | None]]:
    """Each record, with its spoken form where the file gives one."""
    if len(opened.head) < HEAD_BYTES and not "".join(opened.first_lines()).strip():
        raise MinkError(f"{opened.name}: the file is empty")
    kind = kind_of(opened, default=Kind.table)
    if kind is Kind.subtitles:
        advice = "`mink analyze --file` reads them; here, give a table with a text and a label in each row"
        raise MinkError(f"{opened.name}: these are subtitles, which have no labels; {advice}")
    if kind is Kind.conllu:
        return _from_conllu(opened, wanted)
    return ((record, None) for record in read_records(opened, kind, wanted, labels))


def _from_conllu(opened: Opened, wanted: Wanted) -> Iterator[tuple[Record | InputError, str | None]]:
    keys = [wanted.label] if wanted.label else CONLLU_LABELS
    labelled = False
    for sentence in scan_sentences(opened.file, opened.encoding):
        if isinstance(sentence, InputError):
            yield sentence, None
            continue
        label = _comment(sentence, keys)
        labelled = labelled or bool(label)
        text = _comment(sentence, [wanted.text or "text"]) or written_sentence(sentence)
        yield Record(sentence.line, text, label), None if wanted.text else spoken_sentence(sentence)
    if not labelled:
        cause = f"no sentence has a comment '# {printable(keys[0])} = …'"
        raise MinkError(f"{opened.name}: {cause}; name another with --label-column")


def _comment(sentence: Sentence, keys: Sequence[str]) -> str:
    metadata = {key.casefold(): value for key, value in sentence.metadata.items()}
    return next((metadata[key.casefold()] for key in keys if key.casefold() in metadata), "")
