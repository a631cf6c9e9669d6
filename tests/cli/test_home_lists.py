import copy
import json
import random

import pytest

import mink_py
from mink_py.errors import MinkError
from mink_py.integrations.home_assistant.exports import Exports
from mink_py.integrations.home_assistant.naming import HomeLists
from mink_py.semantics.intents.lists import Lists


def entity(id, name=None, exposed=True, **fields):
    options = {} if exposed is None else {"conversation": {"should_expose": exposed}}
    return {"entity_id": id, "name": None, "original_name": name, "options": options, **fields}


def state(id, name):
    return {"entity_id": id, "state": "on", "attributes": {"friendly_name": name}}


def result(content):
    return {"id": 1, "type": "result", "success": True, "result": content}


STORED = {
    "core.area_registry": {
        "areas": [
            {"id": "kitchen", "name": "Kitchen", "aliases": [], "floor_id": "ground"},
            {"id": "cafe", "name": "Café", "aliases": ["Den"], "floor_id": None},
        ]
    },
    "core.floor_registry": {"floors": [{"floor_id": "ground", "name": "Ground", "aliases": [], "level": 0}]},
    "core.device_registry": {
        "devices": [{"id": "d1", "name": "TX-100", "name_by_user": "Porch", "area_id": "kitchen"}]
    },
    "core.entity_registry": {
        "entities": [
            entity("light.desk", "Bulb 7") | {"name": "Desk Lamp", "aliases": ["reading light", "desk lamp"]},
            entity("light.porch", "Lantern", device_id="d1", has_entity_name=True),
            entity("light.a", "Spot", device_id="d1"),
            entity("light.b", "Spot", area_id="cafe"),
            entity("light.new", "New Light", None),
            entity("light.hidden", "Hidden", None, hidden_by="user"),
            entity("light.off", "Disabled", disabled_by="user"),
            entity("light.private", "Private", False),
            entity("lock.back", "Back Door", None),
            entity("fan.one", "ZB-9", aliases_v2=["Breeze"]),
            entity("fan.two", "Blower", aliases_v2=[None, "Puffer"]),
            entity("switch.unsayable", "💡"),
            entity("image.yard", "Yard"),
            entity("assist_satellite.voice", "Voice", False, device_id="d1"),
        ],
        "deleted_entities": [entity("light.gone", "Gone")],
    },
}
LISTS = {
    "area": [{"name": "Café", "aliases": ["Den"]}, "Kitchen"],
    "floor": ["Ground"],
    "fan": [
        {"name": "Breeze", "value": "fan.one"},
        {"name": "Blower", "aliases": ["Puffer"], "value": "fan.two"},
    ],
    "light": [
        {"name": "Kitchen Spot", "value": "light.a"},
        "Spot",
        {"name": "Café Spot", "value": "light.b"},
        "Spot",
        {"name": "Desk Lamp", "aliases": ["reading light"], "value": "light.desk"},
        {"name": "New Light", "value": "light.new"},
        {"name": "Porch Lantern", "value": "light.porch"},
    ],
}


@pytest.fixture
def config(tmp_path):
    storage = tmp_path / "config" / ".storage"
    storage.mkdir(parents=True)
    for key, data in STORED.items():
        (storage / key).write_text(json.dumps({"version": 1, "key": key, "data": data}))
    (storage / "auth").write_text("this is not to be read")
    return storage.parent


@pytest.fixture
def lists_of(tmp_path):
    def read(*contents):
        (tmp_path / "export.json").write_text("\n".join(map(json.dumps, contents)))
        return HomeLists(Exports([tmp_path / "export.json"]), {"area", "floor", "light", "lock"}).lists

    return read


def test_a_configuration_folder_gives_lists_that_load(cli, config, tmp_path):
    run = cli("home-lists", config, "-o", tmp_path / "lists.json")
    assert json.loads((tmp_path / "lists.json").read_text("utf-8")) == LISTS
    assert run.stderr.splitlines() == [
        "Names: 2 area, 1 floor, 2 fan, 7 light",
        "Left out, as not exposed to Assist: 5",
        "Left out, as the dictionary has no such class: 1 image",
        "Left out, as they have no name here (give the devices or the states too): switch.unsayable",
        "For `mink wyoming`: --area assist_satellite.voice=Kitchen",
    ]
    mink = mink_py.load(dictionary="home-assistant", lists=tmp_path / "lists.json")
    assert mink("turn on the reading light").intents[0]["slots"] == {"name": "light.desk"}


def test_states_alone_list_everything(lists_of):
    assert lists_of([state("lock.back", "Back Door")]) == {
        "lock": [{"name": "Back Door", "value": "lock.back"}]
    }


def test_websocket_results_are_joined(lists_of):
    assert lists_of(
        {"type": "auth_ok"},
        result([{"area_id": "hall", "name": "Hall", "floor_id": "top", "aliases": []}]),
        result([{"floor_id": "top", "name": "Top", "aliases": []}]),
        result([state("light.a", "Hall Lamp"), state("light.b", "Other")]),
        result([entity("light.a", "Lamp", None)]),
        result({"light.a": {"entity_id": "light.a", "aliases": [None, "Glow"]}, "light.b": None}),
        result({"exposed_entities": {"light.a": {"conversation": True}, "light.b": {"cloud.alexa": True}}}),
    ) == {
        "area": ["Hall"],
        "floor": ["Top"],
        "light": [{"name": "Hall Lamp", "aliases": ["Glow"], "value": "light.a"}],
    }


@pytest.mark.parametrize(("exposes_new", "kinds"), [(True, ["light", "lock"]), (False, ["lock"])])
def test_stored_settings_cover_entities_that_no_registry_has(lists_of, exposes_new, kinds):
    settings = {
        "assistants": {"conversation": {"expose_new": exposes_new}},
        "exposed_entities": {"lock.a": {"assistants": {"conversation": {"should_expose": True}}}},
    }
    assert list(lists_of({"data": settings}, [state("light.a", "Lamp"), state("lock.a", "Gate")])) == kinds


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("", "export.json: this is empty"),
        ("[\n{]", "export.json:2:2: this is not JSON"),
        ("[" * 100_000, "nested too deeply"),
        ('{"area": ["Kitchen"]}', "none of Home Assistant's lists"),
        ('[{"entity_id": "light.a", "name": 5}]', "item 1: 'name' must be a string"),
        ('{"type": "result", "success": false}', "refused this request"),
        ("[]", "there are no names"),
    ],
    ids=range(7),
)
def test_a_bad_export_is_named_and_the_old_lists_stay(cli, tmp_path, written, cause):
    (tmp_path / "export.json").write_text(written)
    (tmp_path / "lists.json").write_text("{}")
    run = cli(
        "home-lists", tmp_path / "export.json", "-o", tmp_path / "lists.json", "--dictionary", "minimal"
    )
    assert run.returncode == 1 and cause in run.stderr
    assert (tmp_path / "lists.json").read_text() == "{}"


def test_a_damaged_export_gives_valid_lists_or_an_error(lists_of):
    chance, refused = random.Random(1), 0
    for _ in range(150):
        stored = copy.deepcopy(list(STORED.values()))
        entry = chance.choice(next(iter(chance.choice(stored).values())))
        entry[chance.choice(list(entry))] = chance.choice(
            [None, 3, "", "x" * 300, [], [{}], {}, {"conversation": 1}]
        )
        try:
            lists = lists_of(*stored)
        except MinkError:
            refused += 1
        else:
            assert "light" in Lists(lists).classes
    assert 0 < refused < 150
