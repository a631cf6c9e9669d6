"""Multinomial logistic regression over named features. Predicting needs nothing but the weights."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from mink_py.parsing.tree import Tree
from mink_py.semantics.fallback.features import features_of
from mink_py.semantics.reader.statements import UNCLASSIFIED

# Weights are whole numbers, so that every platform adds them alike.
UNIT = 100
# The feature of an utterance whose shape no dictionary accepts. A missing word says nothing of the
# type, but this does: it is then seldom a command.
SHAPELESS = "shapeless"
LEAST_CONFIDENCE = 0.5
# A robot that asks again is better than one that acts on a question.
LEAST_CONFIDENCE_IN_COMMAND = 0.7


class Answer(NamedTuple):
    type: str
    confidence: float


@dataclass(frozen=True)
class TypeClassifier:
    """One of its `types` is "unclassified": the class of fragments."""

    types: list[str]
    biases: list[int]
    weights: dict[str, list[int]]
    verbs: dict[str, int]
    about: dict[str, Any]

    def classify(self, tree: Tree, *, shapeless: bool = False) -> Answer | None:
        """The likeliest type, unless that is a fragment or is not likely enough."""
        if not (features := features_of(tree, self.verbs)):
            return None
        scores = self.scores([*features, SHAPELESS] if shapeless else features)
        best = max(scores)
        type = self.types[scores.index(best)]
        confidence = 1 / sum(math.exp((score - best) / UNIT) for score in scores)
        least = LEAST_CONFIDENCE_IN_COMMAND if type == "command" else LEAST_CONFIDENCE
        if type == UNCLASSIFIED or confidence < least:
            return None
        return Answer(type, min(round(confidence, 3), 0.999))

    def scores(self, features: list[str]) -> list[int]:
        """Each type's log-probability, in UNITs and up to a constant."""
        rows = filter(None, map(self.weights.get, features))
        return list(map(sum, zip(self.biases, *rows, strict=True)))
