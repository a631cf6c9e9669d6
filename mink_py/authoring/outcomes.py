"""The notation for what should be done about an utterance: `Name(slot=value); withheld WHY`."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from mink_py.display.results import values_of
from mink_py.errors import NotationError
from mink_py.semantics.faults import did_you_mean
from mink_py.semantics.reader.rows import FIELD

WHYS = ("negated", "cancelled", "conditional", "unused", "missing", "ambiguous", "unsure", "limit")
NOTHING = "nothing done"
TURN = " / "

Record = Mapping[str, Any]

_NOTHING = re.compile(r"\s*nothing\s+done\s*$", re.IGNORECASE)
_WITHHELD = re.compile(r"\s*withheld\s+(\w+)", re.IGNORECASE)
_OPENING = re.compile(r'\s*(\w[\w+./-]*|"[^"]+")\s*\(\s*')
_LABEL = rf'{FIELD}?\w[\w.-]*|"[^"]+"'
_SLOT = re.compile(rf"({_LABEL})\s*=\s*")
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"|“[^”]*”' r"|'[^']*'|‘[^’]*’")
# A value without quotes may hold commas and brackets, so it ends only where the notation goes on.
_VALUE_END = re.compile(rf",\s*(?=(?:{_LABEL})\s*=)|\)(?=\s*(?:;|$))")
_NUMBER = re.compile(r"-?\d{1,30}(\.\d+)?")


class StatedValue(NamedTuple):
    """In quotes it is a string. Without them, `25` is also the number."""

    text: str
    is_quoted: bool = False

    def fits(self, value: object) -> bool:
        if isinstance(value, int | float):
            return not self.is_quoted and bool(_NUMBER.fullmatch(self.text)) and float(self.text) == value
        return self.text == value or (value is None and not self.text and not self.is_quoted)


class StatedOrder(NamedTuple):
    """An intent, or with `why` a withheld order, which may have no `name`. `values` has slots and @fields."""

    name: str | None
    values: Mapping[str, StatedValue]
    why: str | None = None

    def fits(self, record: Record) -> bool:
        """All the slots must be stated. Of the fields beside them, only those that are stated count."""
        if self.why != record.get("why"):
            return False
        if self.name is None:
            return True
        found = values_of(record)
        return (
            self.name == record["name"]
            and record["slots"].keys() <= self.values.keys()
            and all(value.fits(found.get(label)) for label, value in self.values.items())
        )


class StatedOutcome(NamedTuple):
    """With neither intents nor withheld orders, it is `nothing done`."""

    intents: tuple[StatedOrder, ...] = ()
    withheld: tuple[StatedOrder, ...] = ()

    def fits(self, intents: Sequence[Record], withheld: Sequence[Record]) -> bool:
        """The intents are just those stated, in order. If none is stated, a query does no harm."""
        given = intents if self.intents else [each for each in intents if not each.get("query")]
        return (
            len(given) == len(self.intents)
            and all(map(StatedOrder.fits, self.intents, given))
            and all(any(map(order.fits, withheld)) for order in self.withheld)
        )


def begins_outcome(text: str) -> bool:
    return any(pattern.match(text) for pattern in (_NOTHING, _WITHHELD, _OPENING))


def read_outcome(text: str) -> StatedOutcome:
    """Raises NotationError.

    >>> read_outcome("Dim(level=25); withheld negated").withheld[0].why
    'negated'
    """
    if _NOTHING.match(text):
        return StatedOutcome()
    orders, at = [], 0
    while True:
        order, at = _order(text, at)
        orders.append(order)
        at = _past_spaces(text, at)
        if not text[at:].strip("; "):
            intents = tuple(each for each in orders if each.why is None)
            return StatedOutcome(intents, tuple(each for each in orders if each.why is not None))
        if text[at] != ";":
            raise NotationError("expected ';' and another intent, or the end of the line", text, at)
        at += 1


def _order(text: str, at: int) -> tuple[StatedOrder, int]:
    why = None
    if withheld := _WITHHELD.match(text, at):
        why, at = withheld[1].lower(), withheld.end()
        if why not in WHYS:
            advice = did_you_mean(why, WHYS) or f"; use {', '.join(WHYS)}"
            raise NotationError(f"no order is withheld as '{why}'{advice}", text, withheld.start(1))
    opening = _OPENING.match(text, at)
    if opening is None and why is None:
        raise NotationError("expected  Name(slot=value)  or  withheld WHY", text, _past_spaces(text, at))
    if opening is None:
        return StatedOrder(None, {}, why), at
    values, at = _values(text, opening.end())
    return StatedOrder(opening[1].strip('"'), values, why), at


def _values(text: str, at: int) -> tuple[dict[str, StatedValue], int]:
    values: dict[str, StatedValue] = {}
    if text.startswith(")", at):
        return values, at + 1
    while True:
        slot = _SLOT.match(text, at)
        if slot is None:
            raise NotationError("expected  slot=value  or ')'", text, at)
        if slot[1].strip('"') in values:
            raise NotationError(f"'{slot[1]}' is stated twice; keep one", text, at)
        quoted = _QUOTED.match(text, slot.end())
        end = _VALUE_END.search(text, (quoted or slot).end())
        if end is None:
            raise NotationError("expected ')'; between intents, write ';'", text, len(text))
        written = text[slot.end() : end.start()].strip()
        is_quoted = quoted is not None and quoted[0] == written
        values[slot[1].strip('"')] = StatedValue(_unquoted(written) if is_quoted else written, is_quoted)
        at = end.end()
        if end[0] == ")":
            return values, at


def _unquoted(written: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", written[1:-1])


def _past_spaces(text: str, at: int) -> int:
    return len(text) - len(text[at:].lstrip())


def write_outcome(intents: Sequence[Record], withheld: Sequence[Record]) -> str:
    """What was done, as `read_outcome` reads it."""
    return "; ".join(map(write_order, [*intents, *withheld])) or NOTHING


def write_order(record: Record) -> str:
    values = ", ".join(f"{_named(label)}={_written(value)}" for label, value in values_of(record).items())
    order = f"{_named(record['name'])}({values})"
    return f"withheld {record['why']} {order}" if "why" in record else order


def _named(name: str) -> str:
    return name if re.fullmatch(rf"{FIELD}?\w[\w.-]*", name) else f'"{name}"'


def _written(value: object) -> str:
    if not isinstance(value, str) or (
        value == value.strip() and re.fullmatch(r"""(?!['‘])[^"“()=;]+""", value)
    ):
        return str(value)
    return '"{}"'.format(re.sub(r'(["\\])', r"\\\1", value))
