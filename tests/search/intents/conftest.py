from pathlib import Path

import pytest

import mink_py

LISTS = {
    "area": ["Kitchen", "Bedroom", "Bed and Breakfast"],
    "light": ["Desk Lamp", "Kids' Lamp", "Dave's Night Light 2", "Kitchen Light", "Floor Lamp"],
    "fan": ["Ceiling Fan"],
    "switch": ["A/C", "The Boiler", "Left Socket", "Café Sign", "Pump A"],
    "lock": ["Front Door"],
    "media_player": [{"name": "Television", "aliases": ["telly", "TV"]}, {"name": "Radio", "value": 7}],
}


@pytest.fixture(scope="package")
def house():
    return mink_py.load(dictionary=Path(__file__).with_name("format-2"), lists=LISTS)


@pytest.fixture(scope="package")
def outcome():
    def line(record):
        slots = ", ".join(f"{slot}={value}" for slot, value in sorted(record["slots"].items()))
        return f"{record.get('why', '')} {record['name']}({slots})".strip()

    return lambda analysis: "; ".join(map(line, analysis.intents + analysis.withheld))
