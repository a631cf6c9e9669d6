"""The intents that a set of format 2 finds."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mink_py
from mink_py.ccg.derivation import leaves
from mink_py.pipeline import verdict_of


def table(text):
    return pytest.mark.parametrize(
        ("text", "expected"),
        [
            [side.strip() for side in line.split("=>")]
            for line in text.replace("\n" + " " * 8, "").strip().split("\n")
        ],
    )


@table("""
    set the desk lamp to twenty five percent => Dim(brightness=25, name=Desk Lamp)
    desk lamp to maximum => Dim(brightness=100, name=Desk Lamp)
    set the temperature to twenty point five degrees => Heat(degrees=20.5)
    set the temperature to 31 degrees => unused Heat()
    set the brightness of the desk lamp to two hundred percent => unused Dim(name=Desk Lamp)
    set the brightness of the desk lamp => missing Dim(name=Desk Lamp)
    turn down the volume by 20% => Volume(step=-20)
    volume down => Volume(step=down)
    set the ceiling fan to fast => fan.speed(name=Ceiling Fan, speed=fast, unit=per cent)
    skip to the third song => Track(number=3)
    wake me at half past seven pm => Wake(time=19:30)
    snooze for a quarter of an hour => Snooze(seconds=900)
    set a timer for an hour and a half => StartTimer(hours=1, minutes=30)
    90 minute timer => StartTimer(minutes=90)
    timer for two and a half minutes => StartTimer(minutes=2, seconds=30)
    set a timer for 2 days => StartTimer(hours=48)
    add 5 minutes to 30 seconds timer => AddTime(minutes=5, start_seconds=30)
    add a minute to the boiled egg timer => AddTime(minutes=1, name=boiled egg)
    make the lights crimson => Paint(colour=red, domain=light)
""")
def test_typed_slots_have_values(house, outcome, text, expected):
    assert outcome(house(text)) == expected


@table("""
    switch the telly off => TurnOff(name=Television)
    turn on the radio => TurnOn(name=7)
    turn on the a c => TurnOn(name=A/C)
    turn on AC => TurnOn(name=A/C)
    turn on boiler => TurnOn(name=The Boiler)
    turn on the cafe sign => TurnOn(name=Café Sign)
    turn off daves nightlight two => TurnOff(name=Dave's Night Light 2)
    turn on the kid's lamps => TurnOn(name=Kids' Lamp)
    turn on the kitchen light => TurnOn(name=Kitchen Light)
    turn on the kitchen lights => TurnOn(area=Kitchen, domain=light)
    turn on the desk lamb => TurnOn(name=Desk Lamp)
    turn on the sealing fan => TurnOn(name=Ceiling Fan)
    turn on the ceiling van => TurnOn(name=Ceiling Fan)
    unlock the door => Unlock(name=Front Door)
    turn on the lamp => ambiguous TurnOn()
    turn on the desk => ambiguous TurnOn()
""")
def test_a_name_matches_as_it_is_said(house, outcome, text, expected):
    assert outcome(house(text)) == expected


@pytest.mark.parametrize(
    "text",
    ["turn on dave's night light 3", "turn on pump b", "turn on the right socket", "unlock the back door"],
)
def test_a_neighbour_of_a_name_is_not_switched(house, text):
    analysis = house(text)
    assert (analysis.intents, len(analysis.withheld)) == ([], 1)


def test_an_ambiguous_name_has_its_candidates(house):
    assert house("turn on the lamp").withheld[0]["candidates"] == ["Desk Lamp", "Kids' Lamp", "Floor Lamp"]


@table("""
    add turn off the desk lamp to my shopping list => AddItem(item=turn off the desk lamp)
    add Ben & Jerry's to my shopping list => AddItem(item=Ben & Jerry's)
    add salt and pepper to my shopping list please => AddItem(item=salt and pepper)
    put don't panic on the shopping list => AddItem(item=don't panic)
    play I Want to Hold Your Hand => Play(query=I Want to Hold Your Hand)
    play turn off the lights => Play(query=turn off the lights)
    play The Office on the TV in the Kitchen => Play(area=Kitchen, name=Television, query=The Office)
    play jazz please => Play(query=jazz)
    play jazz and turn off the lights => Play(query=jazz); TurnOff(domain=light)
    play jazz if it rains => conditional Play(query=jazz)
    play jazz tomorrow => unused Play(query=jazz)
    in 5 minutes turn off the lights => StartTimer(command=turn off the lights, minutes=5)
    turn the TV off in an hour => StartTimer(command=turn the TV off, hours=1)
    in 5 minutes turn on the tv and turn off the lights =>
        unused StartTimer(command=turn on the tv, minutes=5)
    turn on the tv and turn off the lights in 5 minutes =>
        unused StartTimer(command=turn off the lights, minutes=5)
    turn on the tv now and turn off the lights in 5 minutes =>
        TurnOn(name=Television); StartTimer(command=turn off the lights, minutes=5)
    in 5 minutes play jazz => StartTimer(command=play jazz, minutes=5)
    play jazz in 5 minutes => StartTimer(command=play jazz, minutes=5)
    don't turn the TV off in an hour => negated StartTimer(command=turn the TV off, hours=1)
""")
def test_free_text_is_as_written_and_hides_what_is_in_it(house, outcome, text, expected):
    assert outcome(house(text)) == expected


@table("""
    kitchen lights off please => TurnOff(area=Kitchen, domain=light)
    in the kitchen, could you turn on the lights => TurnOn(area=Kitchen, domain=light)
    I'd like the desk lamp off => TurnOff(name=Desk Lamp)
    I want the desk lamp turned off => TurnOff(name=Desk Lamp)
    can I have the lights on => TurnOn(domain=light)
    kitchen lights off tomorrow => unused TurnOff(area=Kitchen, domain=light)
    turn on the big desk lamp => unused TurnOn(name=Desk Lamp)
    turn on no lights => negated TurnOn(domain=light)
    jarvis lights off => TurnOff(domain=light)
    I left the light on =>
    the lights are off =>
    the desk lamp turned on =>
    is the front door locked => State(name=Front Door, state=locked)
    how many lights are on in the kitchen => Count(area=Kitchen, domain=light, state=on)
    the front door is locked =>
""")
def test_an_order_needs_no_verb_but_a_statement_is_none(house, outcome, text, expected):
    assert outcome(house(text)) == expected


@table("""
    turn off the kitchen and bedroom lights =>
        TurnOff(area=Kitchen, domain=light); TurnOff(area=Bedroom, domain=light)
    turn off the lights and fans in the bedroom =>
        TurnOff(area=Bedroom, domain=light); TurnOff(area=Bedroom, domain=fan)
    turn on the tv and the bedroom lights => TurnOn(name=Television); TurnOn(area=Bedroom, domain=light)
    turn the desk and floor lamps on => TurnOn(name=Desk Lamp); TurnOn(name=Floor Lamp)
    turn on the tv, the a/c and the boiler =>
        TurnOn(name=Television); TurnOn(name=A/C); TurnOn(name=The Boiler)
    turn the desk lamp on and the television off => TurnOn(name=Desk Lamp); TurnOff(name=Television)
    turn on the desk lamp turn off the tv => TurnOn(name=Desk Lamp); TurnOff(name=Television)
    turn on the bed and breakfast lights => TurnOn(area=Bed and Breakfast, domain=light)
    don't turn on the tv and the a/c => negated TurnOn(name=Television); negated TurnOn(name=A/C)
    turn on the desk lamp and the zorp => unused TurnOn(name=Desk Lamp)
    turn on the desk lamp or the tv =>
        ambiguous TurnOn(name=Desk Lamp); ambiguous TurnOn(name=Television)
""")
def test_each_conjunct_is_an_intent(house, outcome, text, expected):
    assert outcome(house(text)) == expected


@table("""
    turn on the kitchen lights / turn them off => TurnOff(area=Kitchen, domain=light)
    turn on the ceiling fan / set it to 50% => fan.speed(name=Ceiling Fan, speed=50, unit=per cent)
    make the desk lamp red / turn it off / turn it on => TurnOn(name=Desk Lamp)
    turn on the bedroom fans / make them red => missing Paint(colour=red)
    set a timer / ten minutes => StartTimer(minutes=10)
    set the brightness of the desk lamp / fifty => Dim(brightness=50, name=Desk Lamp)
    turn on the lamp / the floor one => TurnOn(name=Floor Lamp)
    turn on the lamp / the kids' lamp => TurnOn(name=Kids' Lamp)
    turn on the lamp / desk / and the tv => TurnOn(name=Television)
    turn off the kitchen lights / and in the bedroom => TurnOff(area=Bedroom, domain=light)
    turn off the kitchen lights / and the desk lamp => TurnOff(name=Desk Lamp)
    add to my shopping list / oat milk => AddItem(item=oat milk)
    play Ben & Jerry's in the kitchen / and in the bedroom => Play(area=Bedroom, query=Ben & Jerry's)
    set a timer / bananas =>
""")
def test_a_turn_fills_the_slots_of_the_last(house, outcome, text, expected):
    conversation = house.conversation()
    assert outcome([conversation(turn) for turn in text.split(" / ")][-1]) == expected


def test_a_field_stands_beside_the_slots_and_a_constant_has_no_span(house):
    assert house("turn on the lights in here").intents == [
        {"name": "TurnOn", "slots": {"domain": "light"}, "spans": {}, "scope": "here"}
    ]


def test_an_order_is_in_the_meaning_and_the_actions(house):
    analysis = house("don't switch the telly off")
    assert (analysis.type, analysis.meaning) == ("command", "not(TurnOff(Agent=you, name=Television))")
    assert analysis.actions == [
        {"name": "TurnOff", "roles": {"name": {"text": "telly", "head": 5}}, "negated": True}
    ]


def test_strict_knows_the_words_of_an_intent(house):
    strict = mink_py.load(**house.options | {"strict": True})
    assert strict("switch the telly off").meaning == "TurnOff(Agent=you, name=Television)"


def test_a_stream_ends_as_the_batch_does_and_takes_back_no_final_category(house):
    text, stream = "could you turn the kitchen lights off", house.stream()
    events = [event.to_dict() for word in text.split() for event in stream.feed(word)]
    record = stream.end()[-1].to_dict()
    assert record["intents"] == house(text).intents != []
    finals = [each for each in events if each["event"] == "category" and each["final"]]
    assert all(record["tokens"][each["id"] - 1]["category"] == each["category"] for each in finals)


def test_past_the_limit_nothing_is_done_and_the_note_says_why(house):
    analysis = house("turn on the desk lamp " + " ".join(f"and lamp {n}" for n in range(30)))
    assert analysis.intents == []
    assert "met its limit" in analysis.note


WORDS = """turn on off the desk lamp kitchen lights and , don't please play add to my shopping list
    5 minutes in it timer if you could set % ? " - is locked front door I'd like turned 's tv""".split()


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=12))
def test_any_words_give_one_tree_and_one_derivation_over_them_all(house, words):
    record = house(" ".join(words)).to_dict()
    heads = [token["head"] for token in record["tokens"]]
    assert heads.count(0) == 1
    for word in range(1, len(heads) + 1):
        for _ in heads:
            word = word and heads[word - 1]
        assert word == 0
    utterance = verdict_of(house, " ".join(words)).utterance
    if utterance.tagging.derivation is not None:
        assert [leaf.head for leaf in leaves(utterance.tagging.derivation)] == list(
            range(1, len(utterance.keys) + 1)
        )
