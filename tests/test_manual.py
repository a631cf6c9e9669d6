"""The README, the pages that belong to no one command, and the docstrings."""

import doctest
import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCES = [path for path in sorted((ROOT / "mink_py").rglob("*.py")) if ">>> " in path.read_text("utf-8")]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_a_pages_examples_run(page):
    results = doctest.testfile(str(ROOT / page), False, encoding="utf-8")
    assert results.attempted and not results.failed


@pytest.mark.parametrize("source", SOURCES, ids=lambda path: path.name)
def test_a_modules_examples_run(source):
    module = importlib.import_module(".".join(source.relative_to(ROOT).with_suffix("").parts))
    results = doctest.testmod(module)
    assert results.attempted and not results.failed


def test_the_table_of_meanings_is_true(mink):
    rows = re.findall(r"^\| ([a-z' ]+) \| `(.+)` \|$", (ROOT / "docs/python.md").read_text("utf-8"), re.M)
    assert len(rows) == 5
    assert [(text, mink(text).meaning) for text, _ in rows] == rows


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
