"""The envelope of all that Mink stores: a JSON header with the format's name and version, and members."""

import gzip
import io
import json
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from mink_py.errors import LimitError, MinkError, NotationError, printable

# What reading a damaged file raises, and then what making sense of damaged members does.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ValueError, LookupError, TypeError, AttributeError, ArithmeticError, NotationError),
)


@dataclass(frozen=True)
class Envelope:
    """A stored format: a ZIP archive, or gzipped JSON where the header is all. Reading one runs no code."""

    format: str | None  # the header's name for it; None where the header's file name says enough
    version: int
    noun: str  # what a message calls such a file, as in "parser model"
    remedy: str  # the sentence that ends a refusal
    largest: int = 500_000_000  # bytes, unpacked
    header: str = "model.json"

    def write(
        self,
        file: BinaryIO,
        header: Mapping[str, Any],
        members: Mapping[str, bytes],
        *,
        compress: bool = True,
    ) -> None:
        """Nothing is dated, so the same content gives the same bytes."""
        named = {"format": self.format} if self.format else {}
        content = json.dumps({**named, "version": self.version, **header}, separators=(",", ":")).encode()
        self._check_size(len(content) + sum(map(len, members.values())), f"the {self.noun}")
        if not members:
            file.write(gzip.compress(content, mtime=0))
            return
        with zipfile.ZipFile(file, "w") as archive:
            for name, member in {self.header: content, **members}.items():
                archive.writestr(zipfile.ZipInfo(name), member, zipfile.ZIP_DEFLATED if compress else None)

    @contextmanager
    def open(self, source: Path | bytes) -> Iterator[tuple[dict[str, Any], zipfile.ZipFile]]:
        """The header and the members. What goes wrong in making sense of them is reported as damage."""
        place = f"{source}: " if isinstance(source, Path) else ""
        try:
            file = source.open("rb") if isinstance(source, Path) else io.BytesIO(source)
        except OSError as error:
            raise self._refusal(f"{place}cannot read the {self.noun}: {error.strerror}") from None
        with file:
            try:
                header, archive = self._contents(file, f"{place}the {self.noun}")
                if not isinstance(header, dict) or header.get("format") != self.format:
                    raise self._refusal(f"{place}not a Mink {self.noun}")
                if header["version"] > self.version:
                    cause = f"format version {header['version']}, and this Mink reads up to {self.version}"
                    raise self._refusal(f"{place}the {self.noun} has {cause}, so upgrade Mink")
                yield header, archive
            except _DAMAGE as error:
                raise self._refusal(f"{place}the {self.noun} is damaged ({error})") from None

    def _contents(self, file: BinaryIO, subject: str) -> tuple[object, zipfile.ZipFile]:
        signature = file.read(2)
        file.seek(0)
        if signature == b"PK":
            archive = zipfile.ZipFile(file)
            self._check_size(sum(member.file_size for member in archive.infolist()), subject)
            content = archive.read(self.header) if self.header in archive.namelist() else b""
        else:
            archive = zipfile.ZipFile(io.BytesIO(), "w")
            content = gzip.GzipFile(fileobj=file).read(self.largest + 1) if signature == b"\x1f\x8b" else b""
            self._check_size(len(content), subject)
        return json.loads(content) if content.startswith(b"{") else None, archive

    def _check_size(self, size: int, subject: str) -> None:
        if size > self.largest:
            raise LimitError(printable(f"{subject} unpacks to more than the limit of {self.largest:,} bytes"))

    def _refusal(self, cause: str) -> MinkError:
        return MinkError(printable(f"{cause}. {self.remedy}"))
