import io
import json
import re
import runpy
import shlex
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"
FRAMES = Path(__file__).parents[1] / "authoring/frames"
BLOCK = re.compile(r"^```(\w+)(?: (>>?) (\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.fixture
def home(cli, tmp_path):
    """A domain of frames."""
    assert cli("dict", "new", tmp_path / "home", "--from", FRAMES).returncode == 0
    return tmp_path / "home"


@pytest.fixture
def started(cli, tmp_path):
    assert cli("dict", "new", tmp_path / "started").returncode == 0
    return tmp_path / "started"


def test_the_tutorial_does_what_it_says(cli, tmp_path, monkeypatch, capsys):
    """A block headed `> FILE` or `>> FILE` is written, and a console block is run: the last is typed to."""
    monkeypatch.chdir(tmp_path)
    commands = 0
    for language, mode, name, body in BLOCK.findall((DOCS / "writing-a-dictionary.md").read_text("utf-8")):
        if name:
            Path(name).parent.mkdir(exist_ok=True)
            with Path(name).open("w" if mode == ">" else "a", encoding="utf-8") as file:
                file.write(body)
        for step in body.split("$ mink ")[1:] if language == "console" else ():
            command, _, expected = step.partition("\n")
            result = cli(*shlex.split(command))
            shown = ".*".join(map(re.escape, expected.split("...\n")))
            assert re.fullmatch(shown, result.stdout, re.DOTALL), result.stdout + result.stderr
            commands += 1
    command, *dialogue = body.splitlines()
    monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{line[2:]}\n" for line in dialogue[::2])))
    runpy.run_path(command.removeprefix("$ python "))
    assert capsys.readouterr().out.splitlines() == dialogue[1::2]
    assert (commands, len(dialogue)) == (7, 12)


def test_a_new_domain_passes_its_checks_from_inside_its_folder(cli, started, monkeypatch):
    monkeypatch.chdir(started)
    assert cli("dict", "check").stdout == "no faults\n"
    assert cli("dict", "test", "--complete").stdout == (
        "Also tried 11 negations and past-tense questions, which must do nothing.\n"
        "11 of 11 examples passed; 0 entries not reached\n"
    )


def test_a_set_and_examples_of_format_1_pass_as_before(cli, home):
    assert cli("dict", "test", home, "--complete").stdout.endswith(
        "8 of 8 examples passed; 0 entries not reached\n"
    )


def test_a_row_that_no_example_says_is_listed_and_fails_on_request(cli, started):
    with (started / "words.mink").open("a") as file:
        file.write('  + "really"?\n')
    results = [cli("dict", "test", started, *flag) for flag in ([], ["--complete"])]
    assert [each.returncode for each in results] == [0, 1]
    assert results[0].stdout.startswith(
        'No example says:\n  started/words.mink:36: in GetState\n    + "really"?\n'
    )


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (
            "um could you switch the telly off tomorrow",
            """withheld unused SwitchOff(device=television)  started/words.mink:24
  switch     + verb? = "turn"|"switch"
  the telly  + device! = device
  off        + "off"
  Why: I do not know what to do about "tomorrow".""",
        ),
        ("lounge lamp on", "intent SwitchOn(room=Living Room, device=lamp)  started/words.mink:18"),
        ("did you turn on the lamp", "no request: SwitchOn(device=lamp)  started/words.mink:18"),
        ("turn on the lamp, never mind", "withheld cancelled SwitchOn(device=lamp)  started/words.mink:18"),
        (
            "switch the lamp",
            """No intent matches. The nearest lack these parts:
  SwitchOn  started/words.mink:18
    + "on"
  SwitchOff  started/words.mink:24
    + "off"
\n""",
        ),
    ],
)
def test_explain_says_what_matched_and_why_it_is_not_done(cli, started, text, shown):
    assert cli("dict", "explain", text, "--dictionary", started).stdout.partition("\n\n")[2].startswith(shown)


def test_explain_gives_the_roles_of_a_frame(cli, home):
    explained = cli("dict", "explain", "don't start the radio", "--dictionary", home, "--format", "json")
    (order,) = json.loads(explained.stdout)["orders"]
    assert (order["record"]["why"], order["place"]["line"]) == ("negated", 21)
    assert order["parts"] == [
        {"words": "start", "part": "the verb"},
        {"words": "the radio", "part": "Device"},
    ]


def test_every_command_takes_lists(cli, started, monkeypatch):
    monkeypatch.chdir(started)
    Path("mine.json").write_text('{"room": ["Attic"]}')
    Path("wrong.json").write_text('{"rom": ["Attic"]}')
    Path("said.txt").write_text("turn on the lamp in the attic")
    Path("tests.examples").write_text("attic lamp on => SwitchOn(device=lamp, room=Attic)")
    for command, shown in {
        ("check",): "no faults",
        ("test",): "1 of 1",
        ("show", "attic"): "room",
        ("explain", "attic lamp on"): "intent SwitchOn(room=Attic",
        ("coverage", "said.txt"): "With an intent: 1.",
        ("suggest", "said.txt"): "Nothing to suggest",
    }.items():
        result = cli("dict", *command, "--lists", "mine.json")
        assert shown in result.stdout + result.stderr
        assert (
            "wrong.json: the dictionary has no class 'rom'"
            in cli("dict", *command, "--lists", "wrong.json").stderr
        )


def test_check_finds_a_fault_in_the_examples_lists(cli, started):
    (started / "lists.json").write_text('{\n"room": ["Attic",]}')
    assert cli("dict", "check", started).stdout.startswith(f"{started}/lists.json:2:1: this is not JSON")


def test_new_overwrites_nothing(cli, home):
    (home / "words.mink").write_text("mine")
    result = cli("dict", "new", home)
    assert (result.returncode, (home / "words.mink").read_text()) == (1, "mine")
    assert "not empty" in result.stderr


def test_a_copy_of_a_shipped_set_passes_its_examples(cli, tmp_path):
    cli("dict", "new", tmp_path / "mine", "--from", "idioms")
    assert cli("dict", "test", tmp_path / "mine").stdout.startswith("16 of 16")


def test_check_points_at_each_fault_and_fails(cli, write_domain):
    folder = write_domain("cup < nuon\n\x1b[2J : NP")
    result = cli("dict", "check", "--dictionary", folder)
    assert result.returncode == 1
    assert result.stdout.startswith(
        f"{folder}/words.mink:1:7: no class is called 'nuon'; did you mean 'noun'?\n  cup < nuon\n        ^\n"
    )
    assert "\x1b" not in result.stdout
    assert [
        fault["line"] for fault in json.loads(cli("dict", "check", folder, "--format", "json").stdout)
    ] == [1, 2]


def test_test_fails_for_a_wrong_example_for_none_and_on_request_for_an_unreached_entry(cli, home):
    examples = home / "tests.examples"
    examples.write_text("turn on the lamp => command\n")
    assert [cli("dict", "test", home, *flag).returncode for flag in ([], ["--complete"])] == [0, 1]
    examples.write_text("turn on the lamp => question\n")
    assert f"{examples}:1: it is command and not question" in cli("dict", "test", home).stdout
    assert json.loads(cli("dict", "test", home, "--format", "json").stdout)["results"][0]["type"] == "command"
    examples.unlink()
    assert cli("dict", "test", home).returncode == 1


def test_show_says_where_each_value_comes_from(cli):
    verb, idiom = json.loads(
        cli("dict", "show", "Kicked", "--dictionary", "idioms", "--format", "json").stdout
    )
    assert [(each["name"], each["value"], each["source"]) for each in verb["values"]] == [
        ("classes", "transitive < verb", None),
        ("category", r"S\NP", "class verb"),
        ("term", "λx.kick(x)", "class verb"),
        ("+ object?", "NP", "class transitive"),
    ]
    assert (idiom["key"], idiom["values"][-1]["value"]) == ("kick the bucket", "λx.die(x)")
    assert "did you mean 'bucket'?" in cli("dict", "show", "buckit", "--dictionary", "idioms").stderr


def test_show_marks_what_a_domain_overrides(cli, write_domain):
    shown = cli("dict", "show", "the", "--dictionary", write_domain(r"the : NP/NP : \x. x")).stdout
    assert ["overridden" in line for line in shown.splitlines() if line.startswith("the")] == [False, True]


def test_explain_shows_where_conversion_stopped(cli):
    lines = cli("dict", "explain", "get the box", "--dictionary", "minimal").stdout.splitlines()
    assert lines[0] == "get the box: unclassified, as no dictionary has an entry for 'the' or 'box'"
    assert [line.split() for line in lines[3:6]] == [
        ["get", "S/NP", "λx.get(you,", "x)", "minimal/command.mink:6"],
        ["the", "NP/NP", "NO", "ENTRY"],
        ["box", "NP", "NO", "ENTRY"],
    ]


@pytest.mark.parametrize("source", ["minimal", "idioms"])
def test_suggested_entries_close_the_gaps_that_coverage_ranks(cli, tmp_path, source):
    folder, corpus = tmp_path / "mine", tmp_path / "said.txt"
    corpus.write_text("get the box\nopen the box\nget the big box quickly\nput the box on the shelf\n")
    cli("dict", "new", folder, "--from", source)

    def coverage():
        return json.loads(cli("dict", "coverage", corpus, "--dictionary", folder, "--format", "json").stdout)

    assert {"word": "box", "category": "NP", "count": 4}.items() <= coverage()["gaps"][
        source == "minimal"
    ].items()
    with (folder / "command.mink").open("a", encoding="utf-8") as file:
        file.write(cli("dict", "suggest", corpus, "--dictionary", folder).stdout)
    assert cli("dict", "check", folder).stdout == "no faults\n"
    assert (coverage()["gaps"], coverage()["listed"]) == ([], 4)


def drafts(cli, folder, said):
    (folder / "said.txt").write_text(said)
    lines = cli("dict", "suggest", folder / "said.txt", "--dictionary", folder).stdout.splitlines()
    return [line.rpartition("  #")[0].strip() for line in lines]


def test_a_noun_is_drafted_in_the_class_that_a_frame_asks_for(cli, home):
    said = "switch on the fans in the garage\nturn the fan off\nturn on the lamp in the attic\n"
    lines = drafts(cli, home, said)
    assert lines == ["fan < device", "attic < place", "garage < place"]
    with (home / "words.mink").open("a") as file:
        file.write("\n".join(lines))
    assert drafts(cli, home, said) == []


def test_a_name_is_drafted_in_the_class_that_an_intent_asks_for(cli, started):
    said = "turn on the fan\nturn on the lamp in the attic\nswitch the kettle off\n"
    assert drafts(cli, started, said) == ["attic < room", "fan < device", "kettle < device"]


def test_a_class_that_only_groups_is_drafted_with_a_category_and_a_term(cli, home):
    with (home / "words.mink").open("a") as file:
        file.write("class edible\napple < edible, noun\neat < action\n  + Food = edible\n")
    assert drafts(cli, home, "eat the pear\n") == ["pear < edible : NP : pear"]


def test_no_entry_is_drafted_that_would_get_round_a_particle_verbs_frames(cli, home):
    assert drafts(cli, home, "turn on the kitchen\n") == ["# turn : S/NP fits none of its frames"]


def test_all_numerals_share_one_draft(cli, home):
    said = "start 2 lamps\nstart 30 radios\n"
    assert drafts(cli, home, said) == ["$digits : NP/NP : λx.$word(x)"]


def test_a_class_is_not_shown_as_an_unknown_word(cli, home):
    assert "'place' is a class" in cli("dict", "show", "place", "--dictionary", home).stderr
