import json
import pickle
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mink_py
from mink_py.logic.reader import read_term

# Trained on "get it" and "you get it" alone, in version 1 of the format.
TINY = Path(__file__).with_name("version-1.model")
VOCABULARY = "did you get the big red box and on it um 's ? blorp 3 é".split()
WORDS = st.lists(st.sampled_from(VOCABULARY), max_size=7)


@pytest.fixture(scope="module")
def adjoining():
    return mink_py.load(engine="adjoining")


def heard(stream, words):
    return [event.to_dict() for word in words for event in stream.feed(word)]


def prefixes(events):
    return [event["meaning"] for event in events if event["event"] == "prefix"]


def test_loose_words_are_connected_before_their_head_arrives(adjoining):
    terms = prefixes(heard(adjoining.stream(), ["take", "the", "big", "red", "box"]))
    assert terms[1:3] == ["λx.take(you, the(x))", "λx.take(you, the(big(x)))"]
    assert terms[4] == "take(you, the(big(red(box))))"


@pytest.mark.parametrize(
    ("text", "type", "meaning"),
    [
        ("do you get it", "question", "report(get(you, it))"),
        ("open the door", "command", "open(you, the(door))"),
        ("I like tea and coffee.", "statement", "like(I, and(tea, coffee))"),
        ("the blue box", "unclassified", None),
    ],
)
def test_the_dictionaries_decide_on_the_engines_own_tree(adjoining, text, type, meaning):
    analysis = adjoining(text)
    assert (analysis.type, analysis.meaning, analysis.note) == (type, meaning, None)


@settings(max_examples=25)
@given(WORDS, WORDS)
def test_a_prefix_depends_on_the_words_so_far_alone(adjoining, words, taken_back):
    stream = adjoining.stream()
    events = heard(stream, words[:2])
    heard(stream, taken_back)
    stream.revoke(len(taken_back))
    events += heard(stream, words[2:])
    assert prefixes(events) == [
        prefixes(heard(adjoining.stream(), words[:n]))[-1] for n in range(1, len(words) + 1)
    ]
    assert all(read_term(term) for term in prefixes(events))
    if words:
        assert stream.end()[-1].analysis.to_dict() == adjoining(" ".join(words)).to_dict()


@pytest.mark.parametrize(
    ("dictionary", "text", "last"),
    [
        ("minimal", "you get it", "get(you, it)"),
        ("coordination", "Anna met Manny", "meet(manny, anna)"),
        ("coordination", "Anna met them", "meet(they, anna)"),
    ],
)
def test_the_terms_are_the_dictionarys(dictionary, text, last):
    stream = mink_py.load(engine="adjoining", dictionary=dictionary).stream()
    assert prefixes(heard(stream, text.split()))[-1] == last


def test_when_the_beam_dies_it_says_so_and_the_arc_eager_analysis_stands(mink):
    text = "you get it if you like"
    stream = mink_py.load(engine="adjoining", model=TINY).stream()
    events = [event for event in heard(stream, text.split()) if event["event"] == "prefix"]
    note = "the adjoining engine has no analysis of these words, so the arc-eager analysis stands"
    assert events[2] == {"event": "prefix", "heard": 3, "meaning": "get(you, it)"}
    assert events[3] == {"event": "prefix", "heard": 4, "meaning": None, "note": note}
    assert stream.end()[-1].analysis.to_dict() == {**mink(text).to_dict(), "note": note}


def test_a_long_utterance_can_be_taken_back_past_the_terms_that_are_kept(adjoining):
    words = ("get the box " + "and get it " * 20).split()
    stream = adjoining.stream()
    terms = prefixes(heard(stream, words))
    stream.revoke(len(words) - 5)
    assert prefixes(heard(stream, words[5:7])) == terms[5:7]
    assert None not in terms


def test_a_revoke_brings_a_dead_beam_back():
    stream = mink_py.load(engine="adjoining", model=TINY).stream()
    heard(stream, ["you", "get", "it", "now"])
    stream.revoke(1)
    assert stream.end()[-1].analysis.note is None


def test_a_pipeline_with_the_engine_can_be_pickled(adjoining):
    assert pickle.loads(pickle.dumps(adjoining))("get it").to_dict() == adjoining("get it").to_dict()


def test_the_command_emits_a_prefix_for_each_word_and_ends_in_the_record(cli):
    result = cli("stream", "--engine", "adjoining", "--format", "json", stdin="don't open it\nget it\n")
    events = [json.loads(line) for line in result.stdout.splitlines()]
    assert [event["heard"] for event in events if event["event"] == "prefix"] == [1, 2, 3, 4, 5]
    records = [event["meaning"] for event in events if event["event"] == "utterance"]
    assert records == prefixes(events)[2::2] == ["not(open(you, it))", "get(you, it)"]
