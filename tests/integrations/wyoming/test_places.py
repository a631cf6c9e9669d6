import pytest

from mink_py.integrations.wyoming.places import would_widen

ROOM = "In which room?"


def lights_off(**place):
    return [("HassTurnOff", {"domain": "light", **place})]


@pytest.mark.parametrize(
    "text",
    [
        "turn off the lights",
        "turn off the lights in here",
        "pause the music",
        "open the curtains",
        "vacuum in here",
    ],
)
def test_an_order_with_no_place_is_never_for_the_whole_house(say, text):
    assert say(text) == ROOM
    assert say("the bedroom")[0][1]["area"] == "Bedroom"


@pytest.mark.parametrize(
    ("answer", "place"),
    [
        ("Kitchen.", {"area": "Kitchen"}),
        ("I'm in the lounge", {"area": "Living Room"}),
        ("in the bedroom, please", {"area": "Bedroom"}),
        ("upstairs", {"floor": "Upstairs"}),
        ("the whole house", {}),
    ],
)
def test_the_room_is_taken_from_the_answer(say, answer, place):
    say("turn off the lights")
    assert say(answer) == lights_off(**place)


@pytest.mark.parametrize(
    "answer",
    ["not the kitchen", "everywhere but the kitchen", "the kitchen tomorrow", "the attic", "here", "no"],
)
def test_any_other_answer_does_nothing(say, answer):
    say("turn off the lights")
    assert say(answer) == "I did nothing."
    assert say("the kitchen") == "Sorry, I did not understand that."


def test_a_satellite_has_the_area_of_the_option(uri, speaker):
    assert speaker(uri, satellite_id="assist_satellite.kitchen")("lights off") == lights_off(area="Kitchen")
    lounge = speaker(uri, device_id="device-2")
    assert lounge("turn off the lights in here") == lights_off(area="Living Room")
    assert lounge("turn off the bedroom lights") == lights_off(area="Bedroom")
    assert lounge("turn off all the lights in the house") == lights_off()
    assert lounge("turn on the desk lamp") == [("HassTurnOn", {"name": "light.desk"})]


def test_one_answer_places_each_order(satellite):
    assert satellite("turn off the lights and close the blinds") == f"I have done nothing yet. {ROOM}"
    assert [slots["area"] for _, slots in satellite("the kitchen")] == ["Kitchen", "Kitchen"]


def test_a_name_that_two_things_share_needs_a_room(say):
    assert say("turn on the spotlight") == ROOM
    assert say("kitchen") == [("HassTurnOn", {"name": "Spotlight", "area": "Kitchen"})]


def test_a_machine_is_the_only_one_or_is_asked_for(say):
    assert say("start the vacuum") == [("HassVacuumStart", {"name": "Rover"})]
    assert say("mow the lawn") == "Do you mean Goat or Sheep?"
    assert say("the sheep") == [("HassLawnMowerStartMowing", {"name": "Sheep"})]


def test_timers_and_questions_about_the_house_need_no_place(say):
    assert say("set a timer for five minutes") == [("HassStartTimer", {"minutes": 5})]
    assert say("are any lights on") == [("HassGetState", {"domain": "light", "state": "on"})]
    assert say("are any lights on in here") == ROOM


def test_a_delayed_order_says_its_place(say, uri, speaker):
    text = "in five minutes turn off the lights"
    assert say(text) == "For an order that is to wait, please name the thing or the room. I did nothing."
    [(_, slots)] = speaker(uri, device_id="device-2")(text)
    assert slots == {"minutes": 5, "conversation_command": "turn off the lights in the Living Room"}


def test_a_place_that_the_handler_would_pass_over_is_refused():
    assert would_widen({"name": "HassBroadcast", "slots": {"message": "hello", "area": "Kitchen"}})
    assert would_widen({"name": "HassCancelAllTimers", "slots": {"floor": "Upstairs"}})
    assert not would_widen({"name": "HassCancelAllTimers", "slots": {"area": "Kitchen"}})
