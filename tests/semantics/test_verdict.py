import pytest

import mink_py

NOUNS = "I, you, it : NP : $word\n"
DOMAIN = r"""type command
extends english
class number < noun
$digits < number
$digits : NP/NP : \x. $word(x)
minute, radio < noun
wait < action
  + Time = "for" NP
play < action
  + Track = number
"""


@pytest.fixture
def flat(write_set):
    folder = write_set(
        command=f"type command\n{NOUNS}get : S/NP : \\o. get(you, o)",
        question=f"type question\n{NOUNS}did : S/S : \\x. report(x)\nget : S\\NP/NP : \\o s. get(s, o)",
        statement=f"type statement\n{NOUNS}got : S\\NP/NP : \\o s. get+PST(s, o)",
    )
    return mink_py.load(dictionary=folder)


def test_a_listed_form_stops_another_dictionarys_lemma(flat):
    assert flat("I got it").readings == {"command": None, "question": None, "statement": "get+PST(i, it)"}
    assert flat("did you get it").type == "question"


@pytest.mark.parametrize("text", ["got it", "gets it", "getting it"])
def test_an_inflected_verb_is_no_command(flat, text):
    assert flat(text).type == "unclassified"


def test_one_types_repair_does_not_make_another_convert(write_set):
    greeting = (
        'type greeting\nextends english/words.mink\ngood morning : S : greet\naccept words "good" "morning"'
    )
    mink = mink_py.load(dictionary=write_set(command=DOMAIN, greeting=greeting))
    assert mink("good morning").type == "greeting"


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("play 12", "play(Agent=you, Track=12)"),
        ("wait for 90 minutes", "wait(Agent=you, Time=for(90(plural(minute))))"),
        ("play 12b", "no dictionary has an entry for '12b'"),
        ("play the radio", "the words around 'play' fit none of its frames in the command dictionary"),
    ],
)
def test_strict_takes_listed_digits_and_says_when_no_frame_fits(write_set, text, outcome):
    analysis = mink_py.load(dictionary=write_set(command=DOMAIN), strict=True)(text)
    assert (analysis.meaning or analysis.reason) == outcome
