import json
import os
import subprocess
import sys

import pytest

TABLE = "text,intent\nhello,greet\nhi there,greet\ngood morning,greet\nbye,part\nsee you,part\nbye,greet\n"


def test_another_process_writes_the_same_bytes(learned, rasa_file, tmp_path):
    command = [sys.executable, "-m", "mink_py", "dict", "learn", rasa_file, "-o", tmp_path, "--folds", "0"]
    result = subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": "7"}, capture_output=True, text=True)
    assert (result.returncode, result.stdout) == (0, "")
    assert "step 5 of 5" in result.stderr
    files = [{path.name: path.read_bytes() for path in each.iterdir()} for each in (learned, tmp_path)]
    assert files[0] == files[1]


def test_the_set_has_no_faults_and_passes_its_own_examples(cli, learned):
    assert cli("dict", "check", learned).stdout == "no faults\n"
    result = cli("dict", "test", learned)
    assert result.returncode == 0 and "59 of 59 examples passed" in result.stdout


def test_explain_shows_the_words_of_each_learned_slot(cli, learned):
    shown = cli("dict", "explain", "play a song by Tom Waits", "--dictionary", learned).stdout
    assert "play_music(artist=Tom Waits)" in shown and "learned.mink" in shown


def test_a_copy_of_the_set_has_its_weights(cli, learned, tmp_path):
    cli("dict", "new", tmp_path / "copy", "--from", learned)
    assert cli("dict", "check", tmp_path / "copy").stdout == "no faults\n"


def test_it_ends_with_a_report_that_names_contradictions(cli, tmp_path):
    (tmp_path / "said.csv").write_text(TABLE)
    result = cli(
        "dict", "learn", tmp_path / "said.csv", "-o", tmp_path / "set", "--folds", 2, "--format", "json"
    )
    report = json.loads(result.stdout)
    assert (result.returncode, report["examples"], report["folds"], len(report["contradictions"])) == (
        0,
        6,
        2,
        1,
    )


def test_a_folder_with_a_dictionary_of_its_own_is_told_what_to_include(cli, tmp_path):
    (tmp_path / "said.csv").write_text("text,intent\nhello,greet\n")
    (tmp_path / "mine.mink").write_text(mine := "type command\nextends english\n")
    result = cli("dict", "learn", tmp_path / "said.csv", "-o", tmp_path, "--folds", 0)
    assert "mine.mink is yours, so add this line to it:  include learned.mink" in result.stderr
    assert (tmp_path / "mine.mink").read_text() == mine and not (tmp_path / "command.mink").exists()
    assert "\nhello => greet()\n" in (tmp_path / "learned.examples").read_text()


@pytest.mark.parametrize(
    ("table", "output", "message"),
    [
        ("text,intent\nhello,greet\n", "said.csv", "said.csv: this is a file; name a folder"),
        ('text,intent\nhello,"a ""b"""\n', "set", "said.csv:2: a name can have no quotation mark"),
        ("text,intent\nhello,out_of_scope\n", "set", "there is no example with an intent"),
    ],
)
def test_what_cannot_be_learned_is_refused_and_nothing_is_written(cli, tmp_path, table, output, message):
    (tmp_path / "said.csv").write_text(table)
    result = cli("dict", "learn", tmp_path / "said.csv", "-o", tmp_path / output)
    assert result.returncode == 1 and message in result.stderr
    assert (tmp_path / "said.csv").read_text() == table and not (tmp_path / "set").exists()


def drafts(cli, folder, file, text):
    file.write_text(text)
    lines = cli("dict", "suggest", file, "--dictionary", folder).stdout.splitlines()
    return [line.rpartition("  #")[0].strip() for line in lines]


def test_suggest_drafts_the_names_that_the_weights_find(cli, own, tmp_path):
    said = "weather in Quito\nplay a song by Tom Waits\nplay Tom Waits\nplay jazz\nwhat is my balance\n"
    lines = drafts(cli, own, tmp_path / "said.txt", said)
    assert lines == ['"Tom Waits" < artist', '"Quito" < city']
    with (own / "command.mink").open("a") as file:
        file.write("\n".join(lines))
    assert drafts(cli, own, tmp_path / "said.txt", said) == []


def test_suggest_drafts_the_names_that_examples_mark(cli, learned, tmp_path):
    marked = "nlu:\n- intent: x\n  examples: |\n    - [jazz](genre) in [Lima](city) on [Mars](planet)\n"
    assert drafts(cli, learned, tmp_path / "nlu.yml", marked) == ['"Lima" < city']
