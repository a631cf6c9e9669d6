import pytest

import mink_py

NAMES = {"area": ["Kitchen"], "light": ["Desk Lamp"], "fan": ["Ceiling Fan"]}


@pytest.fixture(scope="module")
def home():
    return mink_py.load(dictionary="home-assistant", lists=NAMES)


@pytest.mark.parametrize(
    ("text", "predicate", "negated", "roles"),
    [
        ("turn on the desk lamp", "turn-on", False, [("subject", None), ("object", 5)]),
        (
            "don't turn the kitchen lights off",
            "turn-off",
            True,
            [("subject", None), ("modifier", 5), ("object", 6)],
        ),
        ("set the desk lamp to 20 percent", "set", False, [("subject", None), ("object", 4), ("to", 7)]),
        ("make the desk lamp red", "make", False, [("subject", None), ("object", 4), ("complement", 5)]),
        ("did you stop the ceiling fan", "stop", False, [("subject", 2), ("object", 6)]),
        (
            "turn on the desk lamp and the ceiling fan",
            "turn-on",
            False,
            [("subject", None), ("object", 5), ("object", 9)],
        ),
    ],
)
def test_an_intent_is_a_fact_with_its_particle_and_its_roles(home, text, predicate, negated, roles):
    (fact,) = home(text).facts
    assert (fact["predicate"], fact["negated"]) == (predicate, negated)
    assert [(each["role"], each["id"]) for each in fact["roles"]] == roles
