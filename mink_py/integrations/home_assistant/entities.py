"""One entity, from all that the exports say of it."""

from mink_py.integrations.home_assistant.exports import ASSIST, Exports, within

# What Assist is given when the user has not chosen: these domains, and these classes of two others.
_EXPOSED_DOMAINS = frozenset(
    "climate cover fan humidifier light media_player scene switch todo vacuum water_heater".split()
)
_EXPOSED_CLASSES = {
    "binary_sensor": "door garage_door lock motion opening presence window".split(),
    "sensor": """aqi carbon_dioxide carbon_monoxide humidity pm10 pm25 temperature
        volatile_organic_compounds""".split(),
}


class HomeEntity:
    def __init__(self, id: str, exports: Exports) -> None:
        self.id, self.domain = id, id.partition(".")[0]
        self._exports = exports
        self._entry = exports.entities.get(id, {})
        self._attributes = exports.states.get(id, {}).get("attributes") or {}
        self._device = exports.devices.get(self._entry.get("device_id") or "", {})

    @property
    def area_id(self) -> str | None:
        parent = self._exports.devices.get(self._device.get("parent_device_id") or "", {})
        return self._entry.get("area_id") or self._device.get("area_id") or parent.get("area_id")

    @property
    def choice(self) -> bool | None:
        """Whether it is exposed to Assist, if the exports have a setting for it."""
        setting = within(self._entry, "options", ASSIST, "should_expose")
        return self._exports.exposed.get(self.id, None if setting is None else bool(setting))

    def is_exposed(self, *, has_settings: bool) -> bool:
        """With no settings at all, everything is taken that is neither disabled nor hidden."""
        entry = self._entry
        if entry.get("disabled_by"):
            return False
        if self.choice is not None:
            return self.choice
        if self._exports.exposes_new is False or entry.get("hidden_by") or entry.get("entity_category"):
            return False
        kind = (
            self._attributes.get("device_class")
            or entry.get("device_class")
            or entry.get("original_device_class")
        )
        return (
            not has_settings
            or self.domain in _EXPOSED_DOMAINS
            or kind in _EXPOSED_CLASSES.get(self.domain, ())
        )

    def names(self) -> list[str]:
        """What it is called, and then its aliases."""
        entry = self._entry
        aliases = entry.get("aliases_v2", entry.get("aliases")) or []
        # In the newer list a null stands for its own name, which the user may have taken out.
        if "aliases_v2" in entry and aliases and None not in aliases:
            return aliases
        own = [self._attributes.get("friendly_name"), entry.get("name"), self._computed_name()]
        return [*[name for name in own if name][:1], *filter(None, aliases)]

    def _computed_name(self) -> str:
        entry, device = self._entry, self._device.get("name_by_user") or self._device.get("name")
        own = entry.get("original_name")
        if entry.get("device_id") and entry.get("has_entity_name"):
            # With no device, "Temperature" would be a wrong name.
            return " ".join(filter(None, (device, own))) if device else ""
        return own or ""
