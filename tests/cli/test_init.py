import os
import re
import signal
import subprocess
import sys

import pytest

MINK = [sys.executable, "-m", "mink_py"]


def test_help_imports_nothing_heavy():
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "mink_py", "--help"], capture_output=True, text=True
    )
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert "analyze" in run.stdout and "typer" in imported
    assert imported & {"numpy", "rich", "sklearn", "spacy", "lark"} == set()


def test_version_says_which_code_is_running(cli):
    assert re.fullmatch(r"mink [\d.]+ \((compiled|interpreted), Python 3\.\S+\)\n", cli("--version").stdout)


@pytest.fixture
def answering():
    """`mink analyze` on a pipe that is still open, having answered its first line."""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    environment = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    with subprocess.Popen(
        [*MINK, "analyze", "--format", "json"], bufsize=0, env=environment, **pipes
    ) as process:
        process.stdin.write("go to the café\n".encode())
        assert process.stdout.readline().decode().startswith('{"text": "go to the café"')
        yield process


def test_a_closed_pipe_ends_the_command_quietly(answering):
    answering.stdout.close()
    answering.stdin.write(b"get it\n")
    assert (answering.wait(30), answering.stderr.read()) == (0, b"")


def test_ctrl_c_ends_the_command_quietly(answering):
    answering.send_signal(signal.SIGINT)
    assert (answering.wait(30), answering.stderr.read()) == (130, b"")
