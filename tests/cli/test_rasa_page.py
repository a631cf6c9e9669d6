"""The page for Rasa's users, followed from its command on."""

import doctest
import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs/rasa.md"


def test_the_page_leads_from_the_file_to_a_pipeline(cli, tmp_path, monkeypatch):
    (tmp_path / "docs").symlink_to(ROOT / "docs")
    monkeypatch.chdir(tmp_path)
    run = cli(*shlex.split(re.search(r"^\$ mink (.*)", PAGE.read_text("utf-8"), re.M)[1]))
    assert run.returncode == 0, run.stderr
    assert "Cross-validated on 40 of 40 examples" in run.stdout
    results = doctest.testfile(str(PAGE), False, encoding="utf-8")
    assert results.attempted and not results.failed
