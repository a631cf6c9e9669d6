from hypothesis import given
from hypothesis import strategies as st

from mink_py.parsing.closing import token_beats
from mink_py.parsing.tokenizer import tokenize
from mink_py.parsing.tree import Closed


def closed(parser, words, pauses=None):
    parse = parser.start(segment=True)
    steps = [step for at, word in enumerate(words) for step in parse.feed(word, (pauses or {}).get(at))]
    return [step.tree for step in steps + parse.end() if isinstance(step, Closed)]


def utterances(parser, text, pauses=None):
    return [" ".join(tree.forms) for tree in closed(parser, tokenize(text), pauses)]


def test_closes_at_punctuation_but_not_at_an_abbreviation(parser):
    assert utterances(parser, "Call Dr. Lee, and wait here. Is she in? Good!") == [
        "Call Dr. Lee , and wait here .",
        "Is she in ?",
        "Good !",
    ]


def test_closes_by_the_words_alone(parser):
    assert utterances(parser, "i left the keys in the car it was a mistake") == [
        "i left the keys in the car",
        "it was a mistake",
    ]


def test_in_doubt_it_closes_a_word_later_and_a_revoke_opens_it_again(parser):
    words = "we talked about the plan nobody was late".split()
    parse = parser.start(segment=True)
    closings = [[step for step in parse.feed(word) if isinstance(step, Closed)] for word in words[:7]]
    assert closings == [[]] * 6 + [[Closed(parser.parse(words[:5]))]]
    parse.revoke(1)
    assert parse.end()[-1] == Closed(parser.parse(words[:6]))


def test_a_long_pause_closes_and_a_short_one_does_not(parser):
    assert utterances(parser, "take the box to the hall", {3: 2.0}) == ["take the box", "to the hall"]
    assert utterances(parser, "take the box to the hall", {3: 0.1}) == ["take the box to the hall"]


def test_closes_at_the_limit_whatever_the_words(parser):
    trees = closed(parser, ["the"] * 2500, dict.fromkeys(range(2500), 0.0))
    assert [len(tree) for tree in trees] == [1000, 1000, 500]


@given(st.lists(st.sampled_from("i you go it is okay so and the door what . ?".split()), max_size=40))
def test_each_utterance_is_parsed_as_if_alone(parser, words):
    trees = closed(parser, words)
    assert [form for tree in trees for form in tree.forms] == words
    assert trees == [parser.parse(tree.forms) for tree in trees]


def test_the_tokens_of_a_word_share_its_length():
    assert token_beats(["do", "n't"], 0.4, 1.0) == [(0.4, 0.4), (0.0, 0.6)]
    assert token_beats(["do", "n't"], None, None) == [(None, None)] * 2


SECONDS = st.none() | st.floats(0, 3) | st.sampled_from([0.0, 1e299])
TIMED = st.lists(
    st.tuples(st.sampled_from("i you go it is okay so and the door".split()), SECONDS, SECONDS),
    min_size=1,
    max_size=15,
)


@given(TIMED, TIMED, TIMED)
def test_revoked_times_leave_no_trace(parser, before, mistaken, after):
    def fed(parse, words):
        return [step for word in words for step in parse.feed(*word)]

    revised, straight = parser.start(segment=True), parser.start(segment=True)
    fed(revised, before + mistaken)
    taken_back = min(len(mistaken), revised.revocable)
    revised.revoke(taken_back)
    fed(straight, (before + mistaken)[:-taken_back])
    assert fed(revised, after) + revised.end() == fed(straight, after) + straight.end()


def test_the_length_of_the_last_word_can_decide(parser):
    def closes(word, length, pause):
        parse = parser.start(segment=True)
        beats = [(word, None, length), ("now", pause, 0.2), ("we", 0.0, 0.1), ("wait", 0.0, 0.3)]
        return any(isinstance(step, Closed) for beat in beats for step in parse.feed(*beat))

    places = [(word, tenths / 10) for word in ("right", "okay", "so") for tenths in range(1, 15)]
    assert any(closes(word, 0.15, pause) != closes(word, 0.5, pause) for word, pause in places)
