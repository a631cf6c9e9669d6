"""`mink derive`."""

from enum import StrEnum
from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.options import Format
from mink_py.errors import MinkError


class Strategy(StrEnum):
    NORMAL = "normal"
    REVEALING = "revealing"


def derive(
    text: Annotated[str, typer.Argument(metavar="TEXT", help="One utterance.")],
    dictionary: options.Dictionary = "english",
    strategy: Annotated[
        Strategy, typer.Option(help="normal keeps to the normal form; revealing reduces as early as it can.")
    ] = Strategy.NORMAL,
    prefixes: Annotated[
        bool, typer.Option("--prefixes", help="Also give one connected term after each word.")
    ] = False,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
    strict: options.Strict = False,
) -> None:
    """Draw an utterance's CCG derivation, with its shift-reduce steps and their terms."""
    from mink_py.connected.account import Account
    from mink_py.display.proof import draw
    from mink_py.formats.jsonl import json_line
    from mink_py.formats.utterances import Inputs
    from mink_py.pipeline import verdict_of

    [utterance] = Inputs([text], []).utterances(lambda size: None)
    if isinstance(utterance, MinkError):
        raise utterance
    mink = options.Loading(dictionary, model, engine, strict).load()
    text = str(utterance.content)
    account = Account(text, verdict_of(mink, text), strategy.value)
    if output_format is Format.JSON:
        print(json_line(account.to_dict(prefixes=prefixes)), end="")
    else:
        print(draw(account, prefixes=prefixes))
