"""What a learned set does with utterances that are not among its examples."""

import pickle
from pathlib import Path

import pytest

import mink_py
from mink_py.authoring.learning.learning import learned_pipeline
from mink_py.formats.annotated import read_annotated

MUSIC, WEATHER = "play_music", "ask/weather"


def done(analysis):
    return [(intent["name"], intent["slots"]) for intent in analysis.intents]


@pytest.mark.parametrize(
    ("text", "name", "slots"),
    [
        ("play a song by Tom Waits", MUSIC, {"artist": "Tom Waits"}),
        ("play a song by tom waits please", MUSIC, {"artist": "tom waits"}),
        ("I want to hear Björk", MUSIC, {"artist": "Björk"}),
        ("could you please play some techno", MUSIC, {"genre": "techno"}),
        ("play jazz no wait play rock", MUSIC, {"genre": "rock"}),
        ("play jazz because I am sad", MUSIC, {"genre": "jazz"}),
        ("weather in Quito", WEATHER, {"city": "Quito"}),
        ("weather in nyc", WEATHER, {"city": "New York"}),
        ("will it rain in reading today", WEATHER, {"city": "reading", "day": "today"}),
        ("this book gets five stars", "rate book", {"star-count": 5}),
        ("give Wuthering Heights two stars", "rate book", {"title": "Wuthering Heights", "star-count": 2}),
        (
            "order a huge pizza with bacon and olives",
            "order_pizza",
            {"size": "large", "topping": "bacon and olives"},
        ),
        ("don't forget to order a pizza", "order_pizza", {}),
        ("hi there", "greet", {}),
        ("no thanks", "deny", {}),
        ("stop the song", "stop_music", {}),
    ],
)
def test_a_new_request_has_its_intent_and_slots(assistant, text, name, slots):
    assert done(assistant(text)) == [(name, slots)]


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("don't play jazz", "negated"),
        ("please do not play a song by Adele", "negated"),
        ("I don't want to hear Kate Bush", "negated"),
        ("this book doesn't get five stars", "negated"),
        ("don't stop the music", "negated"),
        ("don't tell me the forecast for Rome", "negated"),
        ("play jazz if it rains", "conditional"),
        ("if it rains play jazz", "conditional"),
        ("play a song by adele when i get home", "conditional"),
        ("play jazz never mind", "cancelled"),
        ("play a song by tom waits tomorrow", "unused"),
        ("play a song by tom waits in ten minutes", "unused"),
        ("play jazz at six", "unused"),
        ("play some jazz except miles davis", "unused"),
        ("order a pizza without ham", "unused"),
        ("play jazz in the kitchen", "unused"),
        ("play jazz and turn off the lights", "unused"),
        ("play jazz or rock", "ambiguous"),
        ("play [unk] jazz", "unsure"),
    ],
)
def test_what_no_example_showed_still_withholds_an_order(assistant, text, why):
    analysis = assistant(text)
    assert (analysis.intents, analysis.withheld[0]["why"]) == ([], why)


@pytest.mark.parametrize(
    "text",
    [
        *("did you play jazz", "did it rain in Paris", "are you playing jazz", "I played some jazz"),
        *("I gave this book five stars", "she wants to hear Kate Bush", "he said play jazz"),
        *(
            "how do I order a pizza",
            "should I order a pizza",
            "where do I order a pizza",
            "cancel my pizza",
            "stop playing jazz",
        ),
        *("play anything but jazz", "I hate jazz", "the pizza was cold", "please", "let's not order a pizza"),
        *("what is my bank balance", "set an alarm for six", "order me a taxi", "", "?"),
    ],
)
def test_what_is_no_request_or_on_another_subject_does_nothing(assistant, text):
    assert assistant(text).intents == []


def test_each_order_of_an_utterance_is_judged_on_its_own(assistant):
    both = [(MUSIC, {"genre": "jazz"}), ("order_pizza", {"size": "large"})]
    assert done(assistant("play jazz and order a large pizza")) == both
    assert done(assistant("don't play jazz, play rock")) == [(MUSIC, {"genre": "rock"})]


def test_the_type_stays_the_form(assistant):
    texts = ("play jazz", "could you play jazz", "this book gets five stars")
    assert [assistant(text).type for text in texts] == ["command", "question", "statement"]


def test_an_intent_whose_examples_are_questions_is_a_query(assistant):
    assert [assistant(text).intents[0].get("query") for text in ("weather in Oslo", "play jazz")] == [
        True,
        None,
    ]


def test_a_stream_and_a_pickle_agree_with_the_pipeline(assistant):
    text, stream = "play a song by Tom Waits", assistant.stream()
    for word in text.split():
        stream.feed(word)
    assert stream.end()[-1].to_dict()["intents"] == assistant(text).intents
    assert pickle.loads(pickle.dumps(assistant(text))).intents == assistant(text).intents


def test_past_the_limit_of_words_nothing_is_done(assistant):
    analysis = assistant("play " + "very " * 70 + "loud jazz")
    assert analysis.intents == [] and "limit" in analysis.note


def test_a_saved_spacy_pipeline_carries_the_weights(own, tmp_path):
    import shutil

    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("mink", config={"dictionary": str(own)})
    nlp.to_disk(tmp_path / "saved")
    shutil.rmtree(own)
    doc = spacy.load(tmp_path / "saved")("weather in Quito")
    assert [intent["slots"] for intent in doc._.intents] == [{"city": "Quito"}]


def test_the_first_version_of_the_weights_still_opens():
    mink = mink_py.load(dictionary=Path(__file__).with_name("version_1"))
    assert done(mink("play a song by Tom Waits")) == [(MUSIC, {"artist": "Tom Waits"})]


def test_a_preposition_decides_between_slots_that_take_the_same_names(tmp_path):
    (tmp_path / "said.tsv").write_text(
        "text\tintent\n"
        "move [5](amount) dollars from [savings](source) to [checking](goal)\tmove\n"
        "send [20](amount) dollars from [checking](source) to [savings](goal)\tmove\n"
    )
    mink = learned_pipeline(read_annotated([tmp_path / "said.tsv"]))
    slots = {"amount": 9, "goal": "checking", "source": "savings"}
    assert done(mink("move 9 dollars to checking from savings")) == [("move", slots)]
    assert mink("move 9 euros from savings to checking").intents == []
    assert mink("Ann will move 9 dollars from savings to checking").intents == []


@pytest.mark.parametrize("text", ["let's not book a table", "let me not book a table", "let's"])
def test_the_words_that_lead_up_to_a_prohibition_are_no_order(lenient, text):
    assert lenient(text).intents == []


@pytest.fixture(scope="module")
def lenient(tmp_path_factory):
    """Its examples make "let" a verb."""
    table = tmp_path_factory.mktemp("lenient") / "said.tsv"
    rows = ("let me hear [jazz](genre)\tplay", "let us have [rock](genre)\tplay", "book a table\tbook")
    table.write_text("\n".join(("text\tintent", *rows)))
    return learned_pipeline(read_annotated([table]))


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("fly from Berlin to Oslo", [("fly", {"city.from": "Berlin", "city.to": "Oslo"})]),
        ("book a flight to lima tomorrow", [("fly", {"city.to": "lima", "day": "tomorrow"})]),
        ("cancel booking ZT4410", [("cancel", {"code": "ZT4410"})]),
        ("define ambivalence", [("define", {})]),
        ("yep", [("affirm", {})]),
        ("farewell", [("part", {})]),
        ("I am miserable", [("gloom", {})]),
        *((text, []) for text in ("book a hotel", "cancel my subscription", "economy", "I am happy")),
        *(
            (text, [])
            for text in ("don't define irony", "define irony later", "find my phone", "how are you")
        ),
    ],
)
def test_a_handful_of_examples_reach_their_kin_and_no_further(tiny, text, outcome):
    assert done(tiny(text)) == outcome


@pytest.fixture(scope="module")
def tiny():
    return learned_pipeline(read_annotated([Path(__file__).with_name("tiny.yml")]))


def test_a_time_says_which_only_inside_the_name_of_a_thing(tiny):
    assert done(tiny("shuffle my lazy sunday playlist")) == [("shuffle", {"list": "lazy sunday"})]
    assert tiny("shuffle my lazy playlist sunday").intents == []
