import pytest

import mink_py


@pytest.fixture(scope="module")
def robot():
    return mink_py.load(dictionary="robot")


def forecasts(events):
    return [event.to_dict() for event in events if event.event == "intent"]


def test_an_intent_is_forecast_at_the_word_that_completes_it_and_only_once(robot):
    stream = robot.stream()
    assert forecasts(stream.feed("take the mug please") + stream.end()) == [
        {
            "event": "intent",
            "heard": 3,
            "index": 0,
            "name": "Taking",
            "slots": {"Theme": "the mug"},
            "spans": {"Theme": [2, 3]},
        }
    ]


def test_later_words_may_withhold_what_was_forecast(robot):
    stream = robot.stream()
    assert forecasts(stream.feed("take the mug"))
    events = stream.feed("tomorrow") + stream.end()
    assert (forecasts(events), events[-1].to_dict()["intents"]) == ([], [])


def test_a_prohibition_is_never_forecast(robot):
    stream = robot.stream()
    assert forecasts(stream.feed("don't take the mug or open the door") + stream.end()) == []


def test_a_revoked_forecast_is_made_again(robot):
    stream = robot.stream()
    first = forecasts(stream.feed("take the mug"))
    stream.revoke(1)
    assert forecasts(stream.feed("mug")) == first != []


def test_a_long_utterance_has_its_forecasts_by_the_end(robot):
    stream = robot.stream()
    errands = "go to the kitchen and take the mug and go to the bedroom and take the pen and go to the hall"
    events = stream.feed(f"{errands} and then open the door") + stream.end()
    latest = {each["index"]: each["name"] for each in forecasts(events)}
    assert list(latest.values()) == ["Motion", "Taking", "Motion", "Taking", "Motion", "Closure"]


def test_a_set_with_intents_and_no_frames_is_forecast_too():
    events = mink_py.load(dictionary="coffee").stream().feed("get me a latte please")
    assert [(each["heard"], each["slots"]) for each in forecasts(events)] == [(4, {"coffeeDrink": "latte"})]
