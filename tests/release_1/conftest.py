import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

import mink_py

HERE = Path(__file__).parent
RELEASE = "d5c31a4"
RECORDING = os.environ.get("RECORD_RELEASE") == "1"

EVENTS = {"token", "arc", "category", "meaning", "guess", "prefix", "revoke", "utterance"}
# Fields that are written for people, and may be reworded.
PROSE = {"reason", "note", "error", "message", "stopped", "cause", "detail"}


def comparable(value):
    """Without the wording of messages, and without events that a program of release 1 would pass over."""
    if isinstance(value, dict):
        return {
            key: "…" if key in PROSE and isinstance(part, str) and part else comparable(part)
            for key, part in value.items()
        }
    if isinstance(value, list):
        return [comparable(part) for part in value if not is_later_event(part)]
    return value


def is_later_event(value):
    return isinstance(value, dict) and "event" in value and value["event"] not in EVENTS


def narrowed(value, like):
    """Without the fields that `like` has not."""
    if isinstance(value, dict) and isinstance(like, dict):
        return {key: narrowed(part, like[key]) for key, part in value.items() if key in like}
    if isinstance(value, list) and isinstance(like, list):
        return [*map(narrowed, value, like), *value[len(like) :]]
    return value


def record(path, name, value):
    head = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=Path(mink_py.__file__).parent, text=True)
    assert head.startswith(RELEASE), "only release 1 can say what release 1 gave"
    results = (json.loads(path.read_text("utf-8")) if path.exists() else {}) | {name: value}
    lines = [f"{json.dumps(key)}: {json.dumps(results[key], ensure_ascii=False)}" for key in sorted(results)]
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


@pytest.fixture
def pinned(request):
    """`pinned(value)` asserts that the value holds all that release 1 gave in this test."""
    path = HERE / "results" / f"{request.path.stem.removeprefix('test_')}.json"

    def check(value):
        value = comparable(json.loads(json.dumps(value)))
        if RECORDING:
            record(path, request.node.name, value)
        expected = json.loads(path.read_text("utf-8"))[request.node.name]
        assert narrowed(value, expected) == expected

    return check


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """Each test runs in a folder that has copies of the given and the stored files."""
    for name in ("given", "stored"):
        shutil.copytree(HERE / name, tmp_path / "work", dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "work"


@pytest.fixture
def home():
    return mink_py.load(dictionary="home", model="parser.model")
