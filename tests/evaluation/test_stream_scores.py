from types import SimpleNamespace

from mink_py.evaluation.stream import StreamScores
from mink_py.events import ArcEvent, CategoryEvent, GuessEvent, UtteranceEvent


def verdict(heard, type):
    return UtteranceEvent(heard, SimpleNamespace(type=type, source=None if type is None else "dictionary"))


def test_lateness_and_overhead_are_counted_in_words_though_a_word_be_two_tokens():
    scores = StreamScores()
    early = [
        GuessEvent(1, "question"),
        ArcEvent(2, 1, 2, "advmod"),
        GuessEvent(2, "command"),
        ArcEvent(3, 3, 2, "advmod"),  # replaces an arc; tokens 2 and 3 are words 1 and 2
        CategoryEvent(3, 1, "S/S", False),
        CategoryEvent(3, 2, "NP", False),
    ]
    late = [ArcEvent(4, 0, 3, "root"), CategoryEvent(4, 1, "S/S", True), CategoryEvent(4, 2, "S/S", True)]
    scores.add(["don't", "get", "it", "now"], early, [*late, verdict(4, "command")])
    found = scores.to_dict()
    assert found["words_late"] == {
        "arc": {"count": 2, "mean": 1.5, "median": 1.5, "at_end": 0.5},
        "category": {"count": 2, "mean": 3, "median": 3, "at_end": 1},
        "guess": {"count": 1, "mean": 2, "median": 2, "at_end": 0},
    }
    assert found["edit_overhead"] == {"all": 3 / 9, "arc": 1 / 3, "category": 1 / 4, "guess": 1 / 2}
    assert [tenth["macro"] for tenth in found["guess_by_tenth"]] == [0, 0, 1, 1, 1, 1, 1, 1, 1, 1]


def test_the_early_guess_is_averaged_over_types_and_gets_no_help_from_the_verdict():
    scores = StreamScores()
    for heard in (1, 2, 3, 4):
        scores.add(["a"] * 5, [GuessEvent(heard, "statement")], [verdict(5, "statement")])
    scores.add(["go"], [], [GuessEvent(1, "command"), verdict(1, "command")])
    scores.add(["hm"], [GuessEvent(1, "command")], [verdict(1, None)])
    assert scores.to_dict()["guess_after_three_words"] == {
        "macro": 0.375,
        "micro": 0.6,
        "types": {"command": 0, "statement": 0.75},
    }
