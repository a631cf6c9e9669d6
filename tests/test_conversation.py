import pickle

import pytest

import mink_py


@pytest.fixture(scope="module")
def robot():
    return mink_py.load(dictionary="robot")


def last(mink, turns):
    conversation = mink.conversation()
    return [conversation(turn) for turn in turns.split(" / ")][-1]


@pytest.mark.parametrize(
    ("turns", "slots"),
    [
        ("take the mug / put it on the table", [{"Theme": "the mug", "Goal": "on the table"}]),
        ("take the mug and the pen / drop them", [{"Theme": "the mug"}, {"Theme": "the pen"}]),
        ("where is the mug / take it", [{"Theme": "the mug"}]),
        ("take the mug / thanks / drop it", [{"Theme": "the mug"}]),
        ("take the mug / and the pen / and the book too", [{"Theme": "the book"}]),
        ("take the mug / no, the pen", [{"Theme": "the pen"}]),
        ("go to the kitchen / and the bedroom", [{"Goal": "to the bedroom"}]),
        ("take it / the red mug please", [{"Theme": "the red mug"}]),
        ("take the mug or the pen / the pen", [{"Theme": "the pen"}]),
        ("where is the mug / what about the pen?", [{"Location": "where", "Theme": "the pen"}]),
    ],
)
def test_a_turn_leans_on_the_last(robot, turns, slots):
    assert [intent["slots"] for intent in last(robot, turns).intents] == slots


@pytest.mark.parametrize(
    "turns",
    [
        "don't take the mug / and the pen",
        "take the mug and don't open the door / and the window",
        "take the mug never mind / and the pen",
        "take the mug tomorrow / and the pen",
        "if it rains close the door / and the window",
        "take it / no / the mug",
        "take it / what a day / the mug",
        "take it / not the mug",
        "take it / [unk] the mug",
        "take it / the mug is broken",
        "take the mug / the pen",
        "take the mug / and the pen?",
        "take the mug / and the pen tomorrow",
        "take the mug / and no pen",
        "take the mug and the pen / drop it",
        "take the mug / thanks / thanks / thanks / drop it",
        "take all the books except the red one / drop them",
        "open the door or go to the kitchen / the kitchen",
    ],
)
def test_nothing_is_revived_or_guessed(robot, turns):
    assert last(robot, turns).intents == []


@pytest.mark.parametrize("turn", ["no", "never mind", "No, forget it.", "no thanks", "cancel"])
def test_an_open_question_can_be_called_off(robot, turn):
    assert [each["why"] for each in last(robot, f"take it / {turn}").withheld] == ["cancelled"]


def test_spans_are_of_this_turn_alone(robot):
    analysis = pickle.loads(pickle.dumps(last(robot, "bring me the mug / um and the pen")))
    assert (analysis.text, analysis.intents[0]["spans"]) == ("um and the pen", {"Theme": [3, 4]})


def test_a_refused_turn_and_forget_each_end_what_was_open(robot):
    conversation = robot.conversation()
    conversation("take it")
    with pytest.raises(mink_py.MinkError):
        conversation("no " * 50_000)
    assert conversation("the mug").intents == []
    conversation("take it")
    conversation.forget()
    assert conversation("the mug").intents == []


def test_memory_does_not_grow(robot):
    conversation, sizes = robot.conversation(), set()
    for _ in range(5):
        for turn in ("take the mug", "and the pen", "drop it"):
            conversation(turn)
        sizes.add(len(repr((conversation._last, conversation._referents))))
    assert len(sizes) == 1


def test_analyze_takes_lines_as_turns(records, cli):
    def themes(*options, stdin, status=0):
        found = records("--dictionary", "robot", *options, stdin=stdin, status=status)
        return [intent["slots"]["Theme"] for intent in found[-1]["intents"]]

    assert themes("--conversation", stdin="take the mug\ndrop it\n") == ["the mug"]
    assert themes(stdin="take the mug\ndrop it\n") == []
    assert themes("--conversation", stdin=f"take the mug\n{'no ' * 2000}\ndrop it\n", status=1) == []
    assert cli("analyze", "--conversation", "--jobs", "2", "go").returncode == 2
