import asyncio
import inspect
import re
import signal
import subprocess
import sys

import pytest
from wyoming.asr import Transcript
from wyoming.client import AsyncClient

from mink_py.cli.wyoming import wyoming


def test_it_listens_on_localhost_unless_told_otherwise():
    assert inspect.signature(wyoming).parameters["uri"].default == "tcp://127.0.0.1:10500"


def test_it_serves_until_ctrl_c(tmp_path):
    async def turn(uri):
        async with AsyncClient.from_uri(uri) as client:
            await client.write_event(Transcript("turn off the lights in here").event())
            return await asyncio.wait_for(client.read_event(), 30)

    (tmp_path / "lists.json").write_text('{"area": ["Kitchen"]}')
    options = ["--uri", "tcp://127.0.0.1:0", "--lists", tmp_path / "lists.json", "--area", "kitchen"]
    command = [sys.executable, "-m", "mink_py", "wyoming", *options]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            answer = asyncio.run(turn(re.search(r"tcp://\S+", process.stderr.readline())[0]))
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, "")
    assert {"name": "area", "value": "Kitchen"} in answer.data["entities"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--uri", "127.0.0.1:0"], "neither tcp://HOST:PORT nor unix://PATH"),
        (["--uri", "tcp://127.0.0.1:99999"], "neither tcp://HOST:PORT nor unix://PATH"),
        (["--uri", "tcp://127.0.0.1:0", "--area", "a="], "names no area"),
        (["--uri", "tcp://127.0.0.1:0", "--area", "Hall", "--area", "Den"], "second area"),
    ],
)
def test_wrong_usage_is_named(cli, options, cause):
    result = cli("wyoming", *options)
    assert result.returncode == 2 and cause in result.stderr
