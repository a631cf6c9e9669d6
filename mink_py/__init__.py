"""Mink understands English as it is spoken: arcs, CCG categories, a meaning and an utterance type."""

from importlib import import_module
from typing import TYPE_CHECKING

from mink_py.errors import MinkError
from mink_py.files import moved

if TYPE_CHECKING:
    from mink_py.analysis import Analysis
    from mink_py.conversation import Conversation
    from mink_py.events import (
        ArcEvent,
        CategoryEvent,
        Event,
        GuessEvent,
        IntentEvent,
        MeaningEvent,
        PrefixEvent,
        RevokeEvent,
        TokenEvent,
        UtteranceEvent,
    )
    from mink_py.logic.reader import read_term
    from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Variable, spine
    from mink_py.pipeline import Pipeline, load
    from mink_py.streaming.stream import Stream
    from mink_py.workings import Token

    __version__: str

__all__ = [
    "Abstraction",
    "Analysis",
    "Application",
    "ArcEvent",
    "CategoryEvent",
    "Constant",
    "Conversation",
    "Event",
    "GuessEvent",
    "IntentEvent",
    "MeaningEvent",
    "MinkError",
    "Named",
    "Pipeline",
    "PrefixEvent",
    "RevokeEvent",
    "Stream",
    "Term",
    "Token",
    "TokenEvent",
    "UtteranceEvent",
    "Variable",
    "load",
    "read_term",
    "spine",
]

moved.keep_old_names()


def __getattr__(name: str) -> object:
    """The public names are imported on first use, so that `mink --help` need not wait for NumPy."""
    if name == "__version__":
        return import_module("importlib.metadata").version("mink-py")
    if name in __all__:
        for module in ("logic.terms", "logic.reader", "pipeline", "analysis", "events"):
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                globals()[name] = found
                return found
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
