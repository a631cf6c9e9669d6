"""The README, the pages that belong to no one command, and the docstrings."""

import doctest
import importlib
import re
import runpy
from collections import Counter
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCES = [path for path in sorted((ROOT / "mink_py").rglob("*.py")) if ">>> " in path.read_text("utf-8")]


@pytest.mark.parametrize(
    "page", ["README.md", "docs/python.md", "docs/primer.md", "docs/intents.md", "docs/home-assistant.md"]
)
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
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)  # code holds no links
    for file, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


@pytest.fixture(scope="module")
def reference():
    return SimpleNamespace(**runpy.run_path(str(ROOT / "docs/reference.py")))


def test_every_public_name_has_a_docstring(reference):
    names = [(name, value) for _, name, value in reference.public_names()]
    names += [
        (f"{name}.{part}", member) for name, value in names for part, member in reference.members(value)
    ]
    assert len(names) > 40
    assert [name for name, value in names if not reference.docstring(value)] == []


def test_the_api_reference_is_made_from_the_present_docstrings(reference):
    assert reference.PAGE.read_text("utf-8") == reference.page(), "run `python docs/reference.py`"


def test_no_two_classes_share_a_name():
    sources = [
        path for folder in ("mink_py", "plugins", "experiments") for path in (ROOT / folder).rglob("*.py")
    ]
    sources = [path for path in sources if not {"build", "tests"} & set(path.relative_to(ROOT).parts)]
    names = Counter(
        name for path in sources for name in re.findall(r"^class (\w+)", path.read_text("utf-8"), re.M)
    )
    assert [name for name, count in names.items() if count > 1] == []
