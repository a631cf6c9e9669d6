"""Reads the rows of an `intent`, a `query` or a `phrase`, such as `"to"? $number(0..100) "%"?`."""

import re
from dataclasses import dataclass, field

from mink_py.logic.notation import Scanner
from mink_py.semantics.faults import did_you_mean
from mink_py.semantics.reader.patterns import NAME, QUOTED

Value = str | int | float

NUMERIC = ("number", "ordinal")
FREE = ("text", "label", "order")
TYPES = (*NUMERIC, "duration", "time", *FREE)
FIELD = "@"  # begins the name of a field that goes beside the slots
NO_VALUE = ""  # that of `=> ?`, and of `{slot=}`

SLOT = re.compile(r"[A-Za-z]\w*")
_CAPTURE = re.compile(r"([A-Za-z]\w*)\s*:")
_CONSTANT = re.compile(r"@?[A-Za-z]\w*")
_DECIMAL = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,15})?(?!\w)")
_BARE_VALUE = re.compile(r"\w[\w.-]*")
_ROW_ENDS = (",", "+", ")", "=>", "⇒", "!")


@dataclass(frozen=True)
class Quote:
    text: str


@dataclass(frozen=True)
class Naming:
    """A class or a phrase, by its name."""

    name: str
    offset: int = field(compare=False)


@dataclass(frozen=True)
class Typed:
    kind: str
    bounds: tuple[float, float] | None = None
    scale: float = 1
    slots: tuple[str, ...] = ()  # for a duration's hours, minutes and seconds


@dataclass(frozen=True)
class Supply:
    constants: tuple[tuple[str, Value], ...]


@dataclass(frozen=True)
class Marked:
    """An item with `?`, `~` or `slot:`; or, with no item, `^`."""

    mark: str
    item: "Written | None"
    slot: str = ""


@dataclass(frozen=True)
class Series:
    items: tuple["Written", ...]
    value: Value | None = None


@dataclass(frozen=True)
class Options:
    items: tuple["Written", ...]


Written = Quote | Naming | Typed | Supply | Marked | Series | Options


def read_rows(scanner: Scanner) -> Written:
    rows = [_row(scanner)]
    while scanner.take(","):
        rows.append(_row(scanner))
    return rows[0] if len(rows) == 1 else Options(tuple(rows))


def _row(scanner: Scanner) -> Written:
    items = [_item(scanner)]
    while not (scanner.at_end() or scanner.sees(_ROW_ENDS)):
        items.append(_item(scanner))
    value = None
    if scanner.take("=>") or scanner.take("⇒"):
        value = NO_VALUE if scanner.take("?") else _value(scanner)
    while scanner.sees("{"):
        items.append(_atom(scanner))
    return items[0] if len(items) == 1 and value is None else Series(tuple(items), value)


def _item(scanner: Scanner) -> Written:
    slot = scanner.match(_CAPTURE)
    atoms = [_atom(scanner)]
    while scanner.take("|"):
        atoms.append(_atom(scanner))
    item = atoms[0] if len(atoms) == 1 else Options(tuple(atoms))
    item = item if slot is None else Marked(":", item, slot)
    return Marked("?", item) if scanner.take("?") else item


def _atom(scanner: Scanner) -> Written:
    offset = scanner.column
    if scanner.take("^"):
        return Marked("^", None)
    if scanner.take("~"):
        with scanner.nested():
            return Marked("~", _atom(scanner))
    if scanner.take("("):
        with scanner.nested():
            rows = read_rows(scanner)
        scanner.expect(")")
        return rows
    if scanner.take("{"):
        return _supply(scanner)
    if scanner.take("$"):
        return _typed(scanner, offset)
    if quoted := scanner.match(QUOTED):
        if not quoted.split():
            scanner.fail("these quotes hold no word", offset)
        return Quote(quoted)
    return Naming(scanner.require(NAME, "a quoted word, a class, a phrase or a type such as $number"), offset)


def _supply(scanner: Scanner) -> Supply:
    constants: list[tuple[str, Value]] = []
    while not constants or scanner.take(","):
        name = scanner.require(_CONSTANT, "a slot's name")
        scanner.expect("=")
        constants.append((name, NO_VALUE if scanner.sees((",", "}")) else _value(scanner)))
    scanner.expect("}")
    return Supply(tuple(constants))


def _typed(scanner: Scanner, offset: int) -> Typed:
    kind = scanner.require(SLOT, "a type such as number")
    if kind not in TYPES:
        known = [f"${each}" for each in TYPES]
        advice = did_you_mean(f"${kind}", known) or f"; there are {', '.join(known)}"
        scanner.fail(f"no type is called '${kind}'{advice}", offset)
    # After a space, a bracket begins a group.
    if scanner.text[scanner.column - 1].isspace() or not scanner.take("("):
        return Typed(kind)
    if kind == "duration":
        typed = Typed(kind, slots=_duration_slots(scanner))
    elif kind in NUMERIC:
        bounds = None if scanner.sees("*") else _bounds(scanner)
        scaled = bounds is None or scanner.take(",")
        if scaled:
            scanner.expect("*")
        typed = Typed(kind, bounds, _decimal(scanner) if scaled else 1)
    else:
        scanner.fail(f"${kind} takes nothing in brackets", offset)
    scanner.expect(")")
    return typed


def _duration_slots(scanner: Scanner) -> tuple[str, ...]:
    offset, slots = scanner.column, [scanner.require(SLOT, "the slot for the hours")]
    while scanner.take(","):
        slots.append(scanner.require(SLOT, "a slot's name"))
    if len(slots) != 3 or len(set(slots)) != 3:
        scanner.fail("a duration fills three slots: $duration(hours, minutes, seconds)", offset)
    return tuple(slots)


def _bounds(scanner: Scanner) -> tuple[float, float]:
    offset, low = scanner.column, _decimal(scanner)
    scanner.expect("..")
    high = _decimal(scanner)
    if low > high:
        scanner.fail(f"this range is empty; write {high}..{low}", offset)
    return low, high


def _decimal(scanner: Scanner) -> int | float:
    return _number(scanner.require(_DECIMAL, "a number"))


def _number(written: str) -> int | float:
    return float(written) if "." in written else int(written)


def _value(scanner: Scanner) -> Value:
    if written := scanner.match(_DECIMAL):
        return _number(written)
    return scanner.match(QUOTED) or scanner.require(_BARE_VALUE, "a number, a name or quoted text")
