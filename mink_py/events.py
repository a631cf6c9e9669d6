"""What a stream reports. `heard` counts the words received, and not revoked, since the stream began."""

from dataclasses import dataclass, fields
from typing import Any, ClassVar

from mink_py.analysis import Analysis


@dataclass(slots=True)
class Event:
    """Something that a stream says. `heard` counts the words so far, less those that were revoked."""

    event: ClassVar[str]
    heard: int

    def to_dict(self) -> dict[str, Any]:
        """The line that `mink stream --format json` prints."""
        return {"event": self.event, **{field.name: getattr(self, field.name) for field in fields(self)}}


@dataclass(slots=True)
class TokenEvent(Event):
    """A word has its tag. Ids count from 1 in each utterance."""

    event = "token"
    id: int
    form: str
    upos: str


@dataclass(slots=True)
class ArcEvent(Event):
    """A later arc for the same dependent replaces this one."""

    event = "arc"
    head: int
    dependent: int
    deprel: str


@dataclass(slots=True)
class CategoryEvent(Event):
    """A final category never changes, short of a revoke."""

    event = "category"
    id: int
    category: str
    final: bool


@dataclass(slots=True)
class MeaningEvent(Event):
    """What the words from `span[0]` to `span[1]` mean so far, by the dictionary of `type`."""

    event = "meaning"
    span: list[int]
    meaning: str
    type: str


@dataclass(slots=True)
class GuessEvent(Event):
    """The likely type so far."""

    event = "guess"
    type: str


@dataclass(slots=True)
class PrefixEvent(Event):
    """One connected term for all the words so far; or None, with a `note`, if the engine has none."""

    event = "prefix"
    meaning: str | None
    note: str | None = None

    def to_dict(self) -> dict[str, Any]:
        record = Event.to_dict(self)
        if self.note is None:
            del record["note"]
        return record


@dataclass(slots=True)
class IntentEvent(Event):
    """The words so far would give this `intent`. It is a forecast, and is not to be carried out.

    `index` is its place among them, from 0. A later one with the same index replaces it.
    """

    event = "intent"
    index: int
    intent: dict[str, Any]

    def to_dict(self) -> dict[str, Any]:
        return {"event": self.event, "heard": self.heard, "index": self.index, **self.intent}


@dataclass(slots=True)
class RevokeEvent(Event):
    """Every earlier event with a greater `heard` than this one is withdrawn."""

    event = "revoke"

    def to_dict(self) -> dict[str, Any]:
        return {"event": self.event, "heard": self.heard, "from": self.heard}


@dataclass(slots=True)
class UtteranceEvent(Event):
    """The utterance is over."""

    event = "utterance"
    analysis: Analysis

    def to_dict(self) -> dict[str, Any]:
        return {"event": self.event, "heard": self.heard, **self.analysis.to_dict()}
