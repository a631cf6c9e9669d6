"""Finds the installed plugins and asks them what they offer. A plugin that fails is named."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

import pluggy

from mink_py import hooks
from mink_py.errors import MinkError, printable
from mink_py.semantics.faults import did_you_mean


@contextmanager
def blaming(plugin: str, doing: str) -> Iterator[None]:
    """Turn whatever a plugin raises into a message that names it."""
    try:
        yield
    except MinkError:
        raise
    except Exception as error:
        cause = printable(f"{type(error).__name__}: {error}")
        raise MinkError(f"the plugin {plugin} failed {doing} ({cause}); mend or uninstall it") from error


@cache
def _manager() -> pluggy.PluginManager:
    manager = pluggy.PluginManager(hooks.PROJECT)
    manager.add_hookspecs(hooks)
    for point in sorted(entry_points(group=hooks.PROJECT), key=lambda point: (point.name, point.value)):
        name = f"'{point.name}' of {point.dist.name if point.dist else point.module}"
        with blaming(name, "to load"):
            manager.register(point.load(), name)
            manager.check_pending()
    return manager


@cache
def dictionary_sets() -> dict[str, list[Path]]:
    """The files of each named set. Every `extends` line asks, so the plugins are asked only once."""
    sets: dict[str, list[Path]] = {}
    for offer in _manager().hook.mink_dictionaries.get_hookimpls():
        with blaming(offer.plugin_name, "in mink_dictionaries"):
            for name, given in dict(offer.function() or {}).items():  # type: ignore[call-overload]
                for path in map(Path, [given] if isinstance(given, str | Path) else given):
                    sets.setdefault(name, []).append(path.resolve(strict=True))
    return sets


def dictionary_files(name: str) -> list[Path]:
    sets = dictionary_sets()
    if name not in sets:
        advice = did_you_mean(name, sets) or f"; the installed sets are {', '.join(sorted(sets))}"
        raise MinkError(f"'{printable(name)}' is neither a dictionary set nor a folder{advice}")
    return sets[name]


def engines() -> dict[str, tuple[str, hooks.EngineFactory]]:
    """Each engine's plugin and factory, by name."""
    return _offered("mink_engines")


def trainers() -> dict[str, tuple[str, hooks.Trainer]]:
    """The plugin and the trainer of each engine that has one, by name."""
    return _offered("mink_trainers")


def _offered(hook: str) -> dict[str, tuple[str, Any]]:
    found = {}
    for offer in getattr(_manager().hook, hook).get_hookimpls():
        with blaming(offer.plugin_name, f"in {hook}"):
            for name, function in dict(offer.function() or {}).items():
                found[name] = (offer.plugin_name, function)
    return found
