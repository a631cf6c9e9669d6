"""A pipeline as bytes, for a place that cannot see the user's files: a saved spaCy pipeline, a Dask worker.

A bundle is a ZIP archive of the user's own dictionary files and models; what Mink ships is only named.
`bundle.json` has the format's version, the `options` of `load` as they were given, and the names of those
whose files are `stored`, each under its option's name.
"""

import io
import json
import os
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mink_py.archives import DAMAGE, unpacked_bytes, write_archive
from mink_py.dictionary_sets import own_folder
from mink_py.errors import LimitError, MinkError, printable
from mink_py.formats.decoding import unreadable
from mink_py.pipeline import Pipeline, load
from mink_py.registry import dictionary_files
from mink_py.semantics.sources import files_in

VERSION = 1
INDEX = "bundle.json"
OPTIONS = ("dictionary", "model", "engine", "strict", "fallback")
LARGEST_BYTES = 2_000_000_000

Options = Mapping[str, Any]


def pack(options: Options) -> bytes:
    """Bundle the options of `load` with the files that they name. The same files give the same bytes."""
    return _pack(options, options)


def repack(data: bytes, changes: Options) -> bytes:
    """The bundle with other options. One that is as it was given before keeps its stored files."""
    with _extracted(data) as (given, local):
        changed = {name: value for name, value in changes.items() if value != given[name]}
        return _pack(given | changed, local | changed) if changed else data


def unpack(data: bytes) -> Pipeline:
    """Load the pipeline that was bundled. A fault names its file as the user knows it."""
    with _extracted(data) as (given, local):
        try:
            return load(**local)
        except MinkError as error:
            message = str(error)
            for name, value in local.items():
                if isinstance(value, Path):
                    message = message.replace(str(value), str(Path(given[name])))
            raise MinkError(message) from None


def _pack(given: Options, local: Options) -> bytes:
    stored = [name for name in ("model", "fallback") if not isinstance(local[name], bool | None)]
    files = {name: Path(local[name]) for name in stored}
    if folder := own_folder(local["dictionary"]):
        stored.append("dictionary")
        files |= {f"dictionary/{path.relative_to(folder).as_posix()}": path for path in files_in(folder)}
    else:
        dictionary_files(os.fspath(local["dictionary"]))  # a name that nothing answers to must not be saved
    index = {"version": VERSION, "options": dict(given), "stored": stored}
    members = {INDEX: json.dumps(index, sort_keys=True, default=os.fspath).encode(), "dictionary/": b""}
    for name, path in files.items():
        try:
            members[name] = path.read_bytes()
        except OSError as error:
            raise unreadable(path, error) from None
    archive = io.BytesIO()
    write_archive(archive, members, compress=False)
    return archive.getvalue()


@contextmanager
def _extracted(data: bytes) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    """The options as they were given, and the same with the paths of temporary copies."""
    with TemporaryDirectory(prefix="mink-") as folder:
        try:
            index = _extract(data, folder)
            given = {name: index["options"][name] for name in OPTIONS}
            local = {name: Path(folder, name) if name in index["stored"] else given[name] for name in OPTIONS}
        except DAMAGE as error:
            cause = printable(str(error))
            raise MinkError(f"the stored pipeline is damaged ({cause}); save it again") from None
        yield given, local


def _extract(data: bytes, folder: str) -> Any:
    with zipfile.ZipFile(io.BytesIO(data)) as bundle:
        if unpacked_bytes(bundle) > LARGEST_BYTES:
            raise LimitError(f"the stored pipeline is larger than the limit of {LARGEST_BYTES:,} bytes")
        index = json.loads(bundle.read(INDEX))
        if index["version"] != VERSION:
            raise MinkError(
                f"the stored pipeline has format {index['version']!r}, not {VERSION}; upgrade Mink"
            )
        bundle.extractall(folder)  # which keeps every name inside the folder
        return index
