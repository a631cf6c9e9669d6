"""`mink dict sample`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli import options
from mink_py.cli.dictionary import Dictionary, Named, Names, OutputFormat, workspace_with_names
from mink_py.cli.errors import report
from mink_py.cli.options import Format
from mink_py.errors import MinkError, printable

if TYPE_CHECKING:
    from mink_py.authoring.sampling.samples import Sample

Seed = Annotated[int, typer.Option("--seed", min=0, metavar="N", help="The same seed gives the same output.")]


def sample(
    named: Named = None,
    dictionary: Dictionary = None,
    count: Annotated[int, typer.Option("--count", "-n", min=1, metavar="N", help="How many.")] = 20,
    seed: Seed = 0,
    intent: Annotated[
        list[str] | None, typer.Option("--intent", metavar="NAME", help="Only this one. Repeatable.")
    ] = None,
    spoken: Annotated[
        bool, typer.Option("--spoken", help="As a recognizer writes: numbers in words, no punctuation.")
    ] = False,
    mistakes: Annotated[
        bool, typer.Option("--mistakes", help="Also list those that do not parse back, and what they give.")
    ] = False,
    format: OutputFormat = Format.TEXT,
    model: options.Model = None,
    lists: Names = None,
) -> None:
    """Make up utterances that the set understands, each parsed back to the intent that it was made from."""
    from mink_py.authoring.sampling.drafts import NOTHING_TO_SAY, drafts
    from mink_py.authoring.sampling.samples import samples

    workspace = workspace_with_names(dictionary, lists, model, named)
    mink = workspace.pipeline()
    right = wrong = 0
    for each in samples(mink, drafts(mink, seed, spoken=spoken, intents=intent or ()), count):
        right, wrong = right + each.is_right, wrong + (not each.is_right)
        if each.is_right or mistakes:
            sys.stdout.write(_record(each) if format is Format.JSON else _line(each))
    if not right + wrong:
        raise MinkError(f"{printable(str(workspace.name))}: {NOTHING_TO_SAY}")
    advice = "; --mistakes lists the others" if wrong and not mistakes else ""
    report(f"{right:,} of {right + wrong:,} parsed back to their intents{advice}")
    if 0 < right < count:
        report("No more that differ were found.")
    raise typer.Exit(not right)


def _record(sample: "Sample") -> str:
    from mink_py.formats.jsonl import json_line

    record = {"text": sample.draft.text, "intent": sample.meant, "right": sample.is_right}
    found = {"intents": sample.intents, "withheld": sample.withheld}
    return json_line(record | ({"intent": sample.intents[0]} if sample.is_right else {"found": found}))


def _line(sample: "Sample") -> str:
    """As in an `.examples` file, where a mistake is a comment."""
    from mink_py.authoring.outcomes import write_order, write_outcome

    line = f"{sample.draft.text} => {write_order(sample.meant)}"
    if not sample.is_right:
        line = f"# {line}, but it gives {write_outcome(sample.intents, sample.withheld)}"
    return printable(line) + "\n"
