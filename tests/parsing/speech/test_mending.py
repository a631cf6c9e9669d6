"""In corpora/slips.tsv, `meant` is "=" where the text has no slip, and "-" where nothing is left."""

import csv
import pickle
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mink_py
from mink_py.parsing.aside.sieve import heard_words
from mink_py.parsing.parser import shipped_parser
from mink_py.parsing.speech.mending import tree_of_kept_words
from mink_py.parsing.speech.openings import WAKE_WORDS
from mink_py.parsing.tokenizer import tokenize

with (Path(__file__).parents[3] / "corpora" / "slips.tsv").open(encoding="utf-8") as file:
    CASES = [(case["text"], case["meant"]) for case in csv.DictReader(file, delimiter="\t")]
PIECES = """
    turn on|off|the|lamp|red|five|minutes|to|it|open|is|no|I mean|sorry|wait|actually|never mind|make that|
    uh|,|.|?|hey|alexa|its|lets|[unk]|and|not|don't|a|-|ki-|I|scratch that|please|instead
    """
JUMBLES = st.lists(st.sampled_from([each.strip() for each in PIECES.split("|")]), min_size=1, max_size=12)


def kept_words(text):
    return [form.lower() for form in tree_of_kept_words(shipped_parser(), tokenize(text)).forms]


def streamed(mink, text):
    stream = mink.stream()
    return stream.feed(text) + stream.end()


@pytest.mark.parametrize(("text", "meant"), CASES)
def test_the_words_that_are_left_are_those_that_were_meant(text, meant):
    assert kept_words(text) == tokenize({"=": text, "-": ""}.get(meant, meant).lower())


@pytest.mark.parametrize("options", [{}, {"dictionary": "robot", "strict": True}, {"dictionary": "minimal"}])
def test_any_set_gives_the_meaning_of_the_plain_utterance(options):
    mink = mink_py.load(**options)
    for text, meant in CASES:
        if meant not in "=-" and text.islower() and WAKE_WORDS.union(["hey"]).isdisjoint(text.split()):
            assert mink(text).meaning == mink(meant).meaning, text


def test_a_stream_agrees_and_keeps_its_final_categories(mink):
    for text, _ in [*CASES, ("bring the red mug from the top shelf to me never mind", "-")]:
        events = streamed(mink, text)
        assert events[-1].analysis.to_dict() == mink(text).to_dict()
        finals = [(event.id, event.category) for event in events if event.event == "category" and event.final]
        assert sorted(finals) == [(token.id, token.category) for token in mink(text).tokens], text


def test_each_word_says_why_it_was_set_aside(mink):
    analysis = mink("Ana: uh take take the red <sil> I mean the blue box")
    assert list(analysis.set_aside.values()) == [
        *["label"] * 2,
        *["filler", "repetition", "corrected", "corrected", "noise", "editing", "editing"],
    ]


def test_a_wake_word_is_a_vocative_where_the_set_has_one_and_else_is_set_aside(mink):
    assert mink("robot is the door open").meaning == "report(address(robot, open(the(door))))"
    assert mink("Hey Jarvis, get it").meaning == "address(jarvis, get(you, it))"
    analysis = mink_py.load(dictionary="minimal")("hey jarvis get it")
    assert (analysis.meaning, analysis.set_aside) == ("get(you, it)", {1: "wake word", 2: "wake word"})


def test_ids_are_those_of_the_words_as_spoken(mink):
    [fact] = mink("open the door no close").facts
    assert (fact["id"], fact["predicate"], fact["roles"][-1]) == (5, "close", {"role": "object", "id": 3})


def test_a_corrected_number_keeps_its_unit(mink):
    assert mink("wait five minutes no ten").quantities == [{"span": [3, 5], "kind": "duration", "value": 600}]


def test_another_parsers_tree_is_corrected_too(mink):
    tree = shipped_parser().parse(tokenize("open the door I mean the window"))
    analysis = mink.analyze_tree(tree)
    assert analysis.meaning == "open(you, the(window))"
    assert [token.head for token in analysis.tokens] == tree.heads


def test_a_repeated_word_hangs_from_its_copy(mink):
    token = mink("open the the door").tokens[1]
    assert (token.upos, token.head, token.deprel) == ("DET", 3, "reparandum")


def test_what_was_taken_back_can_be_recovered(mink):
    analysis = mink("open the door no the window never mind")
    assert (analysis.type, analysis.reason, analysis.facts) == (
        "unclassified",
        "the speaker took it back",
        [],
    )
    order = mink_py.load(dictionary="robot")(analysis.text)
    for each in (order, pickle.loads(pickle.dumps(order))):
        assert [(one["why"], one["spans"]) for one in each.withheld] == [
            ("cancelled", {"Container_portal": [5, 6]})
        ]


@given(JUMBLES)
def test_any_jumble_is_one_tree_over_all_its_words(mink, pieces):
    text = " ".join(pieces)
    analysis = mink(text)
    assert [token.form for token in analysis.tokens] == tokenize(text)
    heads = [0, *(token.head for token in analysis.tokens)]
    assert heads.count(0) == 2
    for word in range(len(heads)):
        for _ in heads:
            word = heads[word]
        assert word == 0
    assert analysis.workings is not None
    assert streamed(mink, text)[-1].analysis.to_dict() == analysis.to_dict()


@given(JUMBLES)
def test_a_prohibition_never_becomes_an_order(pieces):
    text = "don't open the door " + " ".join(pieces)
    kept = kept_words(text)
    is_withdrawn = "never mind" in text or "scratch that" in text or "not" in heard_words(tokenize(text))
    assert is_withdrawn or not {"n't", "not", "no", "never"}.isdisjoint(kept)
