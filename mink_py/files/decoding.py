"""The one place where input bytes become text: any encoding, any line ending, in bounded memory.

A source is a path, "-" for standard input, or an open binary file. Text comes out in composed form (NFC).
"""

import codecs
import io
import logging
import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import BinaryIO, NamedTuple

from mink_py.errors import Limit, MinkError, printable
from mink_py.files import charsets

Source = str | os.PathLike[str] | BinaryIO

CHUNK_BYTES = 1 << 16
THROUGH_LAST_SPACE = re.compile(r".*[ \t]", re.DOTALL)

log = logging.getLogger(__name__)


class InputError(MinkError):
    """A fault at one line of a file. Readers that can go on past it yield it in the place of the item."""

    def __init__(self, name: str, line: int, cause: str) -> None:
        super().__init__(name, line, cause)
        self.name = name
        self.line = line
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.name}:{self.line}: {self.cause}"


class Line(NamedTuple):
    number: int  # counted from 1
    text: str  # without its line ending


class Piece(NamedTuple):
    """Whole words of one line."""

    line: int
    text: str
    ends_line: bool


def source_name(source: Source) -> str:
    """What messages call the source."""
    if source == "-":
        return "<stdin>"
    name = source if isinstance(source, str | os.PathLike) else getattr(source, "name", "<input>")
    return printable(str(name))


def unreadable(source: Source, error: OSError) -> MinkError:
    cause = "it is a folder" if isinstance(error, IsADirectoryError) else error.strerror or error
    return MinkError(f"{source_name(source)}: cannot be read: {cause}")


def open_source(source: Source) -> AbstractContextManager[BinaryIO]:
    """Its bytes. Only a file that is opened here is closed afterwards."""
    if source == "-":
        return nullcontext(sys.stdin.buffer if sys.stdin else io.BytesIO())
    if isinstance(source, str | os.PathLike):
        return open(source, "rb")
    return nullcontext(source)


def read_text(path: Source, encoding: str | None = None) -> str:
    """The whole of a small file, with "\\n" after every line. The first fault is raised."""
    lines = []
    for line in read_lines(path, encoding):
        if isinstance(line, InputError):
            raise line
        lines.append(line.text + "\n")
    return "".join(lines)


def read_lines(
    source: Source, encoding: str | None = None, *, limit: int = Limit.LINE_CHARACTERS
) -> Iterator[Line | InputError]:
    """Every line as soon as it is complete, blank ones too, or why it is too long or cannot be decoded."""
    decoder = _Decoder(source, encoding)
    held = ""
    for number, text, ends_line in decoder.fragments():
        if len(held) <= limit:
            held += text
        if ends_line:
            line = decoder.finish(number, held, "line", limit)
            yield line if isinstance(line, InputError) else Line(number, line)
            held = ""


def read_pieces(source: Source, encoding: str | None = None) -> Iterator[Piece | InputError]:
    """Running text as it arrives, cut only at spaces and line ends. A line may be endless; a word may not."""
    decoder = _Decoder(source, encoding)
    held = ""
    for number, text, ends_line in decoder.fragments():
        if len(held) + len(text) > Limit.LINE_CHARACTERS:
            # Only the word that is still open can be this long; finish it apart from those after it.
            rest_of_word = re.split("[ \t]", text, maxsplit=1)[0]
            if len(held) <= Limit.LINE_CHARACTERS:
                held += rest_of_word
            text = text[len(rest_of_word) :]
            if text or ends_line:
                yield decoder.piece(number, held, ends_line=False)
                held = ""
        if ends_line:
            yield decoder.piece(number, held + text, ends_line=True)
            held = ""
        elif words := THROUGH_LAST_SPACE.match(text):
            yield decoder.piece(number, held + words[0], ends_line=False)
            held = text[words.end() :]
        else:
            held += text


class _Decoder:
    """Decodes one source. With no mark and no stated encoding it is UTF-8, or else plainly Windows-1252."""

    def __init__(self, source: Source, stated: str | None) -> None:
        self.source = source
        self.name = source_name(source)
        self.encoding = stated
        self.utf8_line = 0  # the first line with UTF-8 beyond ASCII
        self.western: bool | None = None  # whether what is not UTF-8 has read as Windows-1252 so far

    def fragments(self) -> Iterator[tuple[int, str, bool]]:
        """Line number, text, and whether the line ends there."""
        number, line_is_open = 1, False
        for chunk in self._chunks():
            *ended, rest = chunk.split("\n")
            for text in ended:
                yield number, text, True
                number, line_is_open = number + 1, False
            if rest:
                yield number, rest, False
                line_is_open = True
        if line_is_open:
            yield number, "", True

    def piece(self, number: int, text: str, *, ends_line: bool) -> Piece | InputError:
        words = self.finish(number, text, "word")
        return words if isinstance(words, InputError) else Piece(number, words, ends_line)

    def finish(
        self, number: int, text: str, unit: str, limit: int = Limit.LINE_CHARACTERS
    ) -> str | InputError:
        """Check the length of raw text, settle its undecoded bytes and compose its accents."""
        if len(text) > limit:
            cause = f"the {unit} is longer than the limit of {limit:,} characters; split it"
            return InputError(self.name, number, cause)
        if text.isascii():
            return text
        if charsets.UNDECODED.search(text := charsets.join_halves(text)):
            try:
                text = self._repair(number, text)
            except InputError as error:
                return error
        else:
            self.utf8_line = self.utf8_line or number
        return unicodedata.normalize("NFC", text)

    def _repair(self, number: int, text: str) -> str:
        byte = f"byte 0x{ord(charsets.UNDECODED.findall(text)[0]) & 0xFF:02X}"
        if self.encoding:
            raise InputError(self.name, number, f"{byte} is not valid {self.encoding}; check the encoding")
        if self.utf8_line and not self.western:
            cause = f"{byte} is not UTF-8, though line {self.utf8_line} is: the file is damaged or mixed"
            raise InputError(self.name, number, f"{cause}; mend the line, or choose with --encoding")
        raw = text.encode("utf-8", "surrogateescape")
        partly_utf8 = not self.western and not charsets.UNDECODED.sub("", text).isascii()
        western = None if self.western is False or partly_utf8 else charsets.as_western(raw)
        if western is None:
            self.western = False
            cause = f"{byte} is not UTF-8, and the text does not look like Windows-1252"
            advice = (
                f"save the file as UTF-8, or name its encoding: --encoding {charsets.likely_encoding(raw)}"
            )
            raise InputError(self.name, number, f"{cause}; {advice}, for example")
        if not self.western:
            log.warning("%s:%d: not UTF-8, so read as Windows-1252", self.name, number)
        self.western = True
        return western

    def _chunks(self) -> Iterator[str]:
        chunks = self._bytes()
        head = b""
        for chunk in chunks:
            head += chunk
            if len(head) >= 4 or head.endswith((b"\n", b" ")):  # a short first line or word must not wait
                break
        self.encoding = charsets.choose_encoding(head, self.encoding)
        if not self.encoding and (kind := charsets.binary_kind(head)):
            raise MinkError(f"{self.name}: this is {kind}; Mink reads plain text")
        characters = codecs.getincrementaldecoder(self.encoding or "utf-8")(charsets.KEEP_BYTES)
        decoder = io.IncrementalNewlineDecoder(characters, translate=True)
        # Files that were joined end to end have byte-order marks in the middle too.
        yield decoder.decode(head).replace("\ufeff", "")
        for chunk in chunks:
            yield decoder.decode(chunk).replace("\ufeff", "")
        yield decoder.decode(b"", final=True)

    def _bytes(self) -> Iterator[bytes]:
        try:
            with open_source(self.source) as file:
                read = getattr(file, "read1", file.read)  # read1 returns what a pipe has, without waiting
                while chunk := read(CHUNK_BYTES):
                    yield chunk
        except OSError as error:
            raise unreadable(self.source, error) from None
