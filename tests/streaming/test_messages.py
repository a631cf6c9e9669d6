from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.streaming.messages import KINDS, EmptyUtterance, MessageStream


def texts(mink, *messages, segment=False):
    stream = MessageStream(mink, segment=segment)
    events = [event for message in messages for event in stream.receive(message)] + stream.end()
    return [event.analysis.text for event in events if event.event == "utterance"]


def test_words_revokes_and_ends(mink):
    messages = [{"word": "get"}, {"word": "at"}, {"revoke": 1}, {"word": "it"}, {"end": True}, {"word": "go"}]
    assert texts(mink, *messages) == ["get it", "go"]


def test_each_final_text_ends_an_utterance_and_silence_is_nothing(mink):
    messages = [
        {"partial": ""},
        {"partial": "get a"},
        {"text": "get it"},
        {"text": ""},
        {"partial": "get it"},
    ]
    assert texts(mink, *messages) == ["get it", "get it"]


def test_an_empty_final_text_takes_the_partial_back(mink):
    assert texts(mink, {"partial": "the"}, {"text": ""}) == []


def test_hypotheses_follow_the_words_that_were_given_for_certain(mink):
    messages = [{"word": "get"}, {"partial": "a fox"}, {"revoke": 1}, {"text": "the box"}]
    assert texts(mink, *messages) == ["get the box"]


@pytest.mark.parametrize("layout", ["words", "result", "partial_result", "alternatives"])
def test_times_are_read_from_each_layout(mink, layout):
    starts = {"put": 0, "it": 0.2, "down": 3}
    result = [{"conf": 1.0, "word": word, "start": at, "end": at + 0.2} for word, at in starts.items()]
    messages = {
        "words": result,
        "result": [{"result": result, "text": "put it down", "spk": [0.5]}],
        "partial_result": [{"partial": "put it down", "partial_result": result}],
        "alternatives": [{"alternatives": [{"result": result, "text": " put it down"}, {"text": "no"}]}],
    }
    assert texts(mink, *messages[layout], segment=True) == ["put it", "down"]


@pytest.mark.parametrize(
    ("message", "cause"),
    [
        (["get"], "a message is an object"),
        ({"wrod": "get"}, "a message is an object"),
        ({"word": 7}, '"word" must be a string'),
        ({"word": " "}, "the word is empty"),
        ({"word": "a", "start": "soon"}, '"start" must be a number'),
        ({"word": "a", "end": 10**400}, '"end" must be a number'),
        ({"word": "a", "end": float("nan")}, '"end" must be a number'),
        ({"word": "a", "end": True}, 'both "word" and "end"'),
        ({"revoke": 2}, "cannot revoke 2 words"),
        ({"revoke": "1"}, "whole number"),
        ({"end": False}, "to end the utterance"),
        ({"partial": None}, '"partial" must be a string'),
        ({"text": "go", "result": ["go"]}, '"result" must be a list of objects'),
    ],
)
def test_a_faulty_message_is_explained_and_adds_no_words(mink, message, cause):
    stream = MessageStream(mink)
    stream.receive({"partial": "get"})
    with pytest.raises(MinkError, match=cause):
        stream.receive(message)
    assert stream.receive({"text": "get it"})[-1].analysis.text == "get it"


def test_ending_nothing_is_told_apart_from_a_fault(mink):
    with pytest.raises(EmptyUtterance, match="the utterance is empty"):
        MessageStream(mink).receive({"end": True})


keys = st.sampled_from([*KINDS, "start", "result", "partial_result"])
leaves = st.booleans() | st.integers(-1, 3) | st.floats() | st.text("go it'.\ud800\0", max_size=9) | st.none()
values = st.recursive(leaves, lambda inner: st.lists(st.dictionaries(keys, inner, max_size=2), max_size=2))


@given(st.lists(st.dictionaries(keys, values, max_size=2), max_size=8), st.booleans())
def test_the_stream_survives_any_messages(mink, messages, segment):
    stream = MessageStream(mink, segment=segment)
    for message in messages:
        with suppress(MinkError):
            stream.receive(message)
    stream.end()
    assert stream.receive({"text": "get it"})[-1].analysis.text == "get it"
