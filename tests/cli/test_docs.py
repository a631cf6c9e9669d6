import re
import shlex
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/command-line.md").read_text("utf-8")


@pytest.mark.parametrize("format", ["text", "json", "conllu"])
def test_the_examples_print_what_the_page_shows(cli, format):
    examples = re.findall(r"```console\n\$ mink (.*?)\n(.*?)```", PAGE, re.DOTALL)
    command, shown = examples[["text", "json", "conllu"].index(format)]
    assert cli(*shlex.split(command)).stdout.rstrip() == shown.rstrip()
