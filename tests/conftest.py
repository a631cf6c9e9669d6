import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import mink_py
import mink_py.datasets.corpora
from mink_py.errors import MinkError
from mink_py.formats.conllu import read_trees
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tree

settings.register_profile(
    "mink", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("mink")

IN_CI = os.environ.get("CI", "").lower() == "true"

# A background job ignores Ctrl-C, and the commands that the tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def mink():
    return mink_py.load()


@pytest.fixture(scope="session")
def minimal():
    return mink_py.load(dictionary="minimal")


@pytest.fixture(scope="module")
def browser():
    """The system's Chromium, headless."""
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs chromium")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="session")
def corpora():
    """The folder of corpora. `mink_py.datasets.corpora.files("ewt", "dev")` gives the files of a split."""
    try:
        for name in mink_py.datasets.corpora.manifest():
            mink_py.datasets.corpora.files(name)
    except MinkError as error:
        pytest.skip(f"needs the corpora: {error}")
    return mink_py.datasets.corpora.folder()


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Runs `mink` in this process: `cli("analyze", stdin="get it")` has .returncode, .stdout and .stderr."""
    from mink_py.cli import main

    def run(*arguments, stdin=""):
        piped = tmp_path / ".stdin"
        piped.write_bytes(stdin.encode() if isinstance(stdin, str) else stdin)
        with piped.open() as file, monkeypatch.context() as patch, pytest.raises(SystemExit) as stop:
            patch.setattr(sys, "argv", ["mink", *map(str, arguments)])
            patch.setattr(sys, "stdin", file)
            main()
        return subprocess.CompletedProcess(arguments, stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def records(cli):
    """Runs `mink analyze --format json`, checks its exit status, and gives its records."""

    def run(*arguments, stdin="", status=0):
        result = cli("analyze", "--format", "json", *arguments, stdin=stdin)
        assert result.returncode == status, result.stderr
        return [json.loads(line) for line in result.stdout.splitlines()]

    return run


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _failing_skips_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _failing_skips_in_ci((yield))


def _failing_skips_in_ci(report):
    """CI has everything that the tests need, so a skip there would hide a broken set-up."""
    if IN_CI and report.skipped and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"No test may skip in CI. {report.longrepr[2]}"
    return report


@pytest.fixture
def write_set(tmp_path):
    """Writes a dictionary set: `write_set(command="type command\\n…")` gives the folder of command.mink."""

    def write(**files):
        folder = tmp_path / "set"
        folder.mkdir(exist_ok=True)
        for name, text in files.items():
            (folder / (name if "." in name else f"{name}.mink")).write_text(text, encoding="utf-8")
        return folder

    return write


@pytest.fixture
def write_domain(write_set):
    """Writes a set that extends english with these words."""
    types = {
        type: f"type {type}\nextends english\ninclude words.mink\n"
        for type in ("command", "question", "statement")
    }
    return lambda words, **files: write_set(words=words, **types, **files)


@pytest.fixture(scope="session")
def parser():
    return Parser.load()


@pytest.fixture(scope="session")
def tiny_trees():
    return list(read_trees(Path(__file__).with_name("tiny.conllu")))


@pytest.fixture(scope="session")
def tree():
    """`tree("get/VERB/VB/0/root it/PRON/PRP/1/obj")`. A sixth field is the lemma."""

    def build(text):
        rows = [[*word.split("/"), word.split("/")[0].lower()][:6] for word in text.split()]
        forms, upos, xpos, heads, deprels, lemmas = map(list, zip(*rows, strict=True))
        return Tree(forms, lemmas, upos, xpos, list(map(int, heads)), deprels)

    return build
