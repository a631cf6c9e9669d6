import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.authoring.examples import Example, add_example, read_example
from mink_py.authoring.testing import run_examples
from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError
from mink_py.semantics.faults import Place


@pytest.mark.parametrize(
    ("line", "failure"),
    [
        (r"I kick => statement : exists(\thing. kick(I, thing))", None),
        ("I kick ⇒ Statement", None),
        ("kick the zorp => unclassified (strict) : ZORP", None),
        ("kick it => command : kick(it, you)", "it means kick(you, it)"),
        ("kick it => question", "it is command and not question: kick(you, it)"),
        ("kick it => unclassified", "it is command and not unclassified: kick(you, it)"),
        ("kick it => comand", "this set has no type 'comand'; did you mean 'command'?"),
        (
            "kick the zorp => unclassified (strict) : kick",
            "it is refused for another reason: no dictionary has an entry for 'zorp'",
        ),
    ],
)
def test_an_example_fails_only_where_the_set_disagrees(write_domain, line, failure):
    (result,) = run_examples(Workspace(write_domain("kick < transitive", **{"a.examples": line}))).results
    assert result.failure == failure


def test_the_entries_and_classes_that_no_example_reaches_are_listed(write_domain):
    words = "class toy < noun\nclass pet < noun\nball < toy\ncat < pet\nkick < transitive\nhit < transitive"
    report = run_examples(Workspace(write_domain(words, **{"a.examples": "kick the ball => command"})))
    assert [place.line for place in report.unreached] == [2, 4, 6]


def test_adding_an_example_again_replaces_it(write_domain):
    folder = write_domain("ball < noun")
    add_example(Workspace(folder), "get the  ball")
    add_example(Workspace(folder), "get the zorp", strict=True)
    add_example(Workspace(write_domain("ball < noun : toy")), "get the ball")
    assert (folder / "tests.examples").read_text() == (
        "get the ball => command : get(you, the(toy))\nget the zorp => unclassified (strict)\n"
    )


@pytest.mark.parametrize("text", ["", "# go", "a => command : b"])
def test_an_utterance_that_could_not_be_read_back_is_not_added(write_domain, text):
    folder = write_domain("")
    with pytest.raises(MinkError, match="an example's utterance"):
        add_example(Workspace(folder), text)
    assert not (folder / "tests.examples").exists()


def test_an_installed_set_is_never_written_to():
    with pytest.raises(MinkError, match="copy it first"):
        add_example(Workspace("robot"), "go")


@given(
    st.lists(
        st.sampled_from(["go", " ", "=>", "⇒", ":", "(strict)", "command", "(", "λx.", "unclassified"]),
        min_size=1,  # a blank line is skipped, and a fault with no text has no caret
    ).map("".join)
)
def test_any_line_is_an_example_or_a_fault(line):
    read = read_example(Place("f", 1, line))
    assert line.strip().startswith(read.text) if isinstance(read, Example) else str(read).endswith("^")
