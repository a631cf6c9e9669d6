import pytest

import mink_py
from mink_py.authoring.contraries import contraries
from mink_py.authoring.starting import STARTER, new_set
from mink_py.authoring.testing import run_examples
from mink_py.authoring.workspace import Workspace

PLAIN = ["don't turn the lamp on", "did you turn the lamp on"]


@pytest.fixture(scope="module")
def mink():
    return mink_py.load(dictionary=STARTER, lists=STARTER / "lists.json")


@pytest.mark.parametrize(
    ("text", "made"),
    [
        ("Turn the lamp on, please.", PLAIN),
        ("um turn the radio I mean the lamp on", PLAIN),
        ("please turn the lamp on", [*PLAIN, "please don't turn the lamp on"]),
        ("could you please turn the lamp on?", [*PLAIN, "could you please not turn the lamp on"]),
        ("would you mind turning the lamp on", [*PLAIN, "would you mind not turning the lamp on"]),
        ("I want you to turn the lamp on", [*PLAIN, "I want you not to turn the lamp on"]),
        ("don't turn the radio on, turn the lamp on", PLAIN),
        ("hall lamp off please", ["I don't want hall lamp off", "did I ask for hall lamp off"]),
        ("I'd like the lamp off", ["I don't want the lamp off", "did I ask for the lamp off"]),
        (
            "in the hall could you turn the lamp on",
            ["in the hall don't turn the lamp on", "in the hall did you turn the lamp on"],
        ),
        (
            "turn the lamp on and set the volume to two",
            [*PLAIN, "don't set the volume to two", "did you set the volume to two"],
        ),
        (
            "turn on the lamp and the tv",
            ["don't turn on the lamp and the tv", "did you turn on the lamp and the tv"],
        ),
        ("is the lamp on", []),
        ("turn the lamp on tomorrow", []),
    ],
)
def test_an_order_is_denied_and_asked_about_in_good_english(mink, text, made):
    assert contraries(mink(text)) == made


def test_so_is_a_frame():
    assert contraries(mink_py.load(dictionary="robot")("would you mind taking the mug")) == [
        "don't take the mug",
        "did you take the mug",
        "would you mind not taking the mug",
    ]


@pytest.mark.parametrize(
    ("swallowed", "contrary"), [('"don\'t"', "don't mute the radio"), ('"did you"', "did you mute the radio")]
)
def test_a_dictionary_that_acts_on_one_fails_unless_its_examples_say_so(tmp_path, swallowed, contrary):
    new_set(tmp_path)
    with (tmp_path / "words.mink").open("a") as file:
        file.write(f'intent Mute\n  + {swallowed}? "mute"\n  + device = device\n')
    examples = tmp_path / "tests.examples"
    examples.write_text("mute the radio => Mute(device=radio)\n")
    assert [each.failure for each in run_examples(Workspace(tmp_path)).failures] == [
        f'"{contrary}" must do nothing, but it gives Mute(device=radio)'
    ]
    examples.write_text(f"{examples.read_text()}{contrary} => Mute(device=radio)\n")
    assert run_examples(Workspace(tmp_path)).results[0].failure is None
