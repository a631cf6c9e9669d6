from itertools import islice

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import mink_py
from mink_py.authoring.sampling.drafts import drafts
from mink_py.authoring.sampling.numerals import in_words
from mink_py.authoring.sampling.samples import samples
from mink_py.semantics.amounts.reading import NUMBER, ORDINAL, Amounts

HOUSE = """
class light
intent Switch
  + verb = "turn"
  + state = "on"|"off"
  + name = light, $label "bulb" => ?
intent Dim
  + verb = "dim"
  + name = light
  + level! = "to" $number(0..100, *2) "%"|"percent"
query Agenda
  + "what happens" {@who=speaker}
  + when = "at" $time, "in" $duration, "on" $ordinal(1..31)
intent Later
  + "in" $duration(hours, minutes, seconds)
  + order = $order
query Find
  + "where" "is"
  + thing = $text
"""


def load(folder, text, lists=None):
    (folder / "own.mink").write_text(f"format 2\n{text}")
    for type in ("command", "question", "statement"):
        (folder / f"{type}.mink").write_text(f"format 2\ntype {type}\nextends english\ninclude own.mink\n")
    return mink_py.load(dictionary=folder, lists=lists)


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    return load(tmp_path_factory.mktemp("house"), HOUSE, {"light": ["Lamp 2", "Ana's Lantern"]})


@pytest.mark.parametrize("spoken", [False, True])
def test_every_kind_of_item_parses_back(house, spoken):
    made = list(samples(house, drafts(house, spoken=spoken), 100))
    assert [each.draft.text for each in made if not each.is_right] == []
    assert len({each.draft.text for each in made}) == 100
    assert {each.draft.name for each in made} == {"Switch", "Dim", "Agenda", "Later", "Find"}


def test_the_spoken_form_has_only_words(house):
    text = " ".join(draft.text for draft in islice(drafts(house, spoken=True), 300))
    assert set(text) <= set("abcdefghijklmnopqrstuvwxyz' ")
    assert "lamp two" in text


def test_parts_change_places_and_take_articles_and_requests(house):
    texts = {draft.text for draft in islice(drafts(house, intents=["Switch"]), 1500)}
    assert {"turn on the lamp 2", "turn the lamp 2 on", "could you turn off ana's lantern?"} <= texts
    assert not any("bulb" in text for text in texts)


def test_a_seed_gives_the_same_drafts_and_another_gives_others(house):
    one, again, other = (list(islice(drafts(house, seed), 20)) for seed in (1, 1, 2))
    assert one == again != other


def test_every_value_on_the_menu_is_reached_and_parses_back():
    coffee = mink_py.load(dictionary="coffee")
    made = list(samples(coffee, drafts(coffee, spoken=True), 200))
    assert [each.draft.text for each in made if not each.is_right] == []
    values = {pair for draft in islice(drafts(coffee), 1000) for pair in draft.values.items()}
    assert len(values) == 7 + 3 + 3 + 10 + 36 + 18


def test_verbs_with_frames_are_sampled(tmp_path):
    verb = 'fetch < verb : \\s. Fetching(Agent=s, Speed=fast)\n  + Theme\n  + Source? = "from" room\n'
    mink = load(tmp_path, f"class room < noun\nhall < room\nmug < noun\n{verb}")
    made = {each.draft.text: each for each in samples(mink, drafts(mink), 40)}
    assert all(each.is_right for each in made.values())
    assert made["fetch the mug from the hall"].meant == {
        "name": "Fetching",
        "slots": {"Speed": "fast", "Theme": "the mug", "Source": "from the hall"},
    }


def test_a_wording_that_another_hides_does_not_parse_back(tmp_path):
    mink = load(tmp_path, 'intent Halt\n  + verb = "freeze"\nintent Chill\n  + verb = "freeze"\n')
    made = list(samples(mink, drafts(mink, intents=["Chill"]), 5))
    assert {(each.is_right, each.intents[0]["name"]) for each in made} == {(False, "Halt")}


@example(2700)
@example(1_200_000)
@given(st.integers(1, 10**7))
def test_a_number_in_words_is_read_as_that_number(number):
    for ending, kind in (("", NUMBER), ("th", ORDINAL)):
        words = in_words(f"{number}{ending}").split()
        assert (kind, number, len(words)) in [(e.kind, e.value, e.end) for e in Amounts(words).at(0)]
