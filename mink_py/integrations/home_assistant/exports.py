"""Reads Home Assistant's registries, states and exposure settings, each known by its content."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from mink_py.errors import LimitError, MinkError, printable
from mink_py.files.decoding import read_text

Entry = dict[str, Any]

MOST_BYTES = 200_000_000
ASSIST = "conversation"
STORED = (
    "core.entity_registry",
    "core.area_registry",
    "core.floor_registry",
    "core.device_registry",
    "homeassistant.exposed_entities",
)
# Where a stored file keeps its entries. It also keeps deleted ones, under other keys.
_SECTIONS = ("entities", "areas", "floors", "devices", "child_devices")
_TEXTS = (
    "entity_id id area_id floor_id device_id parent_device_id name name_by_user original_name "
    "device_class original_device_class"
).split()
_KINDS = {
    **dict.fromkeys(_TEXTS, (str, "a string")),
    **dict.fromkeys(("aliases", "aliases_v2"), (list, "a list")),
    **dict.fromkeys(("attributes", "options"), (dict, "an object")),
}
_SPACE = re.compile(r"\s*")
_UNKNOWN = "this is none of Home Assistant's lists of entities, states, areas, floors or devices"


class Exports:
    """All that some files say, by id. `exposed` has Assist's settings that were not beside an entity."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.entities: dict[str, Entry] = {}
        self.states: dict[str, Entry] = {}
        self.areas: dict[str, Entry] = {}
        self.floors: dict[str, Entry] = {}
        self.devices: dict[str, Entry] = {}
        self.exposed: dict[str, bool] = {}
        self.exposes_new: bool | None = None
        for file in (file for path in paths for file in _files(path)):
            for content in _documents(file):
                self._take(content, printable(str(file)))

    def _take(self, content: Any, source: str) -> None:
        if isinstance(content, dict) and str(content.get("type")).startswith("auth_"):
            return  # how a WebSocket session begins
        if isinstance(content, dict) and content.get("success") is False:
            raise MinkError(f"{source}: Home Assistant refused this request; export it again")
        content = _unwrapped(content)
        if isinstance(content, list):
            self._take_entries(content, source)
        elif not isinstance(content, dict):
            raise MinkError(f"{source}: {_UNKNOWN}")
        elif "entity_id" in content:
            self._take_entries([content], source)
        elif "exposed_entities" in content or "assistants" in content:
            self._take_exposure(content, source)
        elif sections := [content[name] for name in _SECTIONS if isinstance(content.get(name), list)]:
            self._take_entries([entry for section in sections for entry in section], source)
        elif content and all("." in key and isinstance(each, dict | None) for key, each in content.items()):
            self._take_entries(list(filter(None, content.values())), source)  # `get_entries`, by entity id
        else:
            raise MinkError(f"{source}: {_UNKNOWN}")

    def _take_entries(self, entries: list[Any], source: str) -> None:
        for at, entry in enumerate(entries, 1):
            if not isinstance(entry, dict):
                raise MinkError(f"{source}: item {at}: {_UNKNOWN}")
            for field, (kind, called) in _KINDS.items():
                if entry.get(field) is not None and not isinstance(entry[field], kind):
                    raise MinkError(f"{source}: item {at}: '{field}' must be {called}")
            table, id = self._table_for(entry)
            if not id:
                raise MinkError(f"{source}: item {at}: {_UNKNOWN}")
            table.setdefault(id, {}).update(entry)

    def _table_for(self, entry: Entry) -> tuple[dict[str, Entry], str | None]:
        if "entity_id" in entry:
            return self.states if "attributes" in entry else self.entities, entry["entity_id"]
        if "name_by_user" in entry:
            return self.devices, entry.get("id")
        if "name" not in entry:
            return {}, None
        if "area_id" in entry or ("id" in entry and "aliases" in entry):
            return self.areas, entry.get("area_id") or entry.get("id")
        return self.floors, entry.get("floor_id")

    def _take_exposure(self, content: Entry, source: str) -> None:
        settings = content.get("exposed_entities") or {}
        if not isinstance(settings, dict):
            raise MinkError(f"{source}: 'exposed_entities' must be an object")
        if "assistants" in content:
            self.exposes_new = within(content, "assistants", ASSIST, "expose_new") is not False
            stored = {
                id: within(each, "assistants", ASSIST, "should_expose") for id, each in settings.items()
            }
            self.exposed |= {id: bool(setting) for id, setting in stored.items() if setting is not None}
        else:  # the WebSocket lists all that is exposed
            self.exposes_new = False
            self.exposed |= {id: bool(within(each, ASSIST)) for id, each in settings.items()}


def within(content: Any, *keys: str) -> Any:
    """What nested objects have under these keys, or None."""
    for key in keys:
        content = content.get(key) if isinstance(content, dict) else None
    return content


def _unwrapped(content: Any) -> Any:
    """A stored file has its content under "data", and a WebSocket answer under "result"."""
    return content.get("data", content.get("result", content)) if isinstance(content, dict) else content


def _files(path: Path) -> list[Path]:
    """Of a folder, only the registries: the files beside them hold passwords."""
    if not path.is_dir():
        return [path]
    folder = path / ".storage" if (path / ".storage").is_dir() else path
    if not (files := [folder / name for name in STORED if (folder / name).exists()]):
        raise MinkError(
            f"{printable(str(path))}: there is no {STORED[0]} here; "
            "give Home Assistant's configuration folder, or name the exported files"
        )
    return files


def _documents(file: Path) -> Iterator[Any]:
    """A WebSocket client writes one answer after another."""
    source = printable(str(file))
    if file.is_file() and file.stat().st_size > MOST_BYTES:
        raise LimitError(f"{source}: this is over the limit of {MOST_BYTES // 10**6} MB")
    text, decoder = read_text(file).rstrip(), json.JSONDecoder()
    at = len(text) - len(text.lstrip())
    if not text:
        raise MinkError(f"{source}: this is empty")
    while at < len(text):
        try:
            content, at = decoder.raw_decode(text, at)
        except json.JSONDecodeError as error:
            raise MinkError(f"{source}:{error.lineno}:{error.colno}: this is not JSON: {error.msg}") from None
        except (RecursionError, ValueError):
            raise MinkError(f"{source}: this is nested too deeply, or a number in it is too long") from None
        at = space.end() if (space := _SPACE.match(text, at)) else at
        yield content
