"""Reads HuRIC's XML files: commands to a robot, with their frames and roles."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from mink_py.errors import LimitError, MinkError, printable
from mink_py.files.decoding import read_text

SUFFIXES = (".hrc", ".xml")
LARGEST_FILE = 10_000_000
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)""", re.IGNORECASE)


class LabelledAction(NamedTuple):
    """A frame, with each role's name and the id of its head word."""

    name: str
    roles: tuple[tuple[str, int | None], ...]


class Command(NamedTuple):
    file: Path
    words: list[str]
    actions: list[LabelledAction]


def files_in(path: Path) -> list[Path]:
    """The HuRIC files in a folder and below it, or the one file."""
    if not path.is_dir():
        return [path]
    files = [
        file
        for file in sorted(path.rglob("*"))
        if file.suffix.lower() in SUFFIXES and file.is_file() and not file.name.startswith(".")
    ]
    if not files:
        raise MinkError(f"{printable(str(path))}: there are no HuRIC files (*.hrc) in this folder")
    return files


def read_commands(file: Path) -> Iterator[Command]:
    name = printable(str(file))
    commands = list(_root(file, name).iter("command"))
    if not commands:
        raise MinkError(f"{name}: there is no <command> here; is it one of HuRIC's files?")
    for command in commands:
        tokens = command.findall("tokens/token")
        words = [token.get("surface", "").strip() for token in tokens]
        ids = {token.get("id", "").strip(): at for at, token in enumerate(tokens, 1)}
        if not words or "" in words or len(ids) < len(words):
            raise MinkError(f"{name}: a command needs <tokens>, each with a surface and an id of its own")
        heads = {arc.get("to"): arc.get("from") for arc in command.iter("dep")}
        actions = [
            LabelledAction(
                frame.get("name", ""),
                tuple(
                    (role.get("type", ""), _head(role, ids, heads, name))
                    for role in frame.iter("frameElement")
                ),
            )
            for frame in command.iter("frame")
        ]
        yield Command(file, words, actions)


def _root(file: Path, name: str) -> ElementTree.Element:
    if file.is_file() and file.stat().st_size > LARGEST_FILE:
        raise LimitError(f"{name}: a HuRIC file may be {LARGEST_FILE // 1_000_000} MB at most")
    declared = _DECLARED.match(file.read_bytes()) if file.is_file() else None
    text = read_text(file, declared.group(1).decode() if declared else None)
    if "<!ENTITY" in text:
        raise MinkError(f"{name}: HuRIC's files declare no entities; remove the <!ENTITY> lines")
    try:
        return ElementTree.fromstring(text.lstrip())
    except ElementTree.ParseError as error:
        raise MinkError(f"{name}: this is not well-formed XML: {error}") from None


def _head(
    role: ElementTree.Element, ids: dict[str, int], heads: dict[str | None, str | None], name: str
) -> int:
    """Where the file names no head, it is the first word whose arc leaves the role."""
    span = [token.get("id", "").strip() for token in role.iter("token")]
    head = role.get("semanticHead", "").strip() or next((id for id in span if heads.get(id) not in span), "")
    if head not in ids:
        raise MinkError(
            f"{name}: the head of the role '{printable(role.get('type', ''))}' is none of the tokens"
        )
    return ids[head]
