"""Opens a dictionary set by its name or its folder."""

import gc
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from mink_py.errors import MinkError, printable
from mink_py.plugin import registry
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.intents.lists import Lists
from mink_py.semantics.loader import load_dictionaries
from mink_py.semantics.reader.sources import SUFFIX, SourceFile, Sources, files_in

Name = str | os.PathLike[str]


def own_folder(dictionary: Name) -> Path | None:
    """The user's folder, or None for an installed set. A set's name wins: a folder of that name is ./NAME."""
    if isinstance(dictionary, str) and (not dictionary or dictionary in registry.dictionary_sets()):
        return None
    return Path(dictionary) if os.path.isdir(dictionary) else None


def read_set(dictionary: Name, drafts: Mapping[Path, str] | None = None) -> tuple[Sources, list[SourceFile]]:
    """The set's files, read. `drafts` stand in for the saved text of some of them."""
    sources = Sources(registry.dictionary_files, drafts)
    folder = own_folder(dictionary)
    if folder is not None:
        return sources, [sources.read(path, folder) for path in files_in(folder)]
    name = os.fspath(dictionary)
    if name not in registry.dictionary_sets() and os.path.isfile(name):
        raise MinkError(
            f"{printable(name)}: a dictionary set is a folder; give the folder that holds this file"
        )
    return sources, sources.read_named(name)


def open_set(
    dictionary: Name,
    *,
    strict: bool = False,
    drafts: Mapping[Path, str] | None = None,
    lists: Lists | None = None,
) -> list[Dictionary]:
    with _without_collecting():
        dictionaries = load_dictionaries(*read_set(dictionary, drafts), strict=strict, lists=lists)
    if not dictionaries:
        raise no_types(dictionary)
    return dictionaries


@contextmanager
def _without_collecting() -> Iterator[None]:
    """Loading makes many objects and frees few: searching them for cycles would take a third of its time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def no_types(dictionary: Name) -> MinkError:
    where = printable(os.fspath(dictionary))
    return MinkError(f"{where}: no {SUFFIX} file here has a 'type' line; `mink dict new` starts a set")
