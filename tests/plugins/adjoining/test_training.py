import json
import zipfile

import pytest
from mink_py_plugins.adjoining.engine import ENVELOPE, SHIPPED

import mink_py
from mink_py.parsing.model_file import SHIPPED as PARSER_MODEL

SENTENCES = """\
1\tget\tget\tVERB\tVB\t_\t0\troot\t_\t_
2\tit\tit\tPRON\tPRP\t_\t1\tobj\t_\t_

1\tyou\tyou\tPRON\tPRP\t_\t2\tnsubj\t_\t_
2\tget\tget\tVERB\tVBP\t_\t0\troot\t_\t_
3\tit\tit\tPRON\tPRP\t_\t2\tobj\t_\t_

"""


@pytest.fixture
def treebank(tmp_path):
    path = tmp_path / "own.conllu"
    path.write_text(SENTENCES)
    return path


def rewritten(path, target, name, change):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(target, "w") as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if member == name else old.read(member))
    return target


def test_training_gives_the_same_working_model_each_time(cli, treebank, tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    for path in (first, second):
        assert cli("train", "--engine", "adjoining", treebank, "-o", path).returncode == 0
    assert first.read_bytes() == second.read_bytes()
    analysis = mink_py.load(engine="adjoining", model=first)("you get it")
    assert (analysis.meaning, analysis.note) == ("get(you, it)", None)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--engine", "other"], 2, "the engines that can be trained are arc-eager, adjoining"),
        (["--engine", "adjoining", "--lookahead", "2"], 2, "for the arc-eager engine alone"),
        (["--engine", "adjoining"], 1, "there is nothing to learn from"),
    ],
)
def test_refused_training_writes_nothing(cli, treebank, tmp_path, arguments, status, message):
    treebank.write_text("")
    result = cli("train", treebank, "-o", tmp_path / "model", *arguments)
    assert (result.returncode, message in result.stderr) == (status, True)
    assert not (tmp_path / "model").exists()


def test_the_shipped_model_is_small_and_from_the_training_treebanks():
    with ENVELOPE.open(SHIPPED) as (header, _):
        about = header["about"]
    assert SHIPPED.stat().st_size <= 15_000_000
    assert about["licence"] == "CC BY-SA 4.0"
    assert [source["repository"].partition("-")[2] for source in about["data"]] == [
        *("EWT", "Atis", "ESLSpok", "CHILDES")
    ]


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("model.json", lambda old: json.dumps({**json.loads(old), "version": 2}), "format version 2"),
        ("moves.values", lambda old: old[:-1], "damaged"),
        ("chains.columns", lambda old: b"\xff" * len(old), "damaged"),
        ("grammar.json", lambda old: old.replace(b'"NP"', b'"(("'), "damaged"),
        ("deprels.json", lambda old: b"[]", "damaged"),
    ],
)
def test_a_bad_model_is_refused_by_name(tmp_path, name, change, message):
    with pytest.raises(mink_py.MinkError, match=f"bad.model: .*{message}"):
        mink_py.load(engine="adjoining", model=rewritten(SHIPPED, tmp_path / "bad.model", name, change))


def test_what_is_no_model_of_this_engine_is_refused(treebank):
    for path, message in [
        (PARSER_MODEL, "not a Mink model of the adjoining engine"),
        (treebank, "not a Mink model of the adjoining engine"),
        ("none", "cannot read"),
    ]:
        with pytest.raises(mink_py.MinkError, match=message):
            mink_py.load(engine="adjoining", model=path)
