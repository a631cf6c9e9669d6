"""An input whose beginning can be looked at before it is read, even where it is a pipe."""

import io
import select
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO, cast

from mink_py.files import charsets
from mink_py.files.decoding import CHUNK_BYTES, Source, open_source, source_name, unreadable

HEAD_BYTES = 1 << 17
# Whoever feeds a pipe may be waiting for the first answer, so only what comes at once is looked at.
PATIENCE_SECONDS = 0.1


class Opened(io.RawIOBase):
    """Reads as the file itself would. With `live`, a pipe's `head` is only what it has ready."""

    def __init__(self, file: BinaryIO, name: str, encoding: str | None, *, live: bool) -> None:
        self.name = name
        self.encoding = encoding
        self.is_waiting = False  # whether the head was cut short by a pipe with no more to give yet
        self._read = getattr(file, "read1", file.read)
        self.head = chunk = self._next(CHUNK_BYTES)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while chunk and len(self.head) < HEAD_BYTES:
            if live and not _has_more(file, deadline):
                self.is_waiting = True
                break
            self.head += (chunk := self._next(CHUNK_BYTES))
        self._ended = not chunk
        self._unread = io.BytesIO(self.head)

    @property
    def file(self) -> BinaryIO:
        """This, as the readers' annotations know it."""
        return cast(BinaryIO, self)

    def first_lines(self) -> list[str]:
        """The head as text, roughly decoded: fit to tell the kind of file by, and for nothing else."""
        text = self.head.decode(charsets.choose_encoding(self.head, self.encoding) or "utf-8", "replace")
        lines = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").split("\n")
        return lines if self._ended or len(lines) == 1 else lines[:-1]

    def read(self, size: int = -1, /) -> bytes:
        """Some bytes, and none only at the end."""
        size = CHUNK_BYTES if size < 0 else size
        return self._unread.read(size) or (b"" if self._ended else self._next(size))

    def read1(self, size: int = -1, /) -> bytes:
        """As `read`, which never waits for more than some."""
        return self.read(size)

    def _next(self, size: int) -> bytes:
        try:
            return self._read(size)
        except OSError as error:
            raise unreadable(self.file, error) from None


@contextmanager
def look_into(source: Source, encoding: str | None = None, *, live: bool = False) -> Iterator[Opened]:
    """Open a source, and read its head."""
    try:
        opening = open_source(source)
    except OSError as error:
        raise unreadable(source, error) from None
    with opening as file:
        yield Opened(file, source_name(source), encoding, live=live)


def _has_more(file: BinaryIO, deadline: float) -> bool:
    with suppress(OSError, ValueError, TypeError):  # it is in memory, or the system cannot poll it
        return bool(select.select([file], [], [], max(deadline - time.monotonic(), 0))[0])
    return file.seekable()
