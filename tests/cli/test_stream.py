import json
import select
import signal
import subprocess
import sys

import pytest

AS_JSON = ("stream", "--format", "json")


def events(run):
    return [json.loads(line) for line in run.stdout.splitlines()]


def texts(run):
    return [event["text"] for event in events(run) if event["event"] == "utterance"]


@pytest.mark.parametrize("options", [(), ("--segment",), ("--dictionary", "minimal", "--strict")])
def test_the_utterances_are_those_of_analyze(cli, options):
    text = "Get the café's box. Did you get it?\nI don't know"
    streamed = [
        event for event in events(cli(*AS_JSON, *options, stdin=text)) if event["event"] == "utterance"
    ]
    records = events(cli("analyze", "--format", "json", *options, stdin=text))
    assert len(records) == (3 if "--segment" in options else 2)
    assert [list(event.items())[2:] for event in streamed] == [list(record.items()) for record in records]


def test_text_through_a_pipe_has_a_line_for_each_event_and_then_the_analysis(cli):
    run = cli("stream", "get it", "--dictionary", "minimal")
    assert "   2  arc       1 → 2 obj\n" in run.stdout
    assert run.stdout.endswith(
        "   2  utterance\n" + cli("analyze", "get it", "--dictionary", "minimal").stdout
    )


def test_files_are_read_by_their_suffix_and_each_ends_an_utterance(cli, tmp_path):
    files = {"a.txt": "get it", "b.jsonl": '{"partial": "go"}', "c.conllu": "1\tstop" + "\t_" * 8 + "\n\n"}
    for name, content in files.items():
        (tmp_path / name).write_text(content, encoding="utf-16")
    run = cli(*AS_JSON, "--segment", *(f"--file={tmp_path / name}" for name in files), "-o", tmp_path / "out")
    run.stdout = (tmp_path / "out").read_text("utf-8")
    assert (run.returncode, texts(run)) == (0, ["get it", "go", "stop"])


def test_conllu_has_the_finished_utterances(cli):
    arguments = ("--format", "conllu", "get it", "did you get it")
    assert cli("stream", *arguments).stdout == cli("analyze", *arguments).stdout != ""


def test_faulty_messages_are_reported_and_the_stream_goes_on(cli):
    lines = ['{"word": "get"}', "{oops", '{"revoke": 5}', '{"word": "it"}', '{"end": true}', '{"end": true}']
    run = cli(*AS_JSON, "--input", "json", stdin="\n".join([*lines, '{"word": "go"}']))
    assert (run.returncode, texts(run)) == (1, ["get it", "go"])
    assert run.stderr.splitlines() == [
        "<stdin>:2: not valid JSON: expecting property name enclosed in double quotes, at 'oops'",
        "<stdin>:3: cannot revoke 5 words: the open utterance has 1",
        "<stdin>:6: the utterance is empty, so there is nothing to end",
    ]


def test_a_blank_line_is_mentioned_and_is_no_failure(cli):
    run = cli(*AS_JSON, stdin="get it\n\ngo\n")
    assert (run.returncode, texts(run)) == (0, ["get it", "go"])
    assert run.stderr == "<stdin>:2: the line is empty, and was passed over\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [(b"box " * 3000, "limit of 1,000 words"), (b"drop " + b"x" * 100_001 + b" it", "100,000 characters")],
    ids=["words", "characters"],
)
def test_a_refused_line_is_unclassified_with_one_message(cli, line, cause):
    run = cli(*AS_JSON, stdin=b"get it\n" + line + b"\ngo\n")
    types = [event["type"] for event in events(run) if event["event"] == "utterance"]
    assert (run.returncode, texts(run)[::2], types[1]) == (1, ["get it", "go"], "unclassified")
    assert run.stderr.startswith("<stdin>:2: ") and run.stderr.count("\n") == 1 and cause in run.stderr


def test_words_cannot_drive_the_terminal(cli):
    run = cli("stream", "--input", "json", stdin='{"text": "get \\u001b[2J \\ud800 it"}')
    assert run.returncode == 0 and "\\x1b" in run.stdout and "\x1b" not in run.stdout


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (("--input", "json", "get it"), 2, "TEXT cannot be read as json"),
        (("--input", "json", "--segment", "--format", "conllu"), 2, "can withdraw an utterance"),
        (("get it", "--file", "missing.txt"), 1, "missing.txt: cannot be read"),
    ],
)
def test_mistakes_are_refused_before_any_output(cli, arguments, status, cause):
    run = cli("stream", *arguments)
    assert (run.returncode, run.stdout) == (status, "")
    assert cause in run.stderr


@pytest.fixture
def hearing():
    """`mink stream` on a pipe that is still open, having answered words that came with no newline."""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-m", "mink_py", *AS_JSON], bufsize=0, **pipes) as process:
        for heard, words in enumerate([b"go ", b"to th"], 1):
            process.stdin.write(words)
            while True:
                assert select.select([process.stdout], [], [], 120)[0]
                if json.loads(process.stdout.readline())["heard"] == heard:
                    break
        yield process


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_finishes_the_open_utterance(hearing, stop):
    hearing.send_signal(stop)
    assert (hearing.wait(60), hearing.stderr.read()) == (128 + stop, b"")
    assert json.loads(hearing.stdout.readlines()[-1])["text"] == "go to th"


def test_the_end_of_input_finishes_the_open_utterance(hearing):
    output, errors = hearing.communicate(b"e door")
    assert (hearing.returncode, errors, json.loads(output.splitlines()[-1])["text"]) == (
        0,
        b"",
        "go to the door",
    )


def test_a_closed_pipe_ends_the_command_quietly(hearing):
    hearing.stdout.close()
    hearing.stdin.write(b"e door\n")
    assert (hearing.wait(60), hearing.stderr.read()) == (0, b"")


def test_a_file_is_heard_as_what_it_is(cli, tmp_path):
    contents = {
        "a.srt": "1\n00:00:01,000 --> 00:00:02,000\nget\nit\n",
        "b.txt": "id,text\n1,get it\n",
        "c.json": '["get it"]',
        "d.txt": '{"partial": "get"}\n{"text": "get it"}\n',
    }
    for name, content in contents.items():
        (tmp_path / name).write_text(content)
    files = [part for name in contents for part in ("--file", tmp_path / name)]
    printed = cli("stream", "--format", "conllu", *files).stdout
    assert [line for line in printed.splitlines() if line.startswith("# text")] == ["# text = get it"] * 4
