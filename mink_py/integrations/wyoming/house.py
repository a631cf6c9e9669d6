"""A pipeline, with the names of the lists that it was loaded with."""

import os
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from mink_py.errors import MinkError, excerpt
from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.pipeline import Pipeline, load
from mink_py.semantics.faults import did_you_mean
from mink_py.semantics.intents.lists import Listing, Lists
from mink_py.semantics.intents.names import Names
from mink_py.semantics.reader.rows import Value

PLACES = ("area", "floor")


class House:
    """`areas` says where each satellite is, by its entity or device id. "" stands for all the others."""

    def __init__(self, mink: Pipeline, areas: Mapping[str, str]) -> None:
        self.mink = mink
        self._listings = Lists(mink.options.get("lists", {})).classes
        self._names = Names(())
        self._spoken: dict[tuple[str, Value], str] = {}
        # A name that a class lists twice is that of two things.
        self.shared: set[Value] = set()
        for kind, listings in self._listings.items():
            self.shared.update(listing.value for listing, count in Counter(listings).items() if count > 1)
            for name, aliases, value in listings:
                self._names.add((name, *aliases), value, frozenset([kind]))
                self._spoken.setdefault((kind if kind in PLACES else "name", value), name)
        self._areas = {satellite: self._area(name) for satellite, name in areas.items()}

    def area_of(self, satellites: list[str]) -> Value | None:
        return next((self._areas[each] for each in (*satellites, "") if each in self._areas), None)

    def listed(self, kind: str) -> list[Listing]:
        return self._listings.get(kind, [])

    def named(self, kind: str, keys: list[str]) -> Value | None:
        """The one thing of that class that the words name."""
        values = {each.value for each in self._names.named(keys) if kind in each.classes}
        return values.pop() if len(values) == 1 else None

    def spoken(self, value: Value, *slots: str) -> str:
        """A slot's value may be an id, which nobody wants to hear."""
        return next(
            (self._spoken[slot, value] for slot in slots if (slot, value) in self._spoken), str(value)
        )

    def _area(self, name: str) -> Value:
        listings = self.listed("area")
        value = name if any(each.value == name for each in listings) else self.named("area", keys_of(name))
        if value is None and listings:
            advice = did_you_mean(name, [each.name for each in listings])
            raise MinkError(f"--area: the lists have no one area called '{excerpt(name)}'{advice}")
        return name if value is None else value


class WatchedHouse:
    """Loads the house again when its lists file changes. `options` are those of `load`."""

    def __init__(
        self, options: dict[str, Any], areas: Mapping[str, str], report: Callable[[str], None]
    ) -> None:
        self._options, self._areas, self._report = options, areas, report
        self._stamp = self._stamp_now()
        self._house = House(load(**options), areas)

    def current(self) -> House:
        if (stamp := self._stamp_now()) != self._stamp:
            self._stamp = stamp
            try:
                self._house = House(load(**self._options), self._areas)
                self._report(f"Read {self._options['lists']} again.")
            except MinkError as error:
                self._report(f"{error}\nThe names that were read before stay in use.")
        return self._house

    def _stamp_now(self) -> tuple[int, ...]:
        try:
            status = os.stat(self._options.get("lists") or "")
        except OSError:
            return ()
        return status.st_mtime_ns, status.st_size, status.st_ino


def keys_of(text: str) -> list[str]:
    return list(map(normalize, tokenize(text)))
