import numpy as np
import pytest
from scipy.special import expit, softmax

from mink_py.semantics.fallback.classifier import TypeClassifier
from mink_py.training.fallback.fitting import Case, calibrate, fit, fit_reliability


def test_calibration_finds_how_overconfident_the_scores_are():
    random = np.random.default_rng(0)
    true = random.normal(scale=2, size=(4000, 3))
    answers = [random.choice(3, p=row) for row in softmax(true, axis=1)]
    assert calibrate(true * 2, answers).factor == pytest.approx(0.5, abs=0.03)
    shifts = calibrate(true + np.array([1, 0, 0]), answers, shift=True).shifts
    assert shifts[0] - shifts[1] == pytest.approx(-1, abs=0.1)


def test_a_few_easy_cases_do_not_make_for_certainty():
    factor = calibrate([np.array([2.0, 0.0])] * 8, [0] * 8).factor
    assert softmax([2 * factor, 0])[0] == pytest.approx(0.9, abs=0.001)


def test_what_the_base_knows_carries_over_to_features_that_no_case_has():
    weights = {"is": [300, 0], "was": [300, 0], "go": [0, 300], "run": [0, 300]}
    base = TypeClassifier(["question", "command"], [0, 0], weights, {}, {})
    fitted = fit([Case(["is"], "ask"), Case(["go"], "order")], freedom=1, base=base)
    assert [fitted.types[fitted.scores(Case([word], "")).argmax()] for word in ("was", "run")] == [
        "ask",
        "order",
    ]


def test_reliability_finds_the_ceiling_that_no_answer_passes():
    random = np.random.default_rng(0)
    probabilities = expit(random.uniform(0, 9, size=5000))
    reliability = fit_reliability(probabilities, list(random.random(5000) < 0.8 * probabilities))
    assert reliability.confidence(1.0) == pytest.approx(0.8, abs=0.02)
    assert reliability.confidence(0.75) == pytest.approx(0.6, abs=0.04)
