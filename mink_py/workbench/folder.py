"""The files that the editor may see, and saving that loses nobody's work."""

import codecs
import hashlib
import io
import threading
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from mink_py.authoring import examples
from mink_py.authoring.workspace import Workspace
from mink_py.errors import Limit, LimitError, MinkError, printable
from mink_py.files.atomic import write_atomically
from mink_py.files.decoding import read_text, unreadable
from mink_py.plugin.dictionary_sets import Name, own_folder
from mink_py.semantics.reader import sources
from mink_py.workbench.answers import Refusal

SUFFIXES = (sources.SUFFIX, examples.SUFFIX)
LONGEST_NAME = 200  # bytes

# Between checking a file's version and replacing it, no other request may write.
WRITING = threading.Lock()


class File(NamedTuple):
    """`version` stands for the bytes on disk. A file that cannot be read has an `error` and no text."""

    name: str
    text: str = ""
    version: str | None = None
    error: str | None = None


class Folder:
    """Files go by their names inside the set. An installed set can only be read."""

    def __init__(self, dictionary: Name) -> None:
        self._saved = Workspace(dictionary)
        self._homes = [home.resolve() for home in self._saved.folders]
        self.is_writable = own_folder(dictionary) is not None

    def files(self) -> list[File]:
        paths = [
            path for suffix in SUFFIXES for home in self._homes for path in sources.files_in(home, suffix)
        ]
        return [_read(path, name) for path in [*paths, *self._lists()] if (name := self.name_of(path))]

    def _lists(self) -> list[Path]:
        """The JSON files that the saved examples name."""
        with suppress(MinkError):
            named = examples.lists_files(self._saved)
            return [path.resolve() for path in named if path.suffix.lower() == ".json"]
        return []

    def name_of(self, path: str | Path) -> str | None:
        """None for a file that lies outside, as the target of a link may."""
        resolved = Path(path).resolve()
        for position, home in enumerate(self._homes):
            if resolved.is_relative_to(home):
                # Several plugins may each add a folder to one set.
                return (f"{position + 1}/" if position else "") + resolved.relative_to(home).as_posix()
        return None

    def path_of(self, name: str) -> Path:
        """Where the file of this name may be written."""
        self.require_writable()
        parts = PurePosixPath(name).parts
        path = self._homes[0].joinpath(*parts)
        if not all(map(is_plain_name, parts)) or self.name_of(path) != name:
            raise Refusal(
                403, f"'{printable(name[:LONGEST_NAME])}' is not a name inside the dictionary's folder"
            )
        is_allowed = path.suffix.lower() in SUFFIXES or path in self._lists()
        if not is_allowed or (path.exists() and not path.is_file()):
            raise Refusal(403, f"'{name}' is not a {' or '.join(SUFFIXES)} file")
        return path

    def require_writable(self) -> None:
        if not self.is_writable:
            raise Refusal(403, "an installed dictionary set is read-only; copy it first")

    def save(self, name: str, text: str, version: str | None) -> File:
        """Replace the file if it is still at `version`, or with None make it if it is not there."""
        path = self.path_of(name)
        if len(text.encode()) > Limit.DICTIONARY_BYTES:
            raise _too_large(name)
        with WRITING, write_atomically(path) as draft:
            draft.write(content := _encoded_like(_bytes(path, name) or b"", text))
            if (found := _version(_bytes(path, name))) != version:
                change = "exists" if version is None else "has changed" if found else "has been removed"
                raise Refusal(409, f"{name} {change} on disk, so it was not saved")
        return File(name, text, _version(content))


def is_plain_name(name: str) -> bool:
    """Whether it names one file or folder that is not hidden, on any system."""
    is_odd = name.startswith(".") or not name.isprintable() or any(char in name for char in "/\\:")
    return not is_odd and 0 < len(name.encode()) <= LONGEST_NAME


def _read(path: Path, name: str) -> File:
    try:
        content = _bytes(path, name)
        stream = io.BytesIO(content or b"")
        stream.name = name
        return File(name, read_text(stream), _version(content))
    except MinkError as error:
        return File(name, error=str(error))


def _bytes(path: Path, name: str) -> bytes | None:
    try:
        if path.stat().st_size > Limit.DICTIONARY_BYTES:
            raise _too_large(name)
        return path.read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise unreadable(name, error) from None


def _too_large(name: str) -> LimitError:
    return LimitError(f"{name}: this file is over the limit of {Limit.DICTIONARY_BYTES // 1_000_000} MB")


def _version(content: bytes | None) -> str | None:
    return None if content is None else hashlib.sha256(content).hexdigest()


def _encoded_like(old: bytes, text: str) -> bytes:
    """UTF-8, with the line ends and the byte-order mark that the file had."""
    if b"\r\n" in old:
        text = text.replace("\r\n", "\n").replace("\n", "\r\n")
    return text.encode("utf-8-sig" if old.startswith(codecs.BOM_UTF8) else "utf-8")
