"""Makes Ctrl-C the end of the input, so that the open utterance is finished and no word is half heard."""

import io
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, BinaryIO, cast

from mink_py.files.decoding import source_name, unreadable

# Small, as what has been read is heard before an interruption takes effect.
READ_BYTES = 8192


class _Woken(BaseException):
    pass


class Interrupts:
    """While this is entered, a first signal ends the files that it opened. A second one stops at once."""

    def __init__(self) -> None:
        self.signal = 0
        self._waiting = False

    def __enter__(self) -> "Interrupts":
        self._handlers = {each: signal.signal(each, self._handle) for each in (signal.SIGINT, signal.SIGTERM)}
        return self

    def __exit__(self, *_: object) -> None:
        for number, handler in self._handlers.items():
            signal.signal(number, handler)

    @contextmanager
    def open(self, path: Path) -> Iterator[BinaryIO]:
        """The file, or standard input for "-"."""
        source = "-" if str(path) == "-" else path
        with ExitStack() as stack:
            try:
                if source != "-":
                    file: Any = stack.enter_context(path.open("rb"))
                else:
                    file = sys.stdin.buffer if sys.stdin else io.BytesIO()
            except OSError as error:
                raise unreadable(path, error) from None
            yield cast(BinaryIO, _Input(self, file, source_name(source)))

    def guard(self, file: Any) -> BinaryIO:
        """An open file, which a signal ends even where some of it has been read ahead."""
        return cast(BinaryIO, _Input(self, file, file.name))

    def read(self, file: io.BufferedIOBase, size: int) -> bytes:
        chunk = b""
        try:
            self._waiting = True
            if not self.signal:
                chunk = file.read1(size)
            self._waiting = False
        except _Woken:
            pass
        finally:
            self._waiting = False
        return chunk

    def _handle(self, number: int, _: object) -> None:
        if self.signal:
            raise KeyboardInterrupt
        self.signal = number
        if self._waiting:
            raise _Woken


class _Input:
    def __init__(self, interrupts: Interrupts, file: io.BufferedIOBase, name: str) -> None:
        self.interrupts = interrupts
        self.file = file
        self.name = name

    def fileno(self) -> int:
        return self.file.fileno()

    def seekable(self) -> bool:
        return self.file.seekable()

    def read(self, size: int = READ_BYTES) -> bytes:
        """What has arrived, as soon as anything has."""
        return self.interrupts.read(self.file, min(size, READ_BYTES))
