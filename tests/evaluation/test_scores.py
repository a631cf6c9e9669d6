import numpy as np
import pytest
from sklearn.metrics import f1_score

from mink_py.errors import MinkError
from mink_py.evaluation.scores import score_types

NONE = "unclassified"


def test_abstaining_costs_recall_and_fragments_are_counted_apart():
    scores = score_types(["a", "a", "a", "a", "b", NONE], ["a", "a", "b", NONE, "b", "a"])
    assert [each.value for each in scores.types["a"][:3]] == pytest.approx([1, 0.5, 2 / 3])
    assert [each.value for each in scores.types["b"][:3]] == pytest.approx([0.5, 1, 2 / 3])
    assert (scores.macro.support, scores.coverage) == (5, 0.8)
    assert scores.confusion[NONE] == {"a": 1, "b": 0, NONE: 0}


def test_a_type_that_no_label_has_is_an_error_but_not_a_row():
    scores = score_types(["a", "a"], ["a", "b"])
    assert (list(scores.types), scores.macro.f.value) == (["a"], pytest.approx(2 / 3))


def test_the_interval_is_that_of_resampling_the_utterances():
    random = np.random.default_rng(1)
    expected = random.choice(3, 300, p=[0.7, 0.2, 0.1])
    found = np.where(random.random(300) < 0.8, expected, random.choice(3, 300))
    draws = random.integers(300, size=(400, 300))
    interval = np.percentile(
        [f1_score(expected[at], found[at], average="macro") for at in draws], [2.5, 97.5]
    )
    scores = score_types(expected.astype(str).tolist(), found.astype(str).tolist())
    assert scores.macro.f[1:] == pytest.approx(interval, abs=0.015)


@pytest.mark.parametrize(
    ("found", "count", "precision", "f"),
    [
        ("ab", 10, "1.000 (0.72–1.00)", "1.000 (0.84–1.00)"),
        ("ba", 10, "0.000 (0.00–0.28)", "0.000 (0.00–0.28)"),
        ([NONE, NONE], 10, "0.000 (0.00–1.00)", "0.000 (0.00–0.43)"),
        ("ab", 2000, "1.000 (0.998–1.000)", "1.000 (0.999–1.000)"),
    ],
)
def test_an_interval_has_a_width_where_all_answers_are_alike(found, count, precision, f):
    scores = score_types(["a", "b"] * count, list(found) * count)
    for each in (scores.types["a"], scores.macro):
        assert (str(each.precision), str(each.f)) == (precision, f)


def test_fragments_alone_cannot_be_scored():
    with pytest.raises(MinkError, match="nothing to score"):
        score_types([NONE], [NONE])
