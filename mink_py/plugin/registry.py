"""Finds the installed plugins and asks them what they offer. A plugin that fails is named."""

from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

import pluggy

from mink_py import hooks
from mink_py.errors import MinkError, printable
from mink_py.plugin.calling import blaming, call_hook
from mink_py.semantics.faults import did_you_mean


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
    answers = call_hook(_manager().hook.mink_dictionaries, lambda _plugin, _name, given: _paths(given))
    for answer in reversed(answers):
        for name, given in answer.items():
            for path in _paths(given):
                sets.setdefault(name, []).append(path)
    return sets


def _paths(given: Any) -> list[Path]:
    paths = [given] if isinstance(given, str | Path) else given
    return [Path(path).resolve(strict=True) for path in paths]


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
    """Of two offers under one name, that of the plugin which is called first stands."""
    owned: dict[tuple[str, int], tuple[str, Any]] = {}

    def note(plugin: str, name: str, function: Any) -> None:
        owned.setdefault((name, id(function)), (plugin, function))  # a wrapper owns only what it changes

    answers = reversed(call_hook(getattr(_manager().hook, hook), note))
    return {name: owned[name, id(function)] for answer in answers for name, function in answer.items()}
