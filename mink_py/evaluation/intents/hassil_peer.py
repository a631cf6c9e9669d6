"""The peer for intents: hassil, with Home Assistant's own English sentences."""

import importlib.util
from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from mink_py.evaluation.intents.expectations import Heard
from mink_py.semantics.intents.lists import Lists

if TYPE_CHECKING:
    from hassil import Intents, RecognizeResult

ABSENT = 'hassil is not installed: pip install "mink-py[hassil]"'
_PLACES = ("area", "floor")
_OWN_AREA = "the speaker's area"  # as a satellite gives it. The labels leave it out
_QUERIES = ("HassGet", "HassClimateGet", "HassTimerStatus", "HassNevermind", "HassRespond")
_LABELLED_WITHOUT_DOMAIN = ("HassGetState", "HassLightSet")


def is_installed() -> bool:
    return all(map(importlib.util.find_spec, ("hassil", "home_assistant_intents")))


def hassil_listener(lists: Lists) -> Callable[[Sequence[str]], Heard]:
    """It hears only the last turn, and withholds nothing."""
    from hassil import SlotList, TextSlotList, recognize_best

    rows: dict[str, list[Any]] = {slot: [] for slot in ("name", *_PLACES)}
    for kind, listings in lists.classes.items():
        slot, context = (kind, {}) if kind in _PLACES else ("name", {"domain": kind})
        rows[slot] += [
            (said, each.value, context) for each in listings for said in (each.name, *each.aliases)
        ]
    names: dict[str, SlotList] = {
        slot: TextSlotList.from_tuples(each, allow_template=False) for slot, each in rows.items()
    }
    sentences = _sentences()

    def hear(turns: Sequence[str]) -> Heard:
        context = {"area": {"value": _OWN_AREA, "text": _OWN_AREA}}
        result = recognize_best(
            turns[-1], sentences, names, intent_context=context, language="en", best_slot_name="name"
        )
        return Heard([] if result is None else [_record(result)])

    return hear


@cache
def _sentences() -> "Intents":
    import home_assistant_intents
    from hassil import Intents

    return Intents.from_dict(home_assistant_intents.get_intents("en") or {})


def _record(result: "RecognizeResult") -> dict[str, Any]:
    name = result.intent.name
    slots = {slot: each.value for slot, each in result.entities.items() if each.value != _OWN_AREA}
    if name in _LABELLED_WITHOUT_DOMAIN:
        slots.pop("domain", None)
    slots = {slot: value.strip() if isinstance(value, str) else value for slot, value in slots.items()}
    return {"name": name, "slots": slots, "query": name.startswith(_QUERIES)}
