"""Reading `intent`, `query` and `phrase`."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mink_py
from mink_py.authoring.checking import check
from mink_py.authoring.showing import describe
from mink_py.authoring.workspace import Workspace
from mink_py.semantics.reader.rows import Marked, Naming, Options, Quote, Series, Supply, Typed
from mink_py.semantics.reader.syntax import read_statements

HEAD = "format 2\ntype command\nextends english\nclass light\n"


def read(text):
    faults = []
    return read_statements("a.mink", text, faults), faults


def workspace(folder, text):
    (folder / "command.mink").write_text(HEAD + text)
    return Workspace(folder)


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("intent Go", 10, "expected a line that begins with '+'"),
        ('intent Go + "go" + $numbr', 20, "did you mean '$number'?"),
        ("intent Go + n = $number(9..1)", 25, "this range is empty; write 1..9"),
        ("intent Go + $duration(hours)", 23, "a duration fills three slots"),
        ('intent Go + "go" + light!', 25, "'!' follows the name of the slot"),
        ('intent Go + verb = "go" + verb = "run"', 25, "there is a verb already"),
        ('intent Go + "go" + name = ligt', 27, "did you mean 'light'?"),
        ("intent Go + name? = light", 1, "every part may be left out"),
        ('phrase a = "x" a?', 16, "a phrase cannot hold itself: a → a"),
        ("phrase a = " + "(" * 101 + '"x"' + ")" * 101, 113, "nested more than 100 deep"),
        ('intent Go + "go" + $number', 20, "the value of $number goes into no slot"),
        ('intent Go + "go" {@why=fun}', 19, "has its own 'why'"),
        ('intent Go + "go"\nintent Run + "go"', 1, "the same parts as Go"),
    ],
)
def test_check_names_the_place_and_the_cause(tmp_path, text, column, cause):
    (fault,) = check(workspace(tmp_path, text))
    assert cause in fault.cause
    assert fault.column == column


def test_a_long_chain_of_phrases_is_refused_without_recursion(tmp_path):
    chain = "".join(f'phrase p{n} = "x" p{n + 1}?\n' for n in range(600)) + 'phrase p600 = "x"'
    assert all("nested more than 100" in fault.cause for fault in check(workspace(tmp_path, chain)) or [None])


def test_phrases_that_double_at_each_level_stay_quick(tmp_path):
    chain = "".join(f"phrase p{n} = p{n + 1}? p{n + 1}?\n" for n in range(25))
    workspace(tmp_path, f'{chain}phrase p25 = "very"\nintent Go + verb = "go" + p0 "fast"')
    assert mink_py.load(dictionary=tmp_path)("go very very very fast").intents[0]["name"] == "Go"


def test_in_format_1_the_new_keywords_are_words():
    statements, faults = read("phrase book < noun\nquery string : NP : x\nintent : NP : intent")
    assert ([each.keys for each in statements], faults) == (
        [("phrase book",), ("query string",), ("intent",)],
        [],
    )


def test_an_intent_in_format_1_says_what_to_add():
    assert "begin this file with the line  format 2" in read('intent Go\n  + verb = "go"')[1][0].cause


def test_show_gives_the_intents_that_use_a_word(tmp_path):
    opened = workspace(
        tmp_path, 'phrase lamp = light, "lamp"\nintent Dim\n  + verb = "dim"\n  + name! = lamp'
    )
    for word in ("dim", "Dim", "light"):
        found = describe(opened, word)[0]
        assert (found.key, found.types) == ("Dim", ["intent"])
        assert [value.value for value in found.values] == ['verb = "dim"', "name! = lamp"]
    assert describe(opened, "lamp")[0].values[0].value == 'light, "lamp"'


def written(rows):
    match rows:
        case Quote(text):
            return f'"{text}"'
        case Naming(name):
            return name
        case Typed(kind, bounds, scale):
            return f"${kind}" + (f"({bounds[0]}..{bounds[1]}, *{scale})" if bounds else "")
        case Supply(constants):
            return "{" + ", ".join(f"{slot}={value}" for slot, value in constants) + "}"
        case Marked(mark, item, slot):
            return {"?": "(({})?)", "~": "~({})", ":": f"({slot}:({{}}))"}[mark].format(written(item))
        case Options(items):
            return "(" + ",\n  ".join(map(written, items)) + ")"
    return (
        "(" + " ".join(map(written, rows.items)) + ("" if rows.value is None else f" => {rows.value}") + ")"
    )


NAMES = st.sampled_from(["a", "Name", "x_1"])
VALUES = st.one_of(NAMES, st.integers(-99, 99), st.just(2.5))
ROWS = st.recursive(
    st.one_of(
        st.builds(Quote, st.sampled_from(["on", "%", "a, b", "#", "+", "it's"])),
        st.builds(Naming, NAMES, st.just(0)),
        st.builds(Typed, st.sampled_from(["text", "time", "duration", "number"])),
        st.builds(Typed, st.just("number"), st.just((-1.5, 20)), st.integers(-3, 3)),
        st.builds(Supply, st.tuples(st.tuples(st.sampled_from(["slot", "@field"]), VALUES))),
    ),
    lambda inner: st.one_of(
        st.builds(Marked, st.sampled_from("?~"), inner),
        st.builds(Marked, st.just(":"), inner, NAMES),
        st.builds(Options, st.tuples(inner, inner)),
        st.builds(Series, st.tuples(inner, inner), st.none() | VALUES),
    ),
    max_leaves=8,
)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(ROWS)
def test_rows_read_back_as_they_were_written(rows):
    (phrase, wording), faults = read(
        f"format 2\nphrase p = {written(rows)}\nquery Q\n  + s! = {written(rows)}"
    )
    assert (phrase.rows, wording.parts[0][:3], faults) == (rows, ("s", rows, True), [])


PIECES = [*'+=?!|,()~^{}:$@*"\n', "=>", "..", "1", "verb", "number", "duration", '"on"', "light", "\n  + "]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(
    st.sampled_from(["intent A + ", "phrase a = ", "query "]), st.lists(st.sampled_from(PIECES), max_size=10)
)
def test_any_text_gives_a_statement_or_a_fault_with_a_place(opening, pieces):
    statements, faults = read("format 2\n" + opening + " ".join(pieces))
    assert statements or faults
    assert all(str(fault).startswith(f"a.mink:{fault.line}:") and fault.line > 1 for fault in faults)


def loaded(folder, text):
    workspace(folder, text)
    return mink_py.load(dictionary=folder, lists={"light": ["Desk Lamp"]})


def test_a_row_that_ends_in_a_question_mark_leaves_its_slot_missing(tmp_path):
    talk = loaded(tmp_path, 'intent Dim + verb = "dim" + name = light, $label "lamp" => ?').conversation()
    (order,) = talk("dim the bedside lamp").withheld
    assert (order["why"], order["missing"], order["slots"]) == ("missing", ["name"], {})
    assert talk("the desk lamp").intents[0]["slots"] == {"name": "Desk Lamp"}


def test_an_intent_that_stands_alone_is_no_part_of_a_longer_utterance(tmp_path):
    mink = loaded(tmp_path, 'intent Next + alone + "next"\nintent Dim + verb = "dim" + name = light')
    assert [each["name"] for each in mink("next please").intents] == ["Next"]
    assert [each["name"] for each in mink("next, dim the desk lamp").intents] == ["Dim"]


def test_a_weak_constant_gives_way_and_an_empty_one_is_left_out(tmp_path):
    mink = loaded(tmp_path, 'intent Dim + verb = "dim" ~{level=50} + ("fully" {level=0}, "freely" {level=})?')
    texts = ("dim", "dim fully", "dim freely")
    assert [mink(text).intents[0]["slots"] for text in texts] == [{"level": 50}, {"level": 0}, {}]
