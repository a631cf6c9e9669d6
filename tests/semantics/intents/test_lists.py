"""`lists`: what is taken, what is refused, and where the names are kept."""

import json
import pickle
from pathlib import Path

import pytest
import spacy

import mink_py
from mink_py.errors import MinkError
from mink_py.integrations.bundle import pack, repack, unpack
from mink_py.semantics.intents.lists import Lists

HOUSE = str(Path(__file__).parents[2] / "search/intents/format-2")
LISTS = {"light": [{"name": "Café Lamp", "aliases": ["reading light"]}]}


def name_in(mink):
    return mink("turn on the reading light").intents[0]["slots"]["name"]


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "lists.json"
    path.write_text(json.dumps(LISTS))
    return path


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (["Kitchen"], "lists: this must be an object from a class to a list"),
        ({"area": "Kitchen"}, "lists: area: this must be a list of names"),
        ({"area": ["Hall", 3]}, "lists: area, item 2: a name is a string, not 3"),
        ({"area": [" ?"]}, "has no letter or digit"),
        ({"area": ["x" * 201]}, "longer than the limit of 200"),
        ({"area": [{"name": "Hall", "alias": []}]}, "did you mean 'aliases'?"),
        ({"area": [{"aliases": ["Hall"]}]}, "this has no 'name'"),
        ({"area": [{"name": "Hall", "aliases": "lobby"}]}, "'aliases' must be a list"),
        ({"area": [{"name": "Hall", "value": float("nan")}]}, "a 'value' is a string or a number"),
        ({"lights": ["Lamp"]}, "the dictionary has no class 'lights'; did you mean 'light'?"),
        ("absent.json", "absent.json"),
    ],
)
def test_bad_lists_are_named(given, message):
    with pytest.raises(MinkError) as raised:
        mink_py.load(dictionary=HOUSE, lists=given)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [('{"area":\n ["Hall",]}', "lists.json:2:"), ("[" * 100_000, "nested too deeply")],
    ids=str.__len__,
)
def test_a_file_that_is_no_json_is_named(file, text, message):
    file.write_text(text)
    with pytest.raises(MinkError, match=message):
        Lists(file)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_is_read_as_windows_saves_it(file, encoding):
    file.write_text(json.dumps(LISTS, ensure_ascii=False, indent=1), encoding=encoding, newline="\r\n")
    assert Lists(file).plain() == LISTS


def test_a_class_that_is_written_twice_keeps_both_lists(file):
    file.write_text('{"area": ["Hall"], "area": ["Loft"]}')
    assert Lists(file).plain() == {"area": ["Hall", "Loft"]}


def test_a_pickle_and_a_bundle_outlive_the_file(file):
    mink = mink_py.load(dictionary=HOUSE, lists=file)
    stored = [pack(mink.options), pack(mink.options | {"lists": str(file)})]
    file.unlink()
    assert [name_in(each) for each in (pickle.loads(pickle.dumps(mink)), *map(unpack, stored))] == [
        "Café Lamp"
    ] * 3
    assert name_in(unpack(repack(stored[1], {"lists": {"fan": ["Reading Light"]}}))) == "Reading Light"


@pytest.mark.parametrize("as_file", [False, True])
def test_a_saved_spacy_pipeline_keeps_them(file, tmp_path, as_file):
    nlp = spacy.blank("en")
    nlp.add_pipe("mink", config={"dictionary": HOUSE, "lists": str(file) if as_file else LISTS})
    nlp.to_disk(tmp_path / "saved")
    file.unlink()
    assert name_in(spacy.load(tmp_path / "saved").get_pipe("mink").mink) == "Café Lamp"


def test_workers_have_them(file, records):
    (record,) = records(
        "--dictionary", HOUSE, "--lists", str(file), "--jobs", "2", "turn on the reading light"
    )
    assert record["intents"][0]["slots"] == {"name": "Café Lamp"}


def test_a_verb_with_frames_takes_listed_names():
    robot = mink_py.load(
        dictionary="robot", lists={"device": [{"name": "Big Zapper", "aliases": ["zap thing"]}]}
    )
    assert robot("turn on the zap thing").intents[0]["slots"]["Device"] == "Big Zapper"
