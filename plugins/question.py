"""The question dictionaries."""

from pathlib import Path

from mink_py.hooks import hookimpl

from .shipped import dictionaries_of


@hookimpl
def mink_dictionaries() -> dict[str, Path]:
    return dictionaries_of("question")
