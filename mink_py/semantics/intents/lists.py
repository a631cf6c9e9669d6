"""Reads `lists`: the names that a user adds to a dictionary's classes."""

import json
import math
import os
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from mink_py.errors import Limit, LimitError, MinkError, printable
from mink_py.files.decoding import read_text
from mink_py.semantics.faults import did_you_mean
from mink_py.semantics.reader.rows import Value

LONGEST_NAME = 200
_KEYS = ("name", "aliases", "value")

GivenLists = Mapping[str, Sequence[Any]] | str | os.PathLike[str]


class Listing(NamedTuple):
    name: str
    aliases: tuple[str, ...]
    value: Value


class Lists:
    """The names of each class. `source` is what a message calls them."""

    def __init__(self, given: GivenLists) -> None:
        self.source = printable(os.fspath(given)) if isinstance(given, str | os.PathLike) else "lists"
        content = self._read(os.fspath(given)) if isinstance(given, str | os.PathLike) else given
        if not isinstance(content, Mapping):
            raise self.fault("", 'this must be an object from a class to a list, as {"area": ["Kitchen"]}')
        self.classes: dict[str, list[Listing]] = {}
        for name, items in content.items():
            if not isinstance(name, str):
                raise self.fault("", f"a class's name is a string, not {name!r}")
            if isinstance(items, str | bytes) or not isinstance(items, Sequence):
                raise self.fault(name, 'this must be a list of names, as ["Kitchen"]')
            self.classes[name] = [
                self._listing(item, f"{name}, item {at}") for at, item in enumerate(items, 1)
            ]

    def plain(self) -> dict[str, list[Any]]:
        """As JSON has them, and sharing nothing with what was given."""
        return {name: list(map(_plain, listings)) for name, listings in self.classes.items()}

    def fault(self, where: str, cause: str) -> MinkError:
        return MinkError(": ".join(filter(None, (self.source, printable(where), printable(cause)))))

    def _read(self, path: str) -> Any:
        if os.path.isfile(path) and os.path.getsize(path) > Limit.DICTIONARY_BYTES:
            raise LimitError(f"{self.source}: this is over the limit of {Limit.DICTIONARY_BYTES // 10**6} MB")
        try:
            return json.loads(read_text(path), object_pairs_hook=self._joined)
        except json.JSONDecodeError as error:
            raise MinkError(
                f"{self.source}:{error.lineno}:{error.colno}: this is not JSON: {error.msg}"
            ) from None
        except (RecursionError, ValueError):
            raise self.fault("", "this is nested too deeply, or a number in it is too long") from None

    def _joined(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        """A class that is written twice keeps both of its lists."""
        joined: dict[str, Any] = {}
        for key, value in pairs:
            if key in joined and not (isinstance(value, list) and isinstance(joined[key], list)):
                raise self.fault(key, "this is given twice; keep one of them")
            joined[key] = joined[key] + value if key in joined else value
        return joined

    def _listing(self, item: Any, where: str) -> Listing:
        if not isinstance(item, Mapping):
            return Listing(self._name(item, where), (), item)
        for key in item:
            if key not in _KEYS:
                advice = did_you_mean(str(key), _KEYS) or f"; there are {', '.join(_KEYS)}"
                raise self.fault(where, f"there is no field {key!r}{advice}")
        if "name" not in item:
            raise self.fault(where, "this has no 'name'")
        name, aliases = self._name(item["name"], where), item.get("aliases")
        if isinstance(aliases, str | bytes) or not isinstance(aliases, Sequence | None):
            raise self.fault(where, "'aliases' must be a list of names")
        value = item.get("value", name)
        if type(value) not in (str, int, float) or (isinstance(value, float) and not math.isfinite(value)):
            raise self.fault(where, f"a 'value' is a string or a number, not {value!r:.40}")
        return Listing(name, tuple(self._name(alias, where) for alias in aliases or ()), value)

    def _name(self, name: Any, where: str) -> str:
        if not isinstance(name, str):
            raise self.fault(where, f"a name is a string, not {name!r:.40}")
        if len(name) > LONGEST_NAME:
            raise self.fault(where, f"this name is longer than the limit of {LONGEST_NAME} characters")
        if not any(map(str.isalnum, name)):
            raise self.fault(where, f"{name!r} has no letter or digit, so nobody can say it")
        return name


def _plain(listing: Listing) -> Any:
    extras: dict[str, Any] = {"aliases": list(listing.aliases)} if listing.aliases else {}
    extras |= {} if listing.value == listing.name else {"value": listing.value}
    return {"name": listing.name, **extras} if extras else listing.name
