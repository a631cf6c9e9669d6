"""Multinomial logistic regression over named features. Predicting needs nothing but the weights."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mink_py.parsing.tree import Tree
from mink_py.semantics.fallback.features import features_of
from mink_py.semantics.reader.statements import UNCLASSIFIED

# Weights are whole numbers, so that every platform adds them alike.
UNIT = 100
# The feature of an utterance whose shape no dictionary accepts. A missing word says nothing of the
# type, but this does.
SHAPELESS = "shapeless"
LEAST_CONFIDENCE = 0.5


class Answer(NamedTuple):
    type: str
    confidence: float


class Reliability(NamedTuple):
    """How often an answer is right, by the probability that the weights give it.

    This is Platt's scaling under a ceiling, as some utterances look just like those of another type.
    """

    slope: float
    offset: float
    ceiling: float

    def confidence(self, probability: float) -> float:
        """The chance that an answer of this probability is right."""
        log_odds = math.log(probability / max(1 - probability, 1e-9))
        return self.ceiling * (1 + math.tanh((self.slope * log_odds + self.offset) / 2)) / 2


@dataclass(frozen=True)
class TypeClassifier:
    """One of its `types` is "unclassified": the class of fragments."""

    types: list[str]
    biases: list[int]
    weights: dict[str, list[int]]
    verbs: dict[str, int]
    about: dict[str, Any]
    least_confidence: dict[str, float] = field(default_factory=dict)  # where a type needs more than others
    reliability: Reliability | None = None  # of answers on a shapeless utterance

    def classify(self, tree: Tree, *, shapeless: bool = False) -> Answer | None:
        """The likeliest type, unless that is a fragment or is not likely enough."""
        if not (features := features_of(tree, self.verbs)):
            return None
        type, confidence = self.likeliest([*features, SHAPELESS] if shapeless else features)
        if shapeless and self.reliability:
            confidence = self.reliability.confidence(confidence)
        if type == UNCLASSIFIED or confidence < self.least_confidence.get(type, LEAST_CONFIDENCE):
            return None
        return Answer(type, min(round(confidence, 3), 0.999))

    def likeliest(self, features: list[str]) -> Answer:
        """The likeliest class, with the probability that the weights give it."""
        scores = self.scores(features)
        best = max(scores)
        return Answer(
            self.types[scores.index(best)], 1 / sum(math.exp((score - best) / UNIT) for score in scores)
        )

    def scores(self, features: list[str]) -> list[int]:
        """Each type's log-probability, in UNITs and up to a constant."""
        rows = filter(None, map(self.weights.get, features))
        return list(map(sum, zip(self.biases, *rows, strict=True)))
