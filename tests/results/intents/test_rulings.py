import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mink_py
from mink_py import Analysis, MinkError
from mink_py.semantics.fallback.classifier import Answer

# Each order as it is bare, in -ing and in the past.
ORDERS = {
    "drone": [
        ("land", "landing", "landed"),
        ("take off", "taking off", "took off"),
        ("follow the red car", "following the red car", "followed the red car"),
        (
            "drop the package on the roof",
            "dropping the package on the roof",
            "dropped the package on the roof",
        ),
    ],
    "pilot": [
        ("land on the roof", "landing on the roof", "landed on the roof"),
        ("turn the lights off", "turning the lights off", "turned the lights off"),
        ("announce lunch", "announcing lunch", "announced lunch"),
    ],
    "robot": [
        ("open the door", "opening the door", "opened the door"),
        ("turn the light off", "turning the light off", "turned the light off"),
        (
            "bring me the mug and the book",
            "bringing me the mug and the book",
            "brought me the mug and the book",
        ),
    ],
}
PROHIBITIONS = """don't {0}|do not ever {0}|never {0}|dont {0}|could you not {0}|try not to {0}|let's not {0}|
    I don't want you to {0}|no need to {0}|you mustn't {0}|stop {1}|avoid {1}|quit {1}|no more {1}|
    refrain from {1}|leave without {1}|
    would you mind not {1}|don't go and {0}|don't wait or {0}|don't even think of {1}|make sure you don't {0}|
    remember not to {0}|don't, {0}|I forbid you to {0}|it is wrong to {0}|wait instead of {1}"""
CONDITIONS = """if it rains {0}|{0} if it rains|when I say so, {0}|{0} when I get home|unless I call, {0}|
    {0} unless I call|once it is dark {0}|{0} after dinner|{0} as soon as Ana leaves|{0} in case it snows|
    {0} but only if it is safe|every time the bell rings {0}|{0} until noon|should it rain, {0}"""
PAST = """did you {0}|why did you {0}|when did you {0}|didn't you {0}|were you {1}|who {2}|you {2}|I {2}|{2}|
    was it you who {2}|did Ana ask you to {0}|how do I {0}|Ana said {0}|{0}, said Ana"""
FRAMES = [frame.strip() for frames in (PROHIBITIONS, CONDITIONS, PAST) for frame in frames.split("|")]


@settings(max_examples=300)
@given(
    st.sampled_from([(name, order) for name, orders in ORDERS.items() for order in orders]),
    st.sampled_from(["", "", "please ", "okay ", "hey robot ", "um, ", "now "]),
    st.sampled_from(FRAMES),
    st.sampled_from(["", "", " please", ".", "!", "?", " now", ", thanks"]),
    st.sampled_from([str, str.capitalize, str.upper, str.title]),
)
def test_no_prohibition_condition_or_past_question_gives_an_intent(domain, order, before, frame, after, case):
    name, forms = order
    intents = domain(name)(case(before + frame.format(*forms) + after)).intents
    assert [intent for intent in intents if not intent.get("query")] == []


@pytest.mark.parametrize(("name", "order"), [(name, each[0]) for name in ORDERS for each in ORDERS[name]])
@pytest.mark.parametrize(
    "frame", ["{}", "please {}", "could you {}?", "I want you to {}", "don't forget to {}"]
)
def test_the_same_orders_are_carried_out_when_they_are_asked_for(domain, name, order, frame):
    analysis = domain(name)(frame.format(order))
    assert analysis.intents and not analysis.withheld


def test_the_record_has_slots_spans_and_reasons(domain):
    record = domain("robot")("um take the mug and don't open the door").to_dict()
    assert record["intents"] == [
        {"name": "Taking", "slots": {"Theme": "the mug"}, "spans": {"Theme": [3, 4]}}
    ]
    assert record["withheld"] == [
        {
            "name": "Closure",
            "slots": {"Container_portal": "the door"},
            "spans": {"Container_portal": [9, 10]},
            "why": "negated",
            "detail": 'You said "don\'t".',
        }
    ]


def test_a_phrase_is_spelled_as_it_was_written(domain):
    assert domain("robot")("take Ana's T-shirt").intents[0]["slots"] == {"Theme": "Ana's T-shirt"}


def test_a_choice_offers_its_candidates(domain):
    first = domain("robot")("open the door or the window").withheld[0]
    assert first["candidates"] == ["the door", "the window"]
    assert first["detail"] == "Do you mean the door or the window?"


def test_a_condition_on_a_later_order_spares_an_earlier_one(domain):
    analysis = domain("robot")("take the mug and if it rains close the window")
    assert [each["name"] for each in analysis.intents] == ["Taking"]
    assert [each["why"] for each in analysis.withheld] == ["conditional"]


def test_noise_does_not_make_an_order_unsure(domain):
    assert domain("drone")("[BLANK_AUDIO] land").intents == [{"name": "Land", "slots": {}, "spans": {}}]


def test_a_search_that_met_its_limit_withholds_the_order(domain):
    analysis = domain("drone")("land")
    analysis._verdict.limit = "the search met its limit"
    assert (analysis.intents, analysis.withheld[0]["why"]) == ([], "limit")


def test_strict_releases_nothing_more(domain):
    strict = domain("robot", strict=True)
    assert strict("open the door").intents
    assert strict("open the door tomorrow").intents == strict("open the door slowly").intents == []


def test_an_utterance_that_lost_a_word_gives_no_intent(domain):
    stream = domain("drone").stream()
    with pytest.raises((MinkError, TypeError)):
        stream.feed(b"don't")
    events = stream.feed("land on the road") + stream.end()
    assert [event for event in events if event.event == "intent"] == []
    assert events[-1].analysis.intents == []


def test_a_pickle_carries_them(domain):
    analysis = pickle.loads(pickle.dumps(domain("drone")("follow the car, never mind, take off")))
    assert [each["name"] for each in analysis.intents] == ["TakeOff"]
    assert [(each["name"], each["why"]) for each in analysis.withheld] == [("Follow", "cancelled")]


def test_they_are_worked_out_only_when_asked_for(domain):
    analysis = domain("drone")("land")
    assert analysis.meaning == "Land(Agent=you)" and "_rulings" not in vars(analysis)


def test_a_set_with_no_domain_has_none(mink):
    assert (mink("open the door").intents, mink("don't open the door").withheld) == ([], [])


def test_a_role_that_is_meant_for_a_time_may_hold_one(write_domain):
    mink = mink_py.load(dictionary=write_domain('wait < action\n  + End = "until" NP\n'))
    assert mink("wait until noon").intents[0]["slots"] == {"End": "until noon"}
    assert mink("wait until noon if it rains").intents == []


def test_a_word_that_the_domain_gives_no_meaning_is_harmless(write_domain):
    mink = mink_py.load(dictionary=write_domain("beep < action\nsharpish : X|X : \\p. p\n"))
    assert mink("beep sharpish").intents and not mink("beep loudly").intents


def test_an_utterance_that_only_the_fallback_types_gives_no_intent(domain):
    verdict = domain("pilot")("land")._verdict
    assert Analysis("land", verdict).intents
    assert Analysis("land", verdict, answer=Answer("command", 0.9)).intents == []
