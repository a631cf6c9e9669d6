"""Cuts input into the utterances to analyse, each with the place that it came from."""

import io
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
    source_name,
    unreadable,
)
from mink_py.formats.conllu import Sentence, scan_sentences

ARGUMENTS = "<arguments>"

OnRead = Callable[[int], None]


class Passage(NamedTuple):
    name: str
    line: int
    content: str | Sentence


@dataclass(frozen=True)
class Inputs:
    """Texts given as arguments, and then files, where "-" is standard input."""

    texts: list[str]
    paths: list[Path]
    is_conllu: bool = False
    encoding: str | None = None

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
        """Each argument, and each sentence or line that is not blank. `on_read` hears of the bytes read."""
        yield from self._arguments()
        for source in self._sources(on_read):
            yield from self._sentences(source) if self.is_conllu else self._lines(source)

    def running_texts(self, on_read: OnRead) -> Iterator[Iterator[Passage | InputError]]:
        """Each argument and each file, in pieces that may end anywhere between two words."""
        for argument in self._arguments():
            yield iter([argument])
        for source in self._sources(on_read):
            yield self._sentences(source) if self.is_conllu else self._pieces(source)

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

    def _lines(self, source: Source) -> Iterator[Passage | InputError]:
        name = source_name(source)
        for line in read_lines(source, self.encoding):
            if isinstance(line, InputError):
                yield line
            elif text := _plain_spaces(line.text).strip():
                yield Passage(name, line.number, text)

    def _pieces(self, source: Source) -> Iterator[Passage | InputError]:
        name = source_name(source)
        for piece in read_pieces(source, self.encoding):
            yield piece if isinstance(piece, InputError) else Passage(name, piece.line, piece.text + " ")

    def _sentences(self, source: Source) -> Iterator[Passage | InputError]:
        for found in scan_sentences(source, self.encoding):
            yield found if isinstance(found, InputError) else Passage(found.name, found.line, found)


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
