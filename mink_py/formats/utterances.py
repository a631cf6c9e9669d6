"""Cuts input into the utterances to analyse, each with the place that it came from."""

import io
import logging
import stat
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from mink_py.errors import MinkError
from mink_py.files.decoding import (
    InputError,
    Source,
    read_lines,
    read_pieces,
    read_text,
    unreadable,
)
from mink_py.files.opened import Opened, look_into
from mink_py.formats.columns import Wanted
from mink_py.formats.conllu import Sentence, scan_sentences
from mink_py.formats.kinds import Kind, kind_of
from mink_py.formats.records import read_records
from mink_py.formats.subtitles import read_subtitles

ARGUMENTS = "<arguments>"

log = logging.getLogger(__name__)

OnRead = Callable[[int], None]


class Passage(NamedTuple):
    name: str
    line: int
    content: str | Sentence
    within: str = ""  # the sheet or the item, where a line alone would not find it


@dataclass(frozen=True)
class Inputs:
    """Texts given as arguments, and then files, where "-" is standard input."""

    texts: list[str]
    paths: list[Path]
    kind: Kind | None = None  # told from each file, if it is not given
    encoding: str | None = None
    text_column: str | None = None

    def size(self) -> int | None:
        """The files' bytes, unless one is a pipe. A missing file is raised here, before any work."""
        sizes: list[int] = []
        for path in self.paths:
            try:
                if str(path) != "-" and stat.S_ISREG((status := path.stat()).st_mode):
                    sizes.append(status.st_size)
            except OSError as error:
                raise unreadable(path, error) from None
        return sum(sizes) if len(sizes) == len(self.paths) else None

    def include(self, path: Path) -> bool:
        """Whether the file is one of these, under any name."""
        return path.is_file() and any(own.is_file() and own.samefile(path) for own in self.paths)

    def utterances(self, on_read: OnRead) -> Iterator[Passage | InputError]:
        """Each argument, and each line, sentence, row or cue. `on_read` hears of the bytes read."""
        yield from self._arguments()
        for opened in self._opened(on_read):
            yield from read_passages(opened, self._kind(opened), self.text_column)

    def running_texts(self, on_read: OnRead) -> Iterator[Iterator[Passage | InputError]]:
        """Each argument and each file, in pieces that may end anywhere between two words."""
        for argument in self._arguments():
            yield iter([argument])
        for opened in self._opened(on_read):
            kind = self._kind(opened)
            if kind is Kind.text:
                yield _pieces(opened)
            else:
                yield map(_spaced, read_passages(opened, kind, self.text_column))

    def _kind(self, opened: Opened) -> Kind:
        return self.kind or kind_of(opened, default=Kind.table if self.text_column else Kind.text)

    def _opened(self, on_read: OnRead) -> Iterator[Opened]:
        for source in self._sources(on_read):
            with look_into(source, self.encoding, live=True) as opened:
                yield opened

    def _arguments(self) -> Iterator[Passage | InputError]:
        for position, text in enumerate(self.texts, 1):
            # The shell hands over bytes, which may be no more UTF-8 than a file's are.
            raw = io.BytesIO(text.encode("utf-8", "surrogateescape"))
            raw.name = ARGUMENTS
            encoding = "utf-8" if raw.getvalue() == text.encode("utf-8", "replace") else self.encoding
            try:
                yield Passage(ARGUMENTS, position, _plain_spaces(read_text(raw, encoding)).strip())
            except MinkError as error:
                cause = error.cause if isinstance(error, InputError) else str(error)
                yield InputError(ARGUMENTS, position, cause)

    def _sources(self, on_read: OnRead) -> Iterator[Source]:
        for path in self.paths:
            if str(path) == "-":
                yield "-"
                continue
            try:
                with _MeteredFile(path, on_read) as file:
                    yield file
            except OSError as error:
                raise unreadable(path, error) from None


def read_passages(
    opened: Opened, kind: Kind, text_column: str | None = None
) -> Iterator[Passage | InputError]:
    """The utterances of one file of this kind. Blank ones are left out."""
    name = opened.name
    if kind is Kind.conllu:
        for found in scan_sentences(opened.file, opened.encoding):
            yield found if isinstance(found, InputError) else Passage(name, found.line, found)
    elif kind in (Kind.table, Kind.json):
        empty = 0
        for record in read_records(opened, kind, Wanted(text_column)):
            if isinstance(record, InputError):
                yield record
            elif record.text:
                yield Passage(name, record.line, record.text, record.within)
            else:
                empty += 1
        if empty:
            log.warning("%s: rows or items with no text are passed over: %d", name, empty)
    else:
        lines = read_lines(opened.file, opened.encoding)
        for line in read_subtitles(name, lines) if kind is Kind.subtitles else lines:
            if isinstance(line, InputError):
                yield line
            elif text := _plain_spaces(line.text).strip():
                yield Passage(name, line.number, text)


def _pieces(opened: Opened) -> Iterator[Passage | InputError]:
    for piece in read_pieces(opened.file, opened.encoding):
        yield piece if isinstance(piece, InputError) else Passage(opened.name, piece.line, piece.text + " ")


def _spaced(passage: Passage | InputError) -> Passage | InputError:
    if isinstance(passage, Passage) and isinstance(passage.content, str):
        return passage._replace(content=passage.content + " ")
    return passage


class _MeteredFile(io.FileIO):
    def __init__(self, path: Path, on_read: OnRead) -> None:
        super().__init__(path)
        self.on_read = on_read

    def read(self, size: int | None = -1, /) -> bytes:
        chunk = super().read(size)
        self.on_read(len(chunk))
        return chunk


def _plain_spaces(text: str) -> str:
    return text.replace("\xa0", " ").replace("\u202f", " ")
