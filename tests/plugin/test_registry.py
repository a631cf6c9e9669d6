"""Plugins are installed as pip would install them, and found in a new process."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "mink-greetings"


def run_mink(site, *arguments):
    command = [sys.executable, "-c", "from mink_py.cli import main; main()", "analyze", *arguments]
    return subprocess.run(
        command, capture_output=True, text=True, env={**os.environ, "PYTHONPATH": str(site)}
    )


def install(site, source):
    (site / "odd_plugin.py").write_text(f"from mink_py.hooks import hookimpl\n{source}\n")
    info = site / "odd_plugin-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: odd-plugin\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[mink]\nodd = odd_plugin\n")


def test_the_manuals_plugin_adds_a_fourth_type(tmp_path):
    source, site = shutil.copytree(EXAMPLE, tmp_path / "source"), tmp_path / "site"
    pip = [sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation"]
    subprocess.run([*pip, "--target", site, source], check=True, capture_output=True)
    lines = run_mink(site, "--format", "json", "good morning", "get it").stdout.splitlines()
    assert [(record["type"], record["meaning"]) for record in map(json.loads, lines)] == [
        ("greeting", "greet(I, you)"),
        ("command", "get(you, it)"),
    ]


@pytest.mark.parametrize(
    ("source", "doing"),
    [
        ("import not_installed", "to load"),
        ("@hookimpl\ndef mink_dictionary(): pass", "to load"),
        ("@hookimpl\ndef mink_dictionaries(): 1 / 0", "in mink_dictionaries"),
        ("@hookimpl\ndef mink_dictionaries(): return {'english': 'gone.mink'}", "in mink_dictionaries"),
        ("@hookimpl\ndef mink_engines(): return {'odd': lambda *_: None}", "in its engine 'odd'"),
    ],
)
def test_a_failing_plugin_is_named(tmp_path, source, doing):
    install(tmp_path, source)
    result = run_mink(tmp_path, "--engine", "odd", "get it")
    assert result.returncode == 1
    assert f"the plugin 'odd' of odd-plugin failed {doing}" in result.stderr
    assert "Traceback" not in result.stderr


def test_the_manuals_engine_gives_its_own_tree(tmp_path):
    install(tmp_path, (EXAMPLE.parent / "terse_engine.py").read_text())
    result = run_mink(tmp_path, "--engine", "terse", "--format", "json", "dogs bark", "did you get it")
    records = map(json.loads, result.stdout.splitlines())
    assert [(record["type"], [token["head"] for token in record["tokens"]]) for record in records] == [
        ("command", [0, 1]),
        ("question", [3, 3, 0, 3]),
    ]


def test_an_installed_wrapper_changes_a_set(tmp_path):
    wrapper = """
@hookimpl(wrapper=True)
def mink_dictionaries():
    return [answer for answer in (yield) if "question" not in str(answer["english"])]
"""
    install(tmp_path, wrapper)
    lines = run_mink(tmp_path, "--format", "json", "get it", "where is it").stdout.splitlines()
    assert [json.loads(line)["type"] for line in lines] == ["command", "unclassified"]
