"""What is read of an `Analysis` to show it. That class draws itself in a notebook, so it imports us."""

from typing import Any, Protocol

from mink_py.workings import Token, Workings


class Shown(Protocol):
    text: str
    type: str
    source: str | None
    confidence: float | None
    note: str | None

    @property
    def meaning(self) -> str | None: ...
    @property
    def reason(self) -> str | None: ...
    @property
    def readings(self) -> dict[str, str | None]: ...
    @property
    def actions(self) -> list[dict[str, Any]]: ...
    @property
    def facts(self) -> list[dict[str, Any]]: ...
    @property
    def quantities(self) -> list[dict[str, Any]]: ...
    @property
    def intents(self) -> list[dict[str, Any]]: ...
    @property
    def withheld(self) -> list[dict[str, Any]]: ...
    @property
    def tokens(self) -> list[Token]: ...
    @property
    def workings(self) -> Workings: ...
