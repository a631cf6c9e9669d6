"""Finds the dictionaries that ship with Mink."""

from importlib.resources import files
from pathlib import Path


def dictionaries_of(type: str) -> dict[str, Path]:
    """Each shipped set's dictionary of this type, by the set's name."""
    folder = Path(str(files("mink_py_dictionaries")))
    return {path.parent.name: path for path in sorted(folder.glob(f"*/{type}.mink"))}
