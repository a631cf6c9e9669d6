"""The options that commands share, and the pipeline that they describe.

A command declares `dictionary: Dictionary = "english"`, `model: Model = None`, and so on.
"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, TypedDict

import typer

import mink_py
from mink_py.errors import MinkError
from mink_py.files.charsets import canonical


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


def _known_encoding(name: str | None) -> str | None:
    try:
        return name and canonical(name)
    except MinkError as error:
        raise typer.BadParameter(str(error)) from None


Dictionary = Annotated[
    str, typer.Option("--dictionary", metavar="NAME|FOLDER", help="A shipped dictionary set, or your own.")
]
Model = Annotated[
    Path | None, typer.Option("--model", metavar="PATH", help="A parser model made by `mink train`.")
]
Engine = Annotated[str, typer.Option("--engine", metavar="NAME", help="The parsing engine.")]
Strict = Annotated[bool, typer.Option("--strict", help="Refuse words that the dictionary does not list.")]
Fallback = Annotated[
    bool, typer.Option("--fallback", help="Ask a classifier where the dictionaries give no type.")
]
FallbackModel = Annotated[
    Path | None,
    typer.Option("--fallback-model", metavar="PATH", help="Your own classifier; implies --fallback."),
]
Spoken = Annotated[bool, typer.Option("--spoken", help="Score the spoken form: lower case, no punctuation.")]
Genre = Annotated[
    list[str] | None,
    typer.Option(
        "--genre",
        metavar="NAME",
        help="Only sentences with this word in their sent_id; 'spoken' is GUM's six. Repeatable.",
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding", metavar="NAME", callback=_known_encoding, help="The input's, if it cannot be detected."
    ),
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="PATH", help="Write to this file, whole or not at all."),
]


class LoadOptions(TypedDict):
    """The keywords of `mink_py.load`."""

    dictionary: str
    model: Path | None
    engine: str
    strict: bool
    fallback: bool | Path


def load_options(
    dictionary: str = "english",
    model: Path | None = None,
    engine: str = "arc-eager",
    strict: bool = False,
    fallback: bool = False,
    fallback_model: Path | None = None,
) -> LoadOptions:
    return LoadOptions(
        dictionary=dictionary, model=model, engine=engine, strict=strict, fallback=fallback_model or fallback
    )


def load_pipeline(
    dictionary: str = "english",
    model: Path | None = None,
    engine: str = "arc-eager",
    strict: bool = False,
    fallback: bool = False,
    fallback_model: Path | None = None,
) -> "mink_py.Pipeline":
    return mink_py.load(**load_options(dictionary, model, engine, strict, fallback, fallback_model))
