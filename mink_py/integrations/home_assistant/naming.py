"""Makes the lists: each name that can be spoken, with a value that Home Assistant's handlers accept."""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any

from mink_py.integrations.home_assistant.entities import HomeEntity
from mink_py.integrations.home_assistant.exports import Entry, Exports
from mink_py.plugin.dictionary_sets import open_set, read_set
from mink_py.semantics.intents.lists import LONGEST_NAME
from mink_py.semantics.reader.statements import CLASS, Sign

SATELLITE = "assist_satellite"


class HomeLists:
    """The `lists` for a dictionary that has these classes, and an account of what is not in them."""

    def __init__(self, exports: Exports, classes: Collection[str]) -> None:
        self._areas = exports.areas
        entities = [HomeEntity(id, exports) for id in sorted(exports.entities | exports.states)]
        self.has_settings = exports.exposes_new is not None or any(e.choice is not None for e in entities)
        exposed = [each for each in entities if each.is_exposed(has_settings=self.has_settings)]
        self.unexposed = len(entities) - len(exposed)
        self.classless = Counter(each.domain for each in exposed if each.domain not in classes)
        names = {each: _speakable(each.names()) for each in exposed if each.domain in classes}
        self.nameless = [each.id for each in names if not names[each]]
        self.satellites = {
            each.id: area for each in entities if each.domain == SATELLITE and (area := self._area_of(each))
        }
        places = {"area": _places(exports.areas), "floor": _places(exports.floors)}
        self.lists: dict[str, list[Any]] = {
            kind: listings for kind, listings in places.items() if listings and kind in classes
        }
        self._list_entities(names)

    def _list_entities(self, names: dict[HomeEntity, list[str]]) -> None:
        """A name that several share is its own value, and is listed once for each: the area must choose."""
        uses = Counter(name.casefold() for each in names.values() for name in each)
        placed = {
            entity: _speakable(
                f"{area} {name}"
                for name in each
                if uses[name.casefold()] > 1 and area.casefold() not in name.casefold()
            )
            for entity, each in names.items()
            if (area := self._area_of(entity))
        }
        uses_with_area = uses + Counter(name.casefold() for each in placed.values() for name in each)
        shared: dict[str, str] = {}
        for entity, each in names.items():
            own = [name for name in each if uses[name.casefold()] == 1]
            own += [name for name in placed.get(entity, ()) if uses_with_area[name.casefold()] == 1]
            listings: list[Any] = [_listing(own) | {"value": entity.id}] if own else []
            listings += [shared.setdefault(name.casefold(), name) for name in each if name not in own]
            if listings:
                self.lists.setdefault(entity.domain, []).extend(listings)

    def _area_of(self, entity: HomeEntity) -> str | None:
        return self._areas.get(entity.area_id or "", {}).get("name")


def classes_of(dictionary: str) -> set[str]:
    """Those that a set has, with the sets that it extends."""
    open_set(dictionary)  # a faulty set is reported
    sources, files = read_set(dictionary)
    read = {file for layers in sources.dictionaries(files).values() for layer in layers for file in layer}
    signs = (each for file in read for each in file.statements if isinstance(each, Sign))
    return {name for sign in signs if sign.kind == CLASS for name in sign.keys}


def _places(entries: dict[str, Entry]) -> list[Any]:
    names = (_speakable([each["name"], *(each.get("aliases") or ())]) for each in entries.values())
    return [_listing(each) if each[1:] else each[0] for each in sorted(filter(None, names))]


def _listing(names: list[str]) -> dict[str, Any]:
    return {"name": names[0], **({"aliases": names[1:]} if names[1:] else {})}


def _speakable(names: Iterable[Any]) -> list[str]:
    kept: dict[str, str] = {}
    for name in (name.strip() for name in names if isinstance(name, str)):
        if any(map(str.isalnum, name)) and len(name) <= LONGEST_NAME:
            kept.setdefault(name.casefold(), name)
    return list(kept.values())
