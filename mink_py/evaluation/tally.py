"""Precision, recall and F of things that are found, such as roles and brackets."""

from collections import Counter
from dataclasses import dataclass
from typing import Any


@dataclass
class Tally:
    right: int = 0
    found: int = 0
    expected: int = 0

    def add(self, found: Counter[Any], expected: Counter[Any]) -> None:
        self.right += (found & expected).total()
        self.found += found.total()
        self.expected += expected.total()

    @property
    def precision(self) -> float:
        return self.right / (self.found or 1)

    @property
    def recall(self) -> float:
        return self.right / (self.expected or 1)

    @property
    def f(self) -> float:
        return 2 * self.right / (self.found + self.expected or 1)

    def to_dict(self) -> dict[str, float]:
        return {
            "precision": round(self.precision, 4),
            "recall": round(self.recall, 4),
            "f": round(self.f, 4),
            "support": self.expected,
        }
