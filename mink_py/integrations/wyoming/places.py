"""Says where an order applies. Home Assistant takes one with no name, area or floor for the whole house."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mink_py.integrations.wyoming.house import PLACES, House, keys_of
from mink_py.results.intents import reasons
from mink_py.results.intents.fragments import Fragment
from mink_py.semantics.intents.phrasings import phrasings
from mink_py.semantics.reader.rows import Value

Order = dict[str, Any]

# These are about no devices, so they need no place. Each has the kinds of place that its handler heeds.
_PLACELESS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(
        """HassBroadcast HassGetCurrentDate HassGetCurrentTime HassGetWeather HassListAddItem
        HassListCompleteItem HassListRemoveItem HassNevermind HassRespond HassShoppingListAddItem
        HassShoppingListCompleteItem HassShoppingListLastItems HassStartTimer""".split(),
        (),
    ),
    **dict.fromkeys(
        """HassCancelAllTimers HassCancelTimer HassDecreaseTimer HassIncreaseTimer HassPauseTimer
        HassTimerStatus HassUnpauseTimer""".split(),
        ("area",),
    ),
}
# "Start the vacuum" is about a machine, wherever it stands.
_MACHINES = {
    "HassVacuumStart": "vacuum",
    "HassVacuumReturnToBase": "vacuum",
    "HassLawnMowerStartMowing": "lawn_mower",
    "HassLawnMowerDock": "lawn_mower",
}
_CLEAN_AREA = "HassVacuumCleanArea"  # its name is the machine's, and says nothing of where
_TEMPERATURE = "HassClimateGetTemperature"
_ALL = "all"  # to Home Assistant, this is no name
_DELAYED = "conversation_command"

_BEFORE_A_NAME = frozenset("i we 'm 're am are just only in on the my our".split())
_EVERYWHERE = phrasings("""
    everywhere
    whole|entire? house|home
    every room
    all of? the? rooms
    all of them
""")


class Lack(NamedTuple):
    """What must be asked before an order is sent: a name from one of the classes `kinds`."""

    kinds: tuple[str, ...]
    question: str


def with_place(order: Order, house: House, here: Value | None) -> Order:
    """The order with the speaker's area, or the only machine of its kind, if it needs that."""
    if (later := _delayed(order, house)) and here is not None and "scope" not in later[0]:
        lack = lack_of(later[0], house)
        place = f" in the {house.spoken(here, 'area')}" if lack and "area" in lack.kinds else ""
        return _with_slot(order, _DELAYED, order["slots"][_DELAYED] + place)
    lack = lack_of(order, house)
    kind = lack.kinds[0] if lack else ""
    if kind == "area" or (order.get("scope") == "here" and not _place_slots(order)):
        return order if here is None else _with_slot(order, "area", here)
    if len(values := {each.value for each in house.listed(kind)}) == 1:
        return _with_slot(order, "name", values.pop())
    return order


def lack_of(order: Order, house: House) -> Lack | None:
    intent, scope = order["name"], order.get("scope")
    name = _ALL if intent in (*_PLACELESS, _CLEAN_AREA) else order["slots"].get("name", _ALL)
    if (name != _ALL and name not in house.shared) or scope == "house" or _place_slots(order):
        return None
    if scope != "here" and name == _ALL:
        if kind := _MACHINES.get(intent):
            names = list(dict.fromkeys(each.name for each in house.listed(kind)))
            return Lack((kind,), reasons.ambiguous(names).detail)
        is_harmless = order.get("query") and intent != _TEMPERATURE
        if is_harmless or intent in _PLACELESS or not intent.startswith("Hass"):
            return None
    return Lack(_heeded(intent), "In which room?")


def would_widen(order: Order) -> bool:
    """Does it have a place that Home Assistant would pass over?"""
    said = _place_slots(order) or (["area"] if order.get("scope") == "here" else [])
    return not order.get("query") and not set(said) <= set(_heeded(order["name"]))


def delays_vaguely(order: Order, house: House) -> bool:
    """Home Assistant's own agent reads a delayed order when the time is up, and nobody hears it fail."""
    later = _delayed(order, house)
    return later is not None and (not later or any(lack_of(each, house) for each in later))


def answered(order: Order, lack: Lack, text: str, house: House) -> Order | None:
    """The order with what it lacked, if the text says that and nothing else."""
    keys = keys_of(text)
    said = [keys[word - 1] for word in Fragment(keys, is_query=False).core]
    while said:
        for kind in lack.kinds:
            if (value := house.named(kind, said)) is not None:
                return _with_slot(order, kind if kind in PLACES else "name", value)
        if tuple(said) in _EVERYWHERE and lack.kinds == PLACES:
            return order | {"scope": "house"}
        said = said[1:] if said[0] in _BEFORE_A_NAME else []
    return None


def _delayed(order: Order, house: House) -> list[Order] | None:
    return house.mink(order["slots"][_DELAYED]).intents if _DELAYED in order["slots"] else None


def _heeded(intent: str) -> tuple[str, ...]:
    return _PLACELESS.get(intent, ("area",) if intent == _CLEAN_AREA else PLACES)


def _place_slots(order: Order) -> Sequence[str]:
    return [slot for slot in PLACES if slot in order["slots"]]


def _with_slot(order: Order, slot: str, value: Value) -> Order:
    return order | {"slots": order["slots"] | {slot: value}}
