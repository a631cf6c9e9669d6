"""The options that commands share, and the pipeline that they describe.

A command declares one as `model: Model = None`, or all of a pipeline's as `loading: Loading = LOADING`.
"""

import inspect
from collections.abc import Callable
from enum import StrEnum
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, NamedTuple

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
ListsFile = Annotated[
    Path | None, typer.Option("--lists", metavar="FILE", help="JSON with names for the dictionary's classes.")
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


class Loading(NamedTuple):
    """The options that describe a pipeline."""

    dictionary: Dictionary = "english"
    model: Model = None
    engine: Engine = "arc-eager"
    strict: Strict = False
    fallback: Fallback = False
    fallback_model: FallbackModel = None
    lists: ListsFile = None

    def keywords(self) -> dict[str, Any]:
        """Those of `mink_py.load`."""
        keywords = self._asdict()
        keywords["fallback"] = keywords.pop("fallback_model") or self.fallback
        if self.lists is None:
            del keywords["lists"]
        return keywords

    def load(self) -> "mink_py.Pipeline":
        return mink_py.load(**self.keywords())


LOADING = Loading()


def spread_loading(command: Callable[..., None]) -> Callable[..., None]:
    """Typer sees each field of a command's `loading` parameter as an option."""
    own = dict(inspect.signature(command).parameters)
    if own.pop("loading", None) is None:
        return command

    @wraps(command)
    def run(**given: Any) -> None:
        command(loading=Loading(*map(given.pop, Loading._fields)), **given)

    parameters = own | dict(inspect.signature(Loading).parameters)
    run.__signature__ = inspect.Signature(list(parameters.values()))  # type: ignore[attr-defined]
    run.__annotations__ = {name: each.annotation for name, each in parameters.items()}
    return run
