import pickle
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.display.picture import picture

ELEMENTS = {
    "div",
    "p",
    "b",
    "span",
    "code",
    "mark",
    "dl",
    "dt",
    "dd",
    "svg",
    "g",
    "path",
    "rect",
    "text",
    "title",
}


def texts(analysis, path):
    return ["".join(found.itertext()) for found in ElementTree.fromstring(picture(analysis)).findall(path)]


def test_it_shows_the_verdict_the_arcs_the_categories_and_the_derivation(minimal):
    analysis = minimal("did you get it")
    assert texts(analysis, "p") == ["did you get it", "question report(get(you, it))"]
    assert texts(analysis, ".//g[@class='mink-arc']") == ["aux", "nsubj", "root", "obj"]
    assert texts(analysis, ".//g[@class='mink-word']/text[3]") == ["S/S", "NP", "(S\\NP)/NP", "NP"]
    assert texts(analysis, ".//g[@class='mink-step']") == [">S\\NP", "<S", ">S"]


def test_it_shows_where_each_dictionary_stopped(minimal):
    analysis = minimal("get them")
    assert texts(analysis, ".//dt") == ["command", "question", "statement"]
    assert texts(analysis, ".//dd")[0] == "stopped at them: has no entry for 'them' as NP"
    assert texts(analysis, ".//g[@class='mink-word mink-fault']/text[1]") == ["them"]


@pytest.mark.parametrize("text", ["get it", "get them", ""])
def test_an_unpickled_analysis_draws_the_same(minimal, text):
    drawn = pickle.loads(pickle.dumps(minimal(text)))._repr_html_()
    assert drawn == minimal(text)._repr_html_() and drawn.startswith("<style>")


@settings(max_examples=60)
@given(
    st.lists(
        st.sampled_from(["get", "it", "and", "<script>", "]]>", "&", '"', "\x1b"]) | st.text(), max_size=8
    )
)
def test_any_text_stays_text(mink, words):
    assert {each.tag for each in ElementTree.fromstring(picture(mink(" ".join(words)))).iter()} <= ELEMENTS


def test_the_longest_utterance_is_drawn(mink):
    assert len(texts(mink("get the box and " * 249 + "go"), ".//g[@class='mink-arc']")) == 997


def test_the_command_writes_one_page_in_which_a_refusal_keeps_its_place(cli, mink):
    result = cli("analyze", "--format", "html", stdin=f"get it\n{'go ' * 1001}\ndid you\n")
    first, refused, last = (
        line for line in result.stdout.splitlines() if line.startswith('<div class="mink">')
    )
    assert result.returncode == 1 and result.stdout.startswith("<!doctype html>")
    assert result.stdout.endswith("</html>\n") and "http:" not in result.stdout
    assert (first, last) == (picture(mink("get it")), picture(mink("did you")))
    assert "&lt;stdin&gt;:2" in refused
