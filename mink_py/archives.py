"""What the stored formats that are ZIP archives have in common."""

import zipfile
import zlib
from collections.abc import Mapping
from typing import BinaryIO

# What reading a damaged archive raises, and then what making sense of damaged members does.
DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ValueError, LookupError, TypeError, AttributeError, ArithmeticError),
)


def write_archive(file: BinaryIO, members: Mapping[str, bytes], *, compress: bool = True) -> None:
    """The members are undated, so that the same members give the same bytes."""
    method = zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)


def unpacked_bytes(archive: zipfile.ZipFile) -> int:
    return sum(member.file_size for member in archive.infolist())
