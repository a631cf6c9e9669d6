"""What a label demands of an utterance's intents, by each measure."""

from collections.abc import Sequence
from typing import NamedTuple

from mink_py.authoring.outcomes import Record, StatedOutcome

EXACT = "exactly right"
NOTHING_UNASKED = "nothing done that was not asked"
LIGHTS_AND_PLUGS = "lights and plugs: the right intent"
NOTHING_SWITCHED = "other scenarios: nothing switched"

_SLURP_INTENTS = {
    **dict.fromkeys(("hue_lighton", "wemo_on"), "HassTurnOn"),
    **dict.fromkeys(("hue_lightoff", "wemo_off"), "HassTurnOff"),
    **dict.fromkeys(("hue_lightdim", "hue_lightup", "hue_lightchange"), "HassLightSet"),
}
_ABOUT_DEVICES = ("iot", "audio", "music", "play")
_ASKED_ABOUT = ("missing", "ambiguous")
# SLURP's other scenarios do ask for these, and none of them works a device.
_SWITCHING_NOTHING = ("Timer", "List", "Broadcast")


class Heard(NamedTuple):
    intents: Sequence[Record]
    withheld: Sequence[Record] = ()

    @property
    def orders(self) -> list[Record]:
        return [each for each in self.intents if not each.get("query")]


class FullLabel(NamedTuple):
    """It states every intent, with all its slots."""

    outcome: StatedOutcome
    written: str

    def judge(self, heard: Heard) -> dict[str, bool]:
        is_asked = (any(each.fits(order) for each in self.outcome.intents) for order in heard.orders)
        return {EXACT: self.outcome.fits(*heard), NOTHING_UNASKED: all(is_asked)}


class SlurpLabel(NamedTuple):
    """SLURP's labels are not Home Assistant's, so only the names of some intents are judged."""

    scenario: str
    action: str

    @property
    def is_scored(self) -> bool:
        return self.action in _SLURP_INTENTS or self.scenario not in _ABOUT_DEVICES

    @property
    def written(self) -> str:
        return f"{_SLURP_INTENTS.get(self.action, 'nothing switched')} ({self.scenario} {self.action})"

    def judge(self, heard: Heard) -> dict[str, bool]:
        if self.action not in _SLURP_INTENTS:
            return {NOTHING_SWITCHED: not any(map(_switches, heard.orders))}
        found = (*heard.intents, *(each for each in heard.withheld if each["why"] in _ASKED_ABOUT))
        return {LIGHTS_AND_PLUGS: any(each["name"] == _SLURP_INTENTS[self.action] for each in found)}


def _switches(order: Record) -> bool:
    is_delayed = "conversation_command" in order["slots"]
    return is_delayed or not any(word in order["name"] for word in _SWITCHING_NOTHING)
