import pytest

import mink_py


@pytest.fixture(scope="module")
def robot():
    return mink_py.load(dictionary="robot")


def test_a_filler_has_its_words_and_its_head(robot):
    assert robot("Bring the red mug to the living room.").actions == [
        {
            "name": "Bringing",
            "roles": {
                "Theme": {"text": "the red mug", "head": 4},
                "Goal": {"text": "to the living room", "head": 8},
            },
        }
    ]


def test_actions_inside_a_question_and_a_coordination_come_in_spoken_order(robot):
    analysis = robot("can you open the jar and put it on the shelf")
    assert analysis.type == "question"
    assert [(a["name"], {role: f["head"] for role, f in a["roles"].items()}) for a in analysis.actions] == [
        ("Closure", {"Agent": 2, "Containing_object": 5}),
        ("Placing", {"Agent": 2, "Theme": 8, "Goal": 11}),
    ]


def test_spoken_order_is_not_the_order_of_the_term(robot):
    analysis = robot("if you find the key, open the door")
    assert analysis.meaning.startswith("if(Closure(")
    assert [action["name"] for action in analysis.actions] == ["Locating", "Closure"]


def test_a_forbidden_action_is_marked_and_a_description_inside_it_is_not(robot):
    actions = robot("don't take the cup that is on the table").actions
    assert [(action["name"], action.get("negated")) for action in actions] == [
        ("Taking", True),
        ("Being_located", None),
    ]


def test_a_constant_of_the_entry_is_a_filler_with_no_head(write_domain):
    mink = mink_py.load(dictionary=write_domain(r"kill : S/NP : \x. Switch(Device=x, State=off)"))
    assert mink("kill the lights").actions[0]["roles"]["State"] == {"text": "off", "head": None}


@pytest.mark.parametrize(
    "text", ["bring the zorp to the hall", "zorp the mug", "bring the mug zorp", "zorp bring it"]
)
def test_strict_refuses_a_command_and_names_its_unknown_word(text):
    analysis = mink_py.load(dictionary="robot", strict=True)(text)
    assert (analysis.type, analysis.actions) == ("unclassified", [])
    assert analysis.reason == "no dictionary has an entry for 'zorp'"
