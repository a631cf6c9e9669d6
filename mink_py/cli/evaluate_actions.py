"""`mink evaluate actions`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mink_py.cli import options
from mink_py.cli.options import Format
from mink_py.errors import printable

if TYPE_CHECKING:
    from mink_py.datasets.huric import LabelledAction


def evaluate_actions(
    paths: Annotated[
        list[Path], typer.Argument(metavar="FOLDER...", help="HuRIC's files, or folders of them.")
    ],
    mistakes: Annotated[
        bool, typer.Option("--mistakes", help="Also list each command that is not right.")
    ] = False,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    dictionary: options.Dictionary = "robot",
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
    strict: options.Strict = False,
) -> None:
    """Score actions against HuRIC: frames, roles by head word, and whole commands."""
    from mink_py.datasets.huric import files_in, read_commands
    from mink_py.evaluation.actions import score_actions

    commands = [command for path in paths for file in files_in(path) for command in read_commands(file)]
    scores = score_actions(options.Loading(dictionary, model, engine, strict).load(), commands)
    record = scores.to_dict()
    if mistakes:
        record["mistakes"] = [
            {
                "file": str(command.file),
                "text": " ".join(command.words),
                "expected": _written(command.actions, command.words),
                "found": _written(found, command.words),
            }
            for command, found in scores.mistakes
        ]
    print(json.dumps(record, ensure_ascii=False) if output_format is Format.JSON else _report(record))


def _written(actions: list["LabelledAction"], words: list[str]) -> str:
    return " ".join(
        f"{name}({', '.join(f'{role}={words[head - 1] if head else None}' for role, head in roles)})"
        for name, roles in actions
    )


def _report(record: dict[str, Any]) -> str:
    lines = []
    for mistake in record.get("mistakes", ()):
        lines += [
            "{file}: {text}".format_map(mistake),
            *(f"  {k:9} {mistake[k]}" for k in ("expected", "found")),
            "",
        ]
    lines.append(f"{'':26}precision  recall      F  support")
    for name, row in [
        *record["by_frame"].items(),
        ("all frames", record["frames"]),
        ("all roles", record["roles"]),
    ]:
        lines.append(
            f"{name:26}{row['precision']:9.3f}{row['recall']:8.3f}{row['f']:7.3f}{row['support']:9,}"
        )
    lines.append(
        f"\n{record['right']:,} of {record['commands']:,} commands are exactly right: {record['exact']:.1%}"
    )
    return "\n".join(map(printable, "\n".join(lines).split("\n")))
