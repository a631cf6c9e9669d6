import pytest

import mink_py


@pytest.fixture(scope="module")
def idioms():
    return mink_py.load(dictionary="idioms")


def meanings(stream, text):
    """What is said of all the words so far, by how many have been heard."""
    events = [event.to_dict() for word in text.split() for event in stream.feed(word)]
    return {
        e["heard"]: e["meaning"]
        for e in events
        if e["event"] == "meaning" and e["span"][0] == 1 < e["span"][1]
    }


def test_a_verb_yields_what_its_frames_share_and_an_idiom_waits(idioms):
    stream = idioms.stream()
    assert meanings(stream, "John kicks the bucket") == {2: "λx.kick(john, x)"}
    assert stream.end()[-1].to_dict()["meaning"] == "die(john)"


def test_each_argument_narrows_the_window(idioms):
    assert meanings(idioms.stream(), "John gives Mary the pail") == {
        2: "λx y.give(john, x, y)",
        3: "λx.give(john, mary, x)",
        5: "give(john, mary, the(pail))",
    }


def test_a_revoke_opens_the_window_again(idioms):
    stream = idioms.stream()
    assert meanings(stream, "John kicks the boy")[4] == "kick(john, the(boy))"
    stream.revoke(1)
    assert meanings(stream, "pail") == {4: "kick(john, the(pail))"}


def test_the_frame_is_a_variable_until_the_words_decide_it():
    said = meanings(mink_py.load(dictionary="robot").stream(), "take the mug to the kitchen")
    assert said[3] == "λx.x(Agent=you, Theme=the(mug))"
    assert said[6] == "Bringing(Agent=you, Theme=the(mug), Goal=to(the(kitchen)))"


def test_a_streams_last_arcs_and_final_categories_are_the_repaired_ones(idioms):
    stream = idioms.stream()
    words = "John met the small girl that he married at a dance".split(" ")
    *events, record = [e.to_dict() for word in words for e in stream.feed(word)] + [
        e.to_dict() for e in stream.end()
    ]
    arcs = {e["dependent"]: (e["head"], e["deprel"]) for e in events if e["event"] == "arc"}
    finals = [(e["id"], e["category"]) for e in events if e["event"] == "category" and e["final"]]
    assert arcs == {token["id"]: (token["head"], token["deprel"]) for token in record["tokens"]}
    assert finals == [(token["id"], token["category"]) for token in record["tokens"]]
    assert arcs[11] == (2, "obl")
