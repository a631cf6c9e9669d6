import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.errors import Limit, LimitError
from mink_py.streaming.hypotheses import HypothesisStream, TimedWord, untimed

WORDS = ["get", "the", "box", "did", "you", "it", "don't", "go", "Stop.", "now?", "I", "like"]
hypotheses = st.lists(st.tuples(st.integers(0, 8), st.lists(st.sampled_from(WORDS), max_size=6)), max_size=6)


def standing(events):
    kept = []
    for event in events:
        if event.event == "revoke":
            kept = [each for each in kept if each.heard <= event.heard]
        else:
            kept.append(event)
    return kept


def texts(events):
    return [event.analysis.text for event in standing(events) if event.event == "utterance"]


def revokes(events):
    return [event.heard for event in events if event.event == "revoke"]


def timed(text):
    """Words of 0.2 s, where each "|" is a silence of two seconds."""
    words, now = [], 0.0
    for word in text.split():
        if word != "|":
            words.append(TimedWord(word, now, now + 0.2))
        now += 2 if word == "|" else 0.2
    return words


def test_a_growing_hypothesis_only_feeds_and_a_changed_one_revokes_from_the_change(mink):
    stream = HypothesisStream(mink)
    assert revokes(stream.revise(untimed("get")) + stream.revise(untimed("get the blue fox"))) == []
    assert stream.revise(untimed("get the blue fox")) == []
    assert revokes(stream.revise(untimed("get the new fox"))) == [2]
    assert stream.open_words == ["get", "the", "new", "fox"]
    assert revokes(stream.revise([])) == [0]


@pytest.mark.parametrize("segment", [False, True])
@settings(max_examples=60)
@given(steps=hypotheses)
def test_what_stands_is_what_the_last_hypothesis_alone_would_give(mink, segment, steps):
    stream, events, words = HypothesisStream(mink, segment=segment), [], []
    for dropped, added in steps:
        words = words[: max(len(words) - dropped, 0)] + added
        events += stream.revise([TimedWord(word) for word in words])
    direct = mink.stream(segment=segment)
    expected = [event for word in words for event in direct.feed(word)] + direct.end()
    assert [each.to_dict() for each in standing(events + stream.end())] == [
        each.to_dict() for each in expected
    ]


def test_a_revision_into_closed_utterances_withdraws_them_with_one_revoke(mink):
    stream = HypothesisStream(mink, segment=True)
    before = stream.revise(untimed("Get the fox. Did you get it? I got"))
    assert texts(before) == ["Get the fox.", "Did you get it?"]
    after = stream.conclude(untimed("Get the box. Did you get it? I got it."))
    assert revokes(after) == [2]
    assert texts(before + after) == ["Get the box.", "Did you get it?", "I got it."]


def test_words_too_old_to_revoke_stand_and_nothing_is_heard_twice(mink, monkeypatch):
    monkeypatch.setattr(Limit, "UTTERANCE_WORDS", 6)
    stream = HypothesisStream(mink, segment=True)
    events = stream.revise(untimed("Get the box. Did you get it? I got it."))
    events += stream.conclude(untimed("Please get the box. Did you get it? I got that."))
    assert texts(events) == ["Get the box.", "Did you get it?", "I got that."]


def test_times_that_come_last_move_the_boundaries(mink):
    stream = HypothesisStream(mink, segment=True)
    events = stream.revise(untimed("put the box on the table"))
    assert texts(events) == []
    events += stream.conclude(timed("put the box | on the table"))
    assert texts(events) == ["put the box", "on the table"]


def test_times_that_confirm_the_boundaries_revoke_nothing(mink):
    stream = HypothesisStream(mink, segment=True)
    events = stream.revise(untimed("Get the box. Did you get it?"))
    events += stream.conclude(timed("Get the box. | Did you get it?"))
    assert (revokes(events), texts(events)) == ([], ["Get the box.", "Did you get it?"])


def test_a_pause_before_a_word_that_is_new_in_the_last_hypothesis_counts(mink):
    stream = HypothesisStream(mink, segment=True)
    events = stream.revise(untimed("put the box")) + stream.conclude(timed("put the box | on the table"))
    assert texts(events) == ["put the box", "on the table"]


def test_a_hypothesis_past_the_limit_changes_nothing(mink):
    stream = HypothesisStream(mink)
    stream.feed("get")
    stream.revise(untimed("it"))
    with pytest.raises(LimitError, match="1,000 words"):
        stream.revise(untimed("don't " * 500))
    assert texts(stream.end()) == ["get it"]
