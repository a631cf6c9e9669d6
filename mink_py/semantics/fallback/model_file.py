"""The classifier's file: one JSON object, gzipped. Reading it runs no code."""

from dataclasses import asdict
from pathlib import Path
from typing import Any, BinaryIO

from mink_py.files.envelope import Envelope
from mink_py.semantics.fallback.classifier import TypeClassifier

SHIPPED = Path(__file__).with_name("english.fallback")
ENVELOPE = Envelope(
    "mink-fallback",
    1,
    "fallback classifier",
    "Make one with `mink train-fallback`, or use --fallback for the one that comes with Mink.",
    largest=100_000_000,
)
_LARGEST_WEIGHT = 2**31


def write_classifier(classifier: TypeClassifier, file: BinaryIO) -> None:
    ENVELOPE.write(file, asdict(classifier), {})


def read_classifier(path: Path = SHIPPED) -> TypeClassifier:
    with ENVELOPE.open(path) as (record, _):
        return _checked(record)


def _checked(record: dict[str, Any]) -> TypeClassifier:
    types, biases, weights = list(record["types"]), record["biases"], dict(record["weights"])
    if len(set(types)) < max(len(types), 2) or not all(each and each.isprintable() for each in types):
        raise ValueError("its types are not valid")
    for row in (biases, *weights.values()):
        if len(row) != len(types) or not all(
            type(each) is int and abs(each) < _LARGEST_WEIGHT for each in row
        ):
            raise ValueError("its weights do not fit its types")
    return TypeClassifier(types, biases, weights, dict(record["verbs"]), dict(record["about"]))
