"""`mink home-lists`."""

import json
import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli import options
from mink_py.cli.errors import report
from mink_py.cli.output import open_output
from mink_py.errors import MinkError

if TYPE_CHECKING:
    from mink_py.integrations.home_assistant.naming import HomeLists

_MOST_SHOWN = 5


def home_lists(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="PATH...",
            help="Its configuration folder, or files: registries, /api/states, WebSocket results.",
        ),
    ],
    output: options.Output = None,
    dictionary: options.Dictionary = "home-assistant",
) -> None:
    """Turn Home Assistant's entities, areas and floors into a file for --lists."""
    from mink_py.integrations.home_assistant.exports import Exports
    from mink_py.integrations.home_assistant.naming import HomeLists, classes_of

    if output is not None and output.resolve() in (path.resolve() for path in paths):
        raise typer.BadParameter("this is one of the files to read", param_hint="--output")
    made = HomeLists(Exports(paths), classes_of(dictionary))
    for note in _notes(made):
        report(note)
    if not made.lists:
        raise MinkError("there are no names in this export: give the entities, the states or the areas too")
    with open_output(output) as file:
        print(json.dumps(made.lists, indent=2, ensure_ascii=False), file=file)


def _notes(made: "HomeLists") -> Iterator[str]:
    if made.lists:
        yield "Names: " + ", ".join(f"{len(names)} {kind}" for kind, names in made.lists.items())
    if made.lists and not made.has_settings:
        yield "These files do not say what is exposed to Assist, so all that is not hidden is listed."
    if made.lists and "area" not in made.lists:
        yield "There are no areas. Give core.area_registry too, so that rooms can be named."
    if made.unexposed:
        yield f"Left out, as not exposed to Assist: {made.unexposed}"
    if made.classless:
        counts = ", ".join(f"{count} {domain}" for domain, count in sorted(made.classless.items()))
        yield f"Left out, as the dictionary has no such class: {counts}"
    if made.nameless:
        shown = ", ".join(made.nameless[:_MOST_SHOWN]) + "…" * (len(made.nameless) > _MOST_SHOWN)
        yield f"Left out, as they have no name here (give the devices or the states too): {shown}"
    if made.satellites:
        areas = (f"--area {shlex.quote(f'{id}={area}')}" for id, area in made.satellites.items())
        yield f"For `mink wyoming`: {' '.join(areas)}"
