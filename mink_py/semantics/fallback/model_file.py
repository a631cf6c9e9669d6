"""The classifier's file: one JSON object, gzipped. Reading it runs no code.

Its fields:

    format, version     "mink-fallback", 2. Version 1 lacks `least_confidence` and `reliability`
    types               the classes; "unclassified" is that of fragments
    biases, weights     log-odds in hundredths, one for each type; `weights` has such a row for each feature
    verbs               each bare verb, graded from 1 (seldom a verb) to 4 (nearly always one)
    least_confidence    for a type that needs more than 0.5, how much
    reliability         the slope, offset and ceiling of the last scaling, or null
    about               the licence and the training data
"""

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any, BinaryIO

from mink_py.files.envelope import Envelope
from mink_py.semantics.fallback.classifier import Reliability, TypeClassifier

SHIPPED = Path(__file__).with_name("english.fallback")
ENVELOPE = Envelope(
    "mink-fallback",
    2,
    "fallback classifier",
    "Make one with `mink train-fallback`, or use --fallback for the one that comes with Mink.",
    largest=100_000_000,
)
_LARGEST_WEIGHT = 2**31


def usual_least_confidence(types: Iterable[str]) -> dict[str, float]:
    """What these types need unless their trainer says otherwise, and in files of version 1.

    Those that a robot acts on need more: one that asks again is better than one that acts on a question.
    """
    usual = json.loads(Path(__file__).with_name("least_confidence.json").read_text("utf-8"))
    return {type: usual[type] for type in types if type in usual}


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
    verbs, about = dict(record["verbs"]), dict(record["about"])
    if record["version"] < 2:
        return TypeClassifier(types, biases, weights, verbs, about, usual_least_confidence(types))
    least = dict(record["least_confidence"])
    reliability = None if record["reliability"] is None else Reliability(*record["reliability"])
    if not all(0 <= each <= 1 for each in least.values()) or (reliability and not _is_sound(reliability)):
        raise ValueError("its confidences are not valid")
    return TypeClassifier(types, biases, weights, verbs, about, least, reliability)


def _is_sound(reliability: Reliability) -> bool:
    return 0 <= reliability.slope < 100 and abs(reliability.offset) < 100 and 0 < reliability.ceiling <= 1
