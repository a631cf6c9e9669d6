import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.authoring.checking import check
from mink_py.authoring.explaining import explain
from mink_py.authoring.outcomes import read_outcome, write_outcome
from mink_py.authoring.starting import new_set
from mink_py.authoring.testing import run_examples
from mink_py.authoring.workspace import Workspace
from mink_py.errors import NotationError

LAMPS = """format 2
type command
extends english
class lamp
intent Dim
  + verb = "dim"
  + name! = lamp
  + level? = "to" $number(0..100)
  + ("here" {@scope=here})?
intent Note
  + verb = "note"
  + item = $text
query IsLit
  + ^ "is"
  + name = lamp
  + "lit"
"""
OUTCOMES = {
    "dim the desk lamp to twenty => Dim(name=Desk Lamp, level=20)": None,
    "dim the desk lamp to twenty => Dim(level = 20.0,name=“Desk Lamp”) (strict)": None,
    'dim the desk lamp to twenty => Dim(name=Desk Lamp, level="20")': "Dim(name=Desk Lamp, level=20)",
    "dim the desk lamp to twenty => Dim(name=Desk Lamp)": "Dim(name=Desk Lamp, level=20)",
    "dim the desk lamp => Dim(name=Desk Lamp, level=20)": "Dim(name=Desk Lamp)",
    "dim the desk lamp => Note(name=Desk Lamp)": "Dim(name=Desk Lamp)",
    "dim the desk lamp => nothing done": "Dim(name=Desk Lamp)",
    "dim the desk lamp => withheld negated": "Dim(name=Desk Lamp)",
    "dim the desk lamp here => Dim(name=Desk Lamp)": None,
    "dim the desk lamp here => Dim(name=Desk Lamp, @scope=here)": None,
    "dim the desk lamp here => Dim(name=Desk Lamp, @scope=)": "Dim(name=Desk Lamp, @scope=here)",
    "dim the desk lamp and the bed lamp => Dim(name=Desk Lamp); Dim(name=Bed Lamp)": None,
    "dim the desk lamp and the bed lamp => Dim(name=Desk Lamp)": "Dim(name=Desk Lamp); Dim(name=Bed Lamp)",
    "note Ben & Jerry's => Note(item=Ben & Jerry's)": None,
    "dim the bed lamp => Dim(name='Bed Lamp')": None,
    "dim the lamp => withheld ambiguous": None,
    "dim the lamp => withheld missing": "withheld ambiguous Dim()  Do you mean Desk Lamp or Bed Lamp?",
    "dim the lamp / the bed lamp => Dim(name=Bed Lamp)": None,
    "don't dim the bed lamp => withheld negated Dim(name=Bed Lamp)": None,
    "don't dim the bed lamp, dim the desk lamp => Dim(name=Desk Lamp); withheld negated": None,
    "is the bed lamp lit => IsLit(name=Bed Lamp)": None,
    "is the bed lamp lit => nothing done": None,
    "I dimmed the bed lamp => Dim(name=Bed Lamp)": "no intent",
}


@pytest.fixture
def lamps(tmp_path):
    def write(*lines):
        folder = tmp_path / "lamps"
        folder.mkdir(exist_ok=True)
        (folder / "command.mink").write_text(LAMPS)
        (folder / "names.json").write_text(json.dumps({"lamp": ["Desk Lamp", "Bed Lamp"]}))
        (folder / "tests.examples").write_text("\n".join(lines))
        return folder

    return write


def test_an_example_fails_only_where_something_else_is_done(lamps):
    report = run_examples(Workspace(lamps("lists names.json", *OUTCOMES)))
    failures = {each.example.place.text: each.failure for each in report.results}
    assert failures == {line: done and f"it gives {done}" for line, done in OUTCOMES.items()}


def test_a_beginner_s_slips_are_named(lamps):
    lines = ["dim it => Dim", "dim it => withheld", "dim it => nothing", "dim the orb => Dim(name=Orb)"]
    assert [each.failure.rpartition("  ")[2] for each in run_examples(Workspace(lamps(*lines))).failures] == [
        "Dim()",
        "withheld WHY",
        "nothing done",
        "lists FILE",
    ]
    assert explain(Workspace(lamps()), "dim the orb").nameless == ["lamp"]
    assert explain(Workspace(lamps(), lists={"lamp": ["Globe"]}), "dim the orb").nameless == []


def test_given_lists_add_to_those_of_the_examples(lamps):
    folder = lamps("lists names.json", "dim the orb and the bed lamp => Dim(name=Orb); Dim(name=Bed Lamp)")
    assert run_examples(Workspace(folder, lists={"lamp": ["Orb", "Bed Lamp"]})).failures == []


def test_a_copy_of_a_set_has_its_lists(lamps, tmp_path):
    copied = new_set(tmp_path / "copy", lamps("lists names.json", "dim it => withheld missing"))
    assert [path.name for path in copied] == ["command.mink", "names.json", "tests.examples"]


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("lists nmes.json", 7, "there is no file 'nmes.json' beside this one"),
        ("lists ../far.json", 7, "this file is outside the set's folder; move it in, or use --lists"),
        ("go => withheld negatd", 16, "no order is withheld as 'negatd'; did you mean 'negated'?"),
        ("go => Dim(lamp)", 11, "expected  slot=value  or ')'"),
        ("go => Dim(a=1", 14, "expected ')'; between intents, write ';'"),
        ("go => Dim(a=1, a=2)", 16, "'a' is stated twice; keep one"),
        ("go => Dim() Dim()", 13, "expected ';' and another intent, or the end of the line"),
    ],
)
def test_a_slip_in_an_example_is_pointed_at(lamps, tmp_path, line, column, cause):
    (tmp_path / "far.json").write_text("{}")
    assert [(fault.column, fault.cause) for fault in check(Workspace(lamps(line)))] == [(column, cause)]


VALUES = (
    st.text(st.sampled_from("ab 1,;=()\"“”\\@'‘’")) | st.integers(-99, 99) | st.sampled_from([0.5, 20.25])
)


@given(st.lists(st.dictionaries(st.sampled_from(["a", "B", "c_d"]), VALUES), max_size=3))
def test_what_is_written_is_read_back(slots):
    intents = [{"name": "Go", "slots": each} for each in slots]
    withheld = [{**each, "why": "unused"} for each in intents[:1]]
    assert read_outcome(write_outcome(intents, withheld)).fits(intents, withheld)


@given(st.lists(st.sampled_from(["Go", "withheld", "unused", *' ()=,;"@a'])).map("".join))
def test_any_text_is_an_outcome_or_a_fault_with_a_place(text):
    try:
        assert any(read_outcome(text))
    except NotationError as error:
        assert 0 <= error.column <= len(text)
