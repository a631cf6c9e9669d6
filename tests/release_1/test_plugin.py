"""A plugin of release 1, found through its entry point by a new process."""

import json
import os
import subprocess
import sys
from pathlib import Path

PLUGIN = Path(__file__).with_name("plugin")


def mink(command, *texts, stdin=""):
    path = os.pathsep.join(filter(None, [str(PLUGIN), os.environ.get("PYTHONPATH")]))
    run = subprocess.run(
        [sys.executable, "-m", "mink_py", *command.split(), *texts],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHONPATH": path},
    )
    assert run.returncode == 0, run.stderr
    return [json.loads(line) for line in run.stdout.splitlines()], run.stderr


def test_it_adds_a_type_to_english_and_a_set_of_its_own():
    for dictionary in ("english", "greetings"):
        [record], _ = mink(f"analyze --format json --dictionary {dictionary}", "good morning")
        assert (record["type"], record["meaning"]) == ("greeting", "greet(I, you)")


def test_its_engine_is_trained_and_heard(pinned):
    _, progress = mink("train trees.conllu --engine echo --seed 7 -o echo.model")
    assert "Learning 6 trees of trees.conllu with seed 7" in progress
    messages = [{"word": "get"}, {"word": "ladder"}, {"revoke": 1}, {"word": "it"}, {"end": True}]
    events, _ = mink(
        "stream --engine echo --model echo.model --dictionary home --input json --format json",
        stdin="\n".join(map(json.dumps, messages)),
    )
    assert [token["lemma"] for token in events[-1]["tokens"]] == ["GET", "IT"]
    pinned([event for event in events if event["event"] in ("prefix", "revoke", "utterance")])


def test_its_engine_lets_the_parsers_tree_stand():
    [record], _ = mink("analyze --format json --engine echo --dictionary home", "get it")
    assert record["meaning"] == "get(you, it)" and record["note"]
