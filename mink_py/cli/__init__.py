"""The `mink` command. Each module here is one command, and imports what is slow only when it runs."""

import importlib
from typing import Annotated

import typer

from mink_py.cli.errors import reporting_errors
from mink_py.cli.options import spread_loading

# The words that the user types, and the module and function that answer.
COMMANDS = {
    "analyze": "analyze:analyze",
    "stream": "stream:stream",
    "listen": "listen:listen",
    "derive": "derive:derive",
    "workbench": "workbench:workbench",
    "wyoming": "wyoming:wyoming",
    "home-lists": "home_lists:home_lists",
    "train": "train:train",
    "train-fallback": "train_fallback:train_fallback",
    "dict new": "dictionary:new",
    "dict learn": "learn:learn",
    "dict check": "dictionary:check",
    "dict test": "dictionary:test",
    "dict show": "dictionary:show",
    "dict explain": "dictionary:explain",
    "dict coverage": "dictionary:coverage",
    "dict suggest": "dictionary:suggest",
    "dict sample": "sample:sample",
    "dict export": "export:export",
    "evaluate parser": "evaluate_parser:evaluate_parser",
    "evaluate actions": "evaluate_actions:evaluate_actions",
    "evaluate intents": "evaluate_intents:evaluate_intents",
    "evaluate speech": "evaluate_speech:evaluate_speech",
    "evaluate facts": "evaluate_facts:evaluate_facts",
    "evaluate types": "evaluate_types:evaluate_types",
    "evaluate stream": "evaluate_stream:evaluate_stream",
    "evaluate boundaries": "evaluate_boundaries:evaluate_boundaries",
    "evaluate strategies": "evaluate_strategies:evaluate_strategies",
    "evaluate adjoining": "evaluate_adjoining:evaluate_adjoining",
    "corpora list": "corpora:list_corpora",
    "corpora fetch": "corpora:fetch",
}

GROUPS = {
    "corpora": "List and download the public corpora.",
    "dict": "Start, check, test and inspect a dictionary.",
    "evaluate": "Score Mink against labelled data.",
}


def main() -> None:
    with reporting_errors():
        build_app()(prog_name="mink")


def build_app() -> typer.Typer:
    apps = {"": _typer("Understand English as it is spoken: its arcs, categories, meaning and type.")}
    apps[""].callback()(_global_options)
    for words, target in COMMANDS.items():
        group, _, name = words.rpartition(" ")
        module, _, function = target.partition(":")
        if group not in apps:
            apps[group] = _typer(GROUPS[group])
            apps[""].add_typer(apps[group], name=group)
        command = getattr(importlib.import_module(f"{__name__}.{module}"), function)
        # Wrapped here too, or Typer would see a closed pipe first and call it a failure.
        apps[group].command(name)(reporting_errors()(spread_loading(command)))
    return apps[""]


def _typer(summary: str) -> typer.Typer:
    # Plain help: importing Rich would take a third of the time that `mink --help` may take.
    return typer.Typer(
        help=summary,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )


def _show_version(wanted: bool) -> None:
    if wanted:
        from mink_py.cli.version import describe_version

        print(describe_version())
        raise typer.Exit


def _global_options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_show_version, help="Show the version, and whether it is compiled."
        ),
    ] = False,
) -> None:
    """Holds the options that come before any command."""
