import gc
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mink_py
from mink_py import MinkError

PHRASES = [
    *("did you", "get", "the blue box", "on the table", "that you saw", "and", "um", "don't", "it's", "red."),
    *("what", "is", "John's", "very big", "to go", "if it rains,", "right?", "I", "zorblat", "a cup of tea"),
]
WORDS = st.lists(st.sampled_from(PHRASES), min_size=1, max_size=10).map(lambda parts: " ".join(parts).split())


def fed(stream, words):
    return [event.to_dict() for word in words for event in stream.feed(word)]


def heard(stream, words):
    return fed(stream, words) + [event.to_dict() for event in stream.end()]


def of_kind(kind, events):
    return [event for event in events if event["event"] == kind]


@given(WORDS)
def test_the_record_equals_the_analysis(mink, words):
    expected = {"event": "utterance", "heard": len(words), **mink(" ".join(words)).to_dict()}
    assert heard(mink.stream(), words)[-1] == expected


@given(WORDS)
def test_segmented_records_equal_the_segmented_analyses(mink, words):
    records = of_kind("utterance", heard(mink.stream(segment=True), words))
    for record in records:
        del record["event"], record["heard"]
    assert records == [analysis.to_dict() for analysis in mink.segment(words)]


@given(WORDS, WORDS, WORDS, st.booleans())
def test_revoked_words_leave_no_trace(mink, start, slip, rest, segment):
    stream = mink.stream(segment=segment)
    events = fed(stream, start + slip)
    left = len(slip)
    while left and stream.revocable:
        assert [event.to_dict()["from"] for event in stream.revoke(1)] == [len(start) + left - 1]
        left -= 1
    assert left == 0 or segment
    kept = start + slip[:left]
    events = [event for event in events if event["heard"] <= len(kept)] + heard(stream, rest)
    assert events == heard(mink.stream(segment=segment), kept + rest)


@given(WORDS, WORDS, WORDS)
def test_events_depend_only_on_the_words_heard(mink, start, one, other):
    first, second = (heard(mink.stream(), start + rest) for rest in (one, other))
    assert [e for e in first if e["heard"] <= len(start)] == [e for e in second if e["heard"] <= len(start)]


@given(WORDS)
def test_the_events_add_up_to_the_record_and_a_final_category_never_changes(mink, words):
    events = heard(mink.stream(), words)
    tokens, finals = events[-1]["tokens"], {}
    for event in of_kind("category", events):
        assert event["id"] not in finals
        if event["final"]:
            finals[event["id"]] = event["category"]
    assert finals == {token["id"]: token["category"] for token in tokens}
    arcs = {event["dependent"]: (event["head"], event["deprel"]) for event in of_kind("arc", events)}
    assert arcs == {token["id"]: (token["head"], token["deprel"]) for token in tokens}


def test_a_robot_knows_the_type_and_the_object_before_the_end(mink):
    events = fed(mink.stream(), ["get", "the", "blue", "box", "from", "the", "shelf"])
    assert [(event["type"], event["heard"]) for event in of_kind("guess", events)] == [("command", 1)]
    meanings = {event["meaning"]: (event["span"], event["heard"]) for event in of_kind("meaning", events)}
    assert meanings["the(blue(box))"] == ([2, 4], 5)
    assert meanings["get(you, the(blue(box)))"] == ([1, 4], 5)


def test_a_contraction_is_one_word_and_two_tokens(mink):
    stream = mink.stream()
    stream.feed("don't")
    assert stream.revocable == 1
    assert [token["form"] for token in heard(stream, ["go"])[-1]["tokens"]] == ["do", "n't", "go"]


@pytest.mark.parametrize("refused", [(" ",), ("it", float("nan"))])
def test_a_refused_word_that_is_empty_or_fed_again_changes_nothing(mink, refused):
    stream = mink.stream()
    events = fed(stream, ["get"])
    with pytest.raises(MinkError):
        stream.feed(*refused)
    assert events + heard(stream, ["it"]) == heard(mink.stream(), ["get", "it"])


@pytest.mark.parametrize(
    "mistake",
    [
        lambda stream: stream.revoke(2),
        lambda stream: stream.revoke(-1),
        lambda stream: stream.feed("it " * 1000),
    ],
)
def test_any_other_refusal_keeps_the_words_and_gives_them_no_type(mink, mistake):
    stream = mink.stream()
    fed(stream, ["get"])
    with pytest.raises(MinkError):
        mistake(stream)
    record = heard(stream, ["it"])[-1]
    assert (record["text"], record["type"]) == ("get it", "unclassified")


def test_ending_nothing_says_nothing(mink):
    assert mink.stream().end() == []


def test_streams_in_threads_do_not_disturb_each_other(mink):
    shared = mink_py.load()
    inputs = [" ".join(PHRASES[start:] + PHRASES[:start]).split() * 5 for start in range(8)]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda words: heard(shared.stream(), words), inputs))
    assert together == [heard(mink.stream(), words) for words in inputs]


def test_the_collector_does_not_walk_what_a_revoke_needs(mink):
    stream = mink.stream()
    stream.feed("put the blue box on the table", 0.0, 2.0)
    gc.collect()
    gc.collect()  # a tuple is let go only after those inside it
    assert [gc.is_tracked(moment) for moment in stream._history] == [False] * 7


@pytest.mark.parametrize("is_on", [True, False])
def test_a_long_utterance_leaves_the_collector_as_it_was(mink, is_on):
    stream = mink.stream()
    stream.feed(" and ".join(["put the blue box on the table"] * 20))
    (gc.enable if is_on else gc.disable)()
    try:
        assert stream.end()[-1].analysis.type == "command"
        assert gc.isenabled() is is_on
    finally:
        gc.enable()
