import io
import json
import pickle
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.parsing.model_file import SHIPPED, read_model, write_model
from mink_py.parsing.parser import Parser

VERSION_1 = Path(__file__).parents[1] / "release_1/stored/parser.model"
VERSION_2 = Path(__file__).with_name("version-2.model")  # trained on tiny.conllu


def members(source):
    with zipfile.ZipFile(source) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def altered(folder, changes):
    path = folder / "altered.model"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (members(VERSION_2) | changes).items():
            archive.writestr(name, content)
    return path


def header(**changes):
    return {"model.json": json.dumps(json.loads(members(VERSION_2)["model.json"]) | changes)}


def test_reads_version_2():
    tree = Parser.load(VERSION_2).parse(["did", "you", "get", "it", "?"])
    assert (tree.heads, tree.deprels) == ([3, 3, 0, 3, 3], ["aux", "nsubj", "root", "obj", "punct"])


def test_writes_what_it_read():
    write_model(read_model(VERSION_2), file := io.BytesIO())
    written, stored = members(file), members(VERSION_2)
    assert json.loads(written.pop("model.json")) == json.loads(stored.pop("model.json"))
    assert written == stored


def test_a_model_of_version_1_corrects_no_tag_and_keeps_its_thresholds(tmp_path):
    with open(tmp_path / "again.model", "wb") as file:
        write_model(read_model(VERSION_1), file)
    for model in map(read_model, (VERSION_1, tmp_path / "again.model")):
        assert (model.corrects_tags, model.knows_times, model.thresholds) == (
            False,
            False,
            (-0.5, -5.5, -0.8),
        )


def test_the_shipped_model_is_small_and_names_its_licence_and_data(parser):
    assert SHIPPED.stat().st_size < 10_000_000
    assert parser.model.about["licence"] == "CC BY-SA 4.0"
    treebanks = [source["repository"].rpartition("-")[2] for source in parser.model.about["data"]]
    assert treebanks == ["EWT", "Atis", "ESLSpok", "CHILDES"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not a Mink parser model"),
        (pickle.dumps({"weights": []}), "not a Mink parser model"),
        (b"PK\x03\x04 and no more", "the parser model is damaged"),
    ],
)
def test_refuses_other_files(tmp_path, content, message):
    (tmp_path / "x").write_bytes(content)
    with pytest.raises(MinkError, match=f"x: {message}"):
        read_model(tmp_path / "x")


def test_names_a_missing_file(tmp_path):
    with pytest.raises(MinkError, match="absent: cannot read the parser model: No such file"):
        read_model(tmp_path / "absent")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"version": 3}, "format version 3, and this Mink reads up to 2"),
        ({"thresholds": {"sure": "high", "doubtful": 0, "late": 0}}, "damaged"),
        ({"thresholds": {"sure": float("nan"), "doubtful": 0, "late": 0}}, "damaged"),
        ({"format": "other"}, "not a Mink parser model"),
        ({"lookahead": 7}, "damaged"),
        ({"labels": []}, "damaged"),
        ({"classifiers": {}}, "damaged"),
    ],
)
def test_refuses_a_wrong_header(tmp_path, changes, message):
    with pytest.raises(MinkError, match=message):
        read_model(altered(tmp_path, header(**changes)))


def test_refuses_a_lexicon_with_tags_that_the_model_lacks(tmp_path):
    size = len(members(VERSION_2)["habits.i32"])
    with pytest.raises(MinkError, match="the lexicon has a tag that the model has not"):
        read_model(altered(tmp_path, {"habits.i32": b"\x7f" * size}))


@given(st.data())
def test_a_damaged_table_is_refused_or_still_gives_a_tree(tmp_path_factory, data):
    name, content = data.draw(st.sampled_from(sorted(members(VERSION_2).items())))
    at, noise = data.draw(st.integers(0, len(content))), data.draw(st.binary(min_size=4, max_size=4))
    path = altered(tmp_path_factory.getbasetemp(), {name: content[:at] + noise + content[at + 4 :]})
    with suppress(MinkError):
        assert Parser.load(path).parse(["get", "the", "blue", "box"]).heads.count(0) == 1
