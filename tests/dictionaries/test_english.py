import csv
from pathlib import Path

import pytest

with (Path(__file__).parents[2] / "corpora" / "utterances.tsv").open(encoding="utf-8") as file:
    CASES = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize(("text", "type"), [(case["text"], case["type"]) for case in CASES])
def test_the_kinds_that_other_tools_get_wrong(mink, text, type):
    assert mink(text).type == type


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("i'm not very hungry", "not(very(hungry(I)))"),
        ("never open that door", "never(open(you, that(door)))"),
        ("don't touch the red box", "not(touch(you, the(red(box))))"),
        ("she took my keys", "past(take(she, of(plural(key), I)))"),
        ("you should leave", "should(leave(you))"),
        ("we can't stay", "not(can(stay(we)))"),
        ("she wants to leave", "want(she, leave(she))"),
        ("who took the blue box", "report(past(take(which(person), the(blue(box)))))"),
        ("you locked the door didn't you", "report(past(lock(you, the(door))))"),
        ("what did you see", "report(past(see(you, which(thing))))"),
        ("where's my phone", "report(be(of(phone, I), which(place)))"),
        ("the zorblat is under the flimp", "be(the(zorblat), under(the(flimp)))"),
    ],
)
def test_meanings_keep_negation_tense_modality_and_what_is_asked(mink, text, meaning):
    assert mink(text).meaning == meaning


@pytest.mark.parametrize(
    ("text", "type"),
    [
        ("do it", "command"),
        ("nor is it cheap", "statement"),
        ("this isn't it", "statement"),
        ("the box is on the right", "statement"),
        ("you can't lift it can you", "question"),
        ("what about the kitchen", "question"),
        ("The blue one?", "question"),
        ("it's not broken is it", "question"),
        ("robot where are you", "question"),
        ("excuse me do you have the time", "question"),
        ("will smith is an actor", "statement"),
        ("somebody call a doctor", "command"),
        ("Figure 3", "unclassified"),
        ("remember", "unclassified"),
        ("see it works", "statement"),
        ("know your audience", "command"),
        ("you have practice on monday", "statement"),
        ("“Don't move,” she said.", "statement"),
    ],
)
def test_near_misses_keep_their_type(mink, text, type):
    assert mink(text).type == type
