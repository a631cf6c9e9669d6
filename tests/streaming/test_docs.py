"""The examples in docs/streaming.md."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

PAGE = Path(__file__).parents[2] / "docs/streaming.md"


def test_the_python_examples():
    pytest.importorskip("retico_core")
    results = doctest.testfile(str(PAGE), False, encoding="utf-8", optionflags=doctest.ELLIPSIS)
    assert results.attempted and not results.failed


def test_the_commands(cli):
    examples = re.findall(r"```console\n\$ echo (.*?) \| mink (.*?)\n(.*?)```", PAGE.read_text("utf-8"), re.S)
    assert len(examples) == 2
    for said, arguments, expected in examples:
        run = cli(*shlex.split(arguments), stdin=shlex.split(said)[0] + "\n")
        assert doctest.OutputChecker().check_output(expected, run.stdout, doctest.ELLIPSIS), run.stdout
