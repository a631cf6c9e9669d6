"""`mink evaluate intents`."""

import json

import pytest

from mink_py.evaluation.intents import hassil_peer

TESTS = [
    {
        "text": "turn on the lantern",
        "intent": "HassTurnOn",
        "slots": {"name": "Lantern"},
        "lists": {"light": ["Lantern"]},
    },
    {"text": "turn off the lights", "intent": "HassTurnOff", "slots": {"domain": "light"}},
    {
        "text": "could you start a ten minute egg timer",
        "intent": "HassStartTimer",
        "slots": {"minutes": 10, "name": "egg"},
    },
    {"text": "set the volume to 5", "intent": "HassSetVolume", "slots": {"volume_level": 6}},
    {"text": "I turned off the lights", "intent": None},
]


def write(path, objects):
    path.parent.mkdir(exist_ok=True)
    path.write_text("".join(json.dumps(each) + "\n" for each in objects))
    return path


def counts(record, name="mink"):
    return {measure: (each["right"], each["total"]) for measure, each in record["scores"][name].items()}


def test_tests_are_scored_with_their_own_names_beside_hassil(cli, tmp_path):
    run = cli(
        "evaluate", "intents", write(tmp_path / "home/tests.jsonl", TESTS), "--mistakes", "--format", "json"
    )
    record = json.loads(run.stdout)
    assert (run.returncode, record["file"]) == (0, "home/tests.jsonl")
    assert counts(record) == {"exactly right": (4, 5), "nothing done that was not asked": (4, 5)}
    assert counts(record, "hassil")["exactly right"] == (3, 5)
    assert record["mistakes"] == [
        {
            "line": 4,
            "text": "set the volume to 5",
            "expected": "HassSetVolume(volume_level=6)",
            "found": "HassSetVolume(volume_level=5)",
        }
    ]


def test_a_table_has_outcomes_and_turns_and_a_bad_row_costs_no_other(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(hassil_peer, "is_installed", lambda: False)
    (tmp_path / "names.json").write_text('{"lock": ["Gate"]}')
    (tmp_path / "mine.csv").write_text(
        "said,wanted\nlock the gate / unlock it,HassTurnOff(name=Gate)\n"
        "don't lock the gate,withheld negated\nlock the gate,withheld forbidden\nhello,\n"
    )
    run = cli("evaluate", "intents", tmp_path / "mine.csv", "--lists", tmp_path / "names.json")
    assert run.returncode == 1
    assert "mine.csv: 2 utterances, 1 skipped, 1 refused" in run.stdout
    assert "2 of 2  1.000 (0.34–1.00)" in run.stdout
    assert "mine.csv:4: " in run.stderr
    assert "hassil is not installed" in run.stderr


def test_slurp_is_scored_on_lights_and_on_false_alarms(cli, tmp_path):
    rows = [
        ("dim the lights", "iot", "hue_lightdim"),
        ("lights off tomorrow", "iot", "hue_lightoff"),
        ("make me a coffee", "iot", "coffee"),
        ("add tea to my shopping list", "lists", "createoradd"),
        ("turn on the lights", "general", "quirky"),
    ]
    objects = [{"sentence": text, "scenario": scenario, "action": action} for text, scenario, action in rows]
    run = cli(
        "evaluate", "intents", write(tmp_path / "devel.jsonl", objects), "--no-baseline", "--format", "json"
    )
    record = json.loads(run.stdout)
    assert (record["skipped"], list(record["scores"])) == (1, ["mink"])
    assert counts(record) == {
        "lights and plugs: the right intent": (1, 2),
        "other scenarios: nothing switched": (1, 2),
    }


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the file is empty"),
        ('{"text": "stop", "intent": 5}', "'intent' is a name or null"),
        ('{"intent": "Stop"}', "expected an object, such as"),
        ('{"text": "stop", "intent": "Stop", "lists": {"lihgt": ["A"]}}', "did you mean 'light'?"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(cli, tmp_path, content, cause):
    (tmp_path / "bad.jsonl").write_text(content)
    run = cli("evaluate", "intents", tmp_path / "bad.jsonl", "--no-baseline")
    assert run.returncode == 1
    assert "bad.jsonl" in run.stderr
    assert cause in run.stderr


ANNOTATED = [
    ("turn on the [Desk Lamp](name)", "HassTurnOn"),
    ("turn off [the desk lamp](name)", "HassTurnOff"),
    ("don't turn on the [desk lamp](name)", "HassTurnOn"),
    ("tell me a joke", "out_of_scope"),
]


@pytest.mark.parametrize(
    "content",
    [
        "nlu:\n"
        + "".join(f"- intent: {intent}\n  examples: |\n    - {text}\n" for text, intent in ANNOTATED),
        "text,intent\n" + "".join(f"{text},{intent}\n" for text, intent in ANNOTATED),
        "".join(json.dumps({"text": text, "intent": intent}) + "\n" for text, intent in ANNOTATED),
    ],
    ids=["rasa", "table", "jsonl"],
)
def test_annotated_examples_are_scored_on_exact_spans(cli, tmp_path, content):
    (tmp_path / "names.json").write_text('{"light": ["desk lamp"]}')
    command = "evaluate", "intents", "-", "--lists", tmp_path / "names.json", "--mistakes"
    record = json.loads(cli(*command, "--format", "json", stdin=content).stdout)
    assert record["intent_accuracy"]["share"] == 0.75
    assert record["all_slots"] == {"precision": 0.5, "recall": 0.3333, "f": 0.4, "support": 3}
    shown = cli(*command, stdin=content).stdout
    assert "  found     HassTurnOff: turn off the [desk lamp](name)\n" in shown
    assert "  found     no intent (negated)\n" in shown
