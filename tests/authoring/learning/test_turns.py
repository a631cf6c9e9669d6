"""A conversation fills and changes a learned intent's slots, as it does a written one's."""

import shutil

import pytest

import mink_py

MUSIC, WEATHER, RATING, PIZZA = "play_music", "ask/weather", "rate book", "order_pizza"


@pytest.fixture(scope="module")
def asking(learned, tmp_path_factory):
    """It asks for a city, a size and a number of stars."""
    folder = shutil.copytree(learned, tmp_path_factory.mktemp("asking") / "set")
    text = (folder / "learned.mink").read_text()
    for slot in ("city", "size", '"star-count"'):
        text = text.replace(f"+ {slot}? =", f"+ {slot}! =")
    (folder / "learned.mink").write_text(text)
    return mink_py.load(dictionary=folder)


def last_turn(mink, turns):
    talk = mink.conversation()
    return [(each["name"], each["slots"]) for each in [*map(talk, turns.split(" / "))][-1].intents]


@pytest.mark.parametrize(
    ("turns", "name", "slots"),
    [
        ("will it rain tomorrow / Oslo", WEATHER, {"day": "tomorrow", "city": "Oslo"}),
        ("will it rain tomorrow / in Quito please", WEATHER, {"day": "tomorrow", "city": "Quito"}),
        ("what is the weather / nyc", WEATHER, {"city": "New York"}),
        ("what is the weather / in oslo tomorrow", WEATHER, {"city": "oslo", "day": "tomorrow"}),
        ("order a pizza with ham / a huge pizza", PIZZA, {"topping": "ham", "size": "large"}),
        ("order a pizza with ham / big", PIZZA, {"topping": "ham", "size": "large"}),
        ("rate Jane Eyre / four stars", RATING, {"title": "Jane Eyre", "star-count": 4}),
        ("weather in Oslo / and on tuesday", WEATHER, {"city": "Oslo", "day": "tuesday"}),
        ("weather in Oslo today / what about Quito?", WEATHER, {"city": "Quito", "day": "today"}),
        ("weather in Oslo / and in Lima / and tomorrow", WEATHER, {"city": "Lima", "day": "tomorrow"}),
        ("order a large pizza with ham / and a small pizza", PIZZA, {"size": "small"}),
        ("rate Jane Eyre four stars / and five stars", RATING, {"title": "Jane Eyre", "star-count": 5}),
        ("play jazz or rock / rock", MUSIC, {"genre": "rock"}),
        ("what is the weather / hello", "greet", {}),
        ("what is the weather / play some jazz", MUSIC, {"genre": "jazz"}),
    ],
)
def test_a_later_turn_fills_or_changes_a_slot(asking, turns, name, slots):
    assert last_turn(asking, turns) == [(name, slots)]


@pytest.mark.parametrize(
    "turns",
    [
        *("order a pizza / never mind", "order a pizza / I don't know", "order a pizza / not large"),
        *("order a pizza / large if it is cheap", "order a pizza / large tomorrow", "order a pizza / why"),
        *("order a pizza / what is my balance", "order a pizza / tomorrow", "rate Jane Eyre / nine euros"),
        *("don't order a pizza / large", "order a large pizza / and tomorrow", "weather in Oslo / and you"),
    ],
)
def test_a_turn_that_is_no_answer_does_nothing(asking, turns):
    assert [each for each in last_turn(asking, turns) if each[0] != "deny"] == []
