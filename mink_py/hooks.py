"""What a plugin can add: semantic dictionaries and parsing engines. See docs/plugins.md."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, Protocol

import pluggy

if TYPE_CHECKING:
    from mink_py.datasets.treebanks import TrainingData
    from mink_py.logic.terms import Term
    from mink_py.parsing.tree import Tree
    from mink_py.semantics.dictionary import Dictionary
    from mink_py.semantics.utterance import Utterance

__all__ = ["Engine", "EngineFactory", "Hearing", "Trainer", "hookimpl"]

PROJECT = "mink"  # also the group of entry points in which plugins are found

hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


class Hearing(Protocol):
    """An engine's work on one utterance. It hears the words beside the arc-eager parser."""

    def feed(self, form: str) -> None:
        """Hear the next word."""

    def revoke(self, n: int) -> None:
        """Forget the last `n` words."""

    def prefix(self) -> "Term | None":
        """One connected term for the words so far, or None if the engine has no analysis of them.

        An engine that has no such terms leaves this method out, and a stream then sends no `prefix` events.
        """

    def finish(self, tree: "Tree") -> "Tree | Utterance | None":
        """One projective tree of the same words; None lets the arc-eager parser's `tree` stand.

        It must leave the hearing as it was, because a stream may yet reopen the utterance.
        """


class Engine(Protocol):
    """Another parser, which `--engine` chooses."""

    def start(self) -> Hearing:
        """Begin an utterance. Threads share an engine, but not a hearing."""


# Called with the `model` option and the loaded dictionaries.
EngineFactory = Callable[[Path | None, Sequence["Dictionary"]], Engine]

# Called with the trees, the seed, the file to write the model to, and a function that reports each stage.
Trainer = Callable[["TrainingData", int, BinaryIO, Callable[[str], object]], None]


@hookspec
def mink_dictionaries() -> Mapping[str, Path | Sequence[Path]] | None:
    """The `.mink` files, each with a `type` line, that this plugin adds to each named dictionary set."""


@hookspec
def mink_engines() -> Mapping[str, EngineFactory] | None:
    """The parsing engines that this plugin offers, by the name that `--engine` takes."""


@hookspec
def mink_trainers() -> Mapping[str, Trainer] | None:
    """What `mink train --engine NAME` runs, for each of this plugin's engines that has a model."""
