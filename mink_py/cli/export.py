"""`mink dict export`."""

from enum import StrEnum
from typing import Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.dictionary import Dictionary, Names, workspace_with_names
from mink_py.cli.errors import report
from mink_py.cli.output import open_output
from mink_py.cli.sample import Seed
from mink_py.errors import MinkError, printable


class Exported(StrEnum):
    VOCABULARY = "vocabulary"
    ARPA = "arpa"
    VOSK = "vosk"
    WHISPER = "whisper"


def export(
    what: Annotated[Exported, typer.Argument(metavar="vocabulary|arpa|vosk|whisper")],
    dictionary: Dictionary = None,
    lists: Names = None,
    seed: Seed = 0,
    output: options.Output = None,
) -> None:
    """Write the set's words, a trigram model, Vosk's grammar or a prompt for Whisper."""
    from mink_py.authoring.sampling.drafts import NOTHING_TO_SAY, drafts
    from mink_py.integrations import other_recognizers as writers

    labelled.keep_inputs([str(lists)] if lists else [], output)
    workspace = workspace_with_names(dictionary, lists)
    mink = workspace.pipeline()
    if next(drafts(mink), None) is None:
        raise MinkError(f"{printable(str(workspace.name))}: {NOTHING_TO_SAY}")
    if what is Exported.WHISPER:
        text, left_out = writers.whisper_prompt(mink, seed)
        if left_out:
            report(f"The prompt has no room for {left_out:,} of the names and values.")
    elif what is Exported.VOCABULARY:
        text = writers.vocabulary(mink, seed)
    else:
        text = (writers.arpa_model if what is Exported.ARPA else writers.vosk_grammar)(mink, seed)
    with open_output(output) as out:
        out.write(text)
