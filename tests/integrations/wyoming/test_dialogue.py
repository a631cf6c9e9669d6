import pytest

DESK_ON = ("HassTurnOn", {"name": "light.desk"})
FAN_ON = ("HassTurnOn", {"name": "Ceiling Fan"})
LOCK = ("HassTurnOn", {"name": "Front Door"})
WHICH_LAMP = "Do you mean Desk Lamp or Kids' Lamp?"


def test_an_order_is_sent_and_confirmed_by_name(say):
    assert say("could you turn on the desk lamp") == [DESK_ON]
    assert say.heard == ["OK: Desk Lamp."]
    assert say("turn it off") == [("HassTurnOff", {"name": "light.desk"})]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("don't unlock the front door", 'You said "don\'t". I did nothing.'),
        ("unlock the front door tomorrow", 'I do not know what to do about "tomorrow". I did nothing.'),
        ("unlock the front door, never mind", "You took that back. I did nothing."),
        ("my aunt likes jam", "Sorry, I did not understand that."),
        ("", "Sorry, I did not understand that."),
        ("on " * 1001, "That was too long for me. Please say it in shorter parts. I did nothing."),
    ],
    ids=["negated", "unused", "cancelled", "statement", "empty", "long"],
)
def test_what_is_not_done_gets_its_reason(say, text, said):
    assert [(event.type, event.data["text"]) for event in say.events(text)] == [("not-recognized", said)]


def test_a_question_offers_names_and_takes_the_answer(say):
    assert say("turn on the lamp") == WHICH_LAMP
    assert say("the desk lamp") == [DESK_ON]


def test_a_client_that_would_do_only_the_first_intent_gets_none(say, uri, speaker):
    refusal = "Please ask for one thing at a time. I did nothing."
    assert say("turn on the desk lamp and the ceiling fan") == refusal
    assert say("and the front door") == "Sorry, I did not understand that."
    assert say("lock the front door and turn on the lamp") == refusal
    assert speaker(uri, "en")("turn on the desk lamp and the ceiling fan") == refusal


def test_several_intents_go_as_a_list_to_a_client_that_takes_one(satellite, start, speaker):
    text = "turn on the desk lamp and the ceiling fan"
    assert [each.type for each in satellite.events(text)] == [
        "intents-start",
        "intent",
        "intent",
        "intents-stop",
    ]
    assert satellite(text) == speaker(start(several=True))(text) == [DESK_ON, FAN_ON]


def test_the_rest_of_an_order_waits_for_the_answer(satellite):
    assert satellite("lock the front door and turn on the lamp") == f"I have done nothing yet. {WHICH_LAMP}"
    assert satellite("the desk lamp") == [LOCK, DESK_ON]
    assert satellite("the desk lamp") == "Sorry, I did not understand that."


@pytest.mark.parametrize("question", ["turn on the lamp", "turn on the lights"])
@pytest.mark.parametrize(
    "turn", ["never mind", "no", "don't turn on the lamp", "what a day", "turn on the lamp"]
)
def test_only_an_answer_releases_what_waits(satellite, question, turn):
    assert satellite(f"unlock the front door and {question}").startswith("I have done nothing yet.")
    turns = [satellite(turn), satellite("the desk lamp"), satellite("the kitchen")]
    assert "Front Door" not in str(turns)


def test_a_new_order_says_that_what_waited_is_dropped(satellite):
    satellite("lock the front door and turn on the lamp")
    assert satellite("turn on the ceiling fan") == [FAN_ON]
    assert satellite.heard == ["OK: Ceiling Fan. I did none of what you asked before."]


def test_a_forbidden_part_is_left_and_mentioned(say):
    assert say("turn on the desk lamp and don't unlock the front door") == [DESK_ON]
    assert say.heard == ['OK: Desk Lamp. You said "don\'t". I left that part undone.']


def test_a_part_that_cannot_be_done_stops_the_whole(satellite):
    said = satellite("turn on the desk lamp and if John leaves, lock the front door")
    assert said.endswith("I cannot wait for a condition. I did nothing.")
