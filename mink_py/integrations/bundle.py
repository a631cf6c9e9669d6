"""A pipeline as bytes, for a place that cannot see the user's files: a saved spaCy pipeline, a Dask worker.

A bundle is a ZIP archive of the user's own dictionary files and models; what Mink ships is only named.
`bundle.json` has the format's version, the `options` of `load` as they were given, and the names of those
whose files are `stored`, each file or folder under its option's name.
"""

import io
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mink_py.errors import MinkError
from mink_py.files.decoding import unreadable
from mink_py.files.envelope import Envelope
from mink_py.pipeline import Pipeline, load
from mink_py.plugin.dictionary_sets import own_folder
from mink_py.plugin.engines import ARC_EAGER
from mink_py.plugin.registry import dictionary_files
from mink_py.semantics.intents.learned import WEIGHTS_FILE
from mink_py.semantics.intents.lists import Lists
from mink_py.semantics.reader.sources import files_in

ENVELOPE = Envelope(None, 1, "stored pipeline", "Save it again.", largest=2_000_000_000, header="bundle.json")
OPTIONS = ("dictionary", "model", "engine", "strict", "fallback")
LISTS = "lists"  # it is among the options only if it was given: a file is stored, and an object written out

HUB_NAME = re.compile(r"\w[\w.-]*/[\w-]+")

Options = Mapping[str, Any]


def pack(options: Options) -> bytes:
    """Bundle the options of `load` with the files that they name. The same files give the same bytes."""
    return _pack(options, options)


def repack(data: bytes, changes: Options) -> bytes:
    """The bundle with other options. One that is as it was given before keeps its stored files."""
    with _extracted(data) as (given, local):
        changed = {name: value for name, value in changes.items() if value != given.get(name)}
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
    if "model" in stored and _is_hub_name(local["model"], local["engine"]):
        stored.remove("model")
    if isinstance(local.get(LISTS), str | os.PathLike):
        stored.append(LISTS)
    elif local.get(LISTS) is not None:
        given = {**given, LISTS: Lists(local[LISTS]).plain()}
    files = {member: path for name in stored for member, path in _members(name, Path(local[name])).items()}
    if folder := own_folder(local["dictionary"]):
        stored.append("dictionary")
        own = [*files_in(folder), *folder.glob(WEIGHTS_FILE)]
        files |= {f"dictionary/{path.relative_to(folder).as_posix()}": path for path in own}
    else:
        dictionary_files(os.fspath(local["dictionary"]))  # a name that nothing answers to must not be saved
    options = {
        name: os.fspath(value) if isinstance(value, os.PathLike) else value
        for name, value in sorted(given.items())
        if name != LISTS or value is not None
    }
    members = {"dictionary/": b""}
    for name, path in files.items():
        try:
            members[name] = path.read_bytes()
        except OSError as error:
            raise unreadable(path, error) from None
    archive = io.BytesIO()
    ENVELOPE.write(archive, {"options": options, "stored": stored}, members, compress=False)
    return archive.getvalue()


def _is_hub_name(model: Any, engine: str) -> bool:
    """A plugin's engine may fetch its model by a name such as `org/name`."""
    is_name = isinstance(model, str) and HUB_NAME.fullmatch(model) is not None
    return is_name and engine != ARC_EAGER and not os.path.exists(model)


def _members(name: str, path: Path) -> dict[str, Path]:
    files = sorted(file for file in path.rglob("*") if file.is_file()) if path.is_dir() else []
    return {f"{name}/{file.relative_to(path).as_posix()}": file for file in files} or {name: path}


@contextmanager
def _extracted(data: bytes) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    """The options as they were given, and the same with the paths of temporary copies."""
    with TemporaryDirectory(prefix="mink-") as folder:
        with ENVELOPE.open(data) as (index, bundle):
            bundle.extractall(folder)  # which keeps every name inside the folder
            given = {name: index["options"][name] for name in OPTIONS}
            given |= {LISTS: index["options"][LISTS]} if LISTS in index["options"] else {}
            local = {name: Path(folder, name) if name in index["stored"] else given[name] for name in given}
        yield given, local
