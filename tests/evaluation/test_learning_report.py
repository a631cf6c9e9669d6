"""The cross-validated report on a set of examples."""

import io
import json

import pytest

from mink_py.evaluation.learning import reports
from mink_py.evaluation.learning.contradictions import find_contradictions, words_of
from mink_py.evaluation.learning.predictions import Prediction
from mink_py.evaluation.learning.scoring import Answered, score_attempts
from mink_py.evaluation.learning.validation import assign_folds, cross_validate
from mink_py.formats.annotated import read_annotated


def corpus_of(*rows):
    file = io.BytesIO("\n".join(["intent|text", *rows]).encode())
    file.name = "a.csv"
    return read_annotated([file])


def by_first_word(corpus):
    known = {each.text.split()[0]: each.intent for each in corpus.utterances}
    return lambda text: Prediction(known.get(text.split()[0]), why="unsure")


def test_no_example_is_tried_on_what_was_learned_from_it_or_a_copy():
    corpus = corpus_of(*(f"go|{text}" for n in range(10) for text in (f"go {n}", f"Go {n}!")), "stop|halt")
    tried = []

    def learn(part):
        seen = {words_of(each.text) for each in part.utterances}
        assert ("halt",) in seen
        return lambda text: tried.append(text) or Prediction("go" if words_of(text) in seen else None)

    report = cross_validate(corpus, learn)
    assert sorted(tried) == sorted(each.text for each in corpus.utterances[:20])
    assert (report.examples, report.folds, report.scores.accuracy.value) == (21, 5, 0)
    assert len(cross_validate(corpus, learn, rounds=1).scores.attempts) == 4


def test_each_intent_is_spread_evenly_in_any_order():
    examples = corpus_of(*(f"{name}|{name} {n}" for name in "ab" for n in range(5))).utterances
    folds = assign_folds(examples, 5)
    assert sorted(folds[:5]) == sorted(folds[5:]) == [0, 1, 2, 3, 4]
    assert assign_folds(examples[::-1], 5) == folds[::-1]


def test_a_slot_needs_its_name_and_both_ends_and_silence_suits_what_is_out_of_scope():
    corpus = corpus_of(*["go|to [New York](city)"] * 4, "out_of_scope|moo", "out_of_scope|baa")
    found = [
        *(Prediction("go", (slot,)) for slot in [("city", 3, 11), ("city", 3, 6), ("state", 3, 11)]),
        *(Prediction(None), Prediction(None), Prediction("go")),
    ]
    scores = score_attempts(map(Answered, corpus.utterances, found))
    assert (scores.accuracy.value, scores.exact.value) == (4 / 6, 2 / 6)
    assert scores.all_slots.to_dict() == {"precision": 0.3333, "recall": 0.25, "f": 0.2857, "support": 4}
    assert (scores.slots["city"].precision, scores.intents["go"].precision) == (0.5, 0.75)
    assert list(scores.confusions) == [("go", None), ("out_of_scope", "go")]


@pytest.mark.parametrize(
    ("first", "second", "found"),
    [
        ("yes|OK then.", "bye|ok then", [("intent", "ok then")]),
        ("go|fly to [Rome](city)", "go|drive to Rome", [("slot", "rome")]),
        ("go|fly to [Rome](city)", "go|drive to [Rome](state)", [("slot", "rome")]),
        ("go|at [the pub](place)", "go|stay at the [pub](place)", [("slot", "the pub")]),
        ("go|to [Rome](goal)", "go|from [Rome](source)", []),
        ("go|to [York](city)", "go|to [York Minster](place)", []),
        ("go|to [Rome](city)", "chat|I went to Rome", []),
        ("go|at [3](hour)[pm](half)", "go|at [3](hour)[pm](half)", []),
    ],
)
def test_contradictions(first, second, found):
    assert [each[:2] for each in find_contradictions(corpus_of(first, second).utterances)] == found


def test_the_report_says_what_is_confused_and_what_to_add():
    rows = [f"go|go to [\x1b{n}](place)" for n in range(10)]
    report = cross_validate(corpus_of(*rows, "stop|halt", "stop|cease", "go|go to \x1b0"), by_first_word)
    text = reports.as_text(report)
    assert "\x1b" not in text
    assert "  2 of stop → no intent (withheld: 2 unsure)\n    a.csv:12: halt\n" in text
    assert '  "\\x1b 0" is marked in 2 ways\n    a.csv:2: go: go to [\\x1b0](place)\n    a.csv:14: ' in text
    assert text.partition("What to add next\n")[2].splitlines() == [
        "  intent stop: 2 of 2 got no intent, and have words that no other example has (halt, cease); "
        "add the other words that people use for it; "
        "it has 2 of the 10 or more wordings that an intent needs",
        "  slot place: 10 of its 10 fillers come only once; add a lookup list for it",
    ]
    record = json.loads(json.dumps(reports.as_record(report)))
    assert (record["intent_accuracy"]["share"], record["intents"]["stop"]["recall"]) == (0.8462, 0)
    assert [side[0]["line"] for side in record["contradictions"][0]["sides"]] == [2, 14]


def test_one_example_of_each_intent_gives_advice_and_no_score():
    text = reports.as_text(cross_validate(corpus_of("go|onward", "stop|halt"), by_first_word))
    assert text.startswith("Nothing could be cross-validated")
    assert "intent go: it has 1 of the 10" in text


def test_names_that_differ_only_in_their_spelling_are_pointed_out_first():
    report = cross_validate(corpus_of("go|onward", "Go.|forward", "go|ahead"), by_first_word)
    assert report.next_steps[0] == (
        "intent",
        "Go.",
        1,
        "it is learned apart from go; if they are one, spell them alike",
    )
