"""Starts a dictionary set: a small working domain, or a copy of another set."""

import shutil
from pathlib import Path

from mink_py.authoring.examples import example_files, lists_files
from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError, printable
from mink_py.plugin.dictionary_sets import Name, read_set
from mink_py.semantics.intents.learned import WEIGHTS_FILE
from mink_py.semantics.reader.sources import files_in

STARTER = Path(__file__).with_name("starter")


def new_set(folder: Path, source: Name | None = None) -> list[Path]:
    """Make the folder, whole or not at all, and give its files. Nothing that exists is overwritten."""
    name = printable(str(folder))
    original = Workspace(STARTER if source is None else source)
    read_set(original.name)  # refuses what is no set
    if folder.exists() and not folder.is_dir():
        raise MinkError(f"{name}: this is a file; name a new or an empty folder")
    if folder.is_dir() and any(not path.name.startswith(".") for path in folder.iterdir()):
        raise MinkError(f"{name}: this folder is not empty; name a new or an empty one")
    copies: dict[Path, Path] = {}
    dictionaries = [path for each in original.folders for path in files_in(each)]
    weights = [path for each in original.folders for path in each.glob(WEIGHTS_FILE)]
    for path in [*dictionaries, *weights, *example_files(original), *lists_files(original)]:
        home = next(each for each in original.folders if path.is_relative_to(each))
        if copies.setdefault(folder / path.relative_to(home), path) is not path:
            raise MinkError(
                f"two plugins each add a file {path.name} to '{source}'; copy their folders by hand"
            )
    if not copies:
        raise MinkError(f"{printable(str(source))}: there are no dictionary files here to copy")
    made: list[Path] = []
    try:
        for copy, path in copies.items():
            copy.parent.mkdir(parents=True, exist_ok=True)
            made.append(copy)
            shutil.copyfile(path, copy)
    except OSError as error:
        for copy in made:
            copy.unlink(missing_ok=True)
        raise MinkError(f"{name}: cannot be written: {error.strerror}") from None
    return sorted(made)
