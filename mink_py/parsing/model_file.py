"""The model file: a ZIP archive of JSON and arrays of little-endian integers. Reading runs no code.

Its members:

    model.json          format, version, lookahead, the tags and labels, each classifier's templates and
                        scale, the closers' thresholds, and `about`: the licence, data and settings
    words.json          the lexicon
    habits.i32          nine numbers for each word
    lemmas.json         for each tag, the lemmas seen and the endings learned
    NAME.slots.u32      a classifier's hash table
    NAME.weights.i8     its rows of weights; scores are sums of integers, and so the same on every machine

That is version 2. Version 1 has no corrector, no thresholds and seven numbers a word.
"""

import json
import sys
import zipfile
from array import array
from pathlib import Path
from typing import Any, BinaryIO

from mink_py.files.envelope import Envelope
from mink_py.parsing.classifier import Classifier, untrained
from mink_py.parsing.known_words import HABITS, KnownWords
from mink_py.parsing.lemmatizer import Lemmatizer
from mink_py.parsing.model import UPOS, Classifiers, ParserModel, Tag, Thresholds, class_counts

SHIPPED = Path(__file__).with_name("english.model")
ENVELOPE = Envelope(
    "mink-parser",
    2,
    "parser model",
    "Make a model with `mink train`, or leave the option out to use the one that comes with Mink.",
)
_VERSION_1_HABITS = 7
_VERSION_1_THRESHOLDS = Thresholds(sure=-0.5, doubtful=-5.5, late=-0.8)


def read_model(path: Path) -> ParserModel:
    with ENVELOPE.open(path) as (header, archive):
        return _model(header, archive)


def write_model(model: ParserModel, file: BinaryIO) -> None:
    classifiers = model.classifiers._asdict()
    header = {
        "about": model.about,
        "lookahead": model.lookahead,
        "tags": model.tags,
        "labels": model.labels,
        "thresholds": model.thresholds._asdict(),
        "classifiers": {
            name: {"templates": classifier.templates, "scale": classifier.scale}
            for name, classifier in classifiers.items()
        },
    }
    members = {
        "words.json": json.dumps(model.lexicon.words).encode(),
        "lemmas.json": json.dumps([(each.seen, each.endings) for each in model.lemmatizers]).encode(),
        "habits.i32": _little_endian("i", bytes(model.lexicon.habits)).tobytes(),
    }
    for name, classifier in classifiers.items():
        members[f"{name}.slots.u32"] = _little_endian("I", bytes(classifier.slots)).tobytes()
        members[f"{name}.weights.i8"] = bytes(classifier.weights)
    ENVELOPE.write(file, header, members)


def _model(header: dict[str, Any], archive: zipfile.ZipFile) -> ParserModel:
    tags = tuple(Tag(upos, str(xpos)) for upos, xpos in header["tags"])
    labels = tuple(map(str, header["labels"]))
    if header["lookahead"] not in (0, 1, 2) or any(tag.upos not in UPOS for tag in tags):
        raise ValueError("its lookahead or its tags are not valid")
    is_version_1 = header["version"] < 2
    classifiers = [
        untrained([], count)
        if is_version_1 and name == "corrector"
        else _classifier(name, count, header, archive)
        for name, count in zip(Classifiers._fields, class_counts(len(tags), len(labels)), strict=True)
    ]
    thresholds = _VERSION_1_THRESHOLDS if is_version_1 else Thresholds(**header["thresholds"])
    if not all(abs(odds) < 1000 for odds in thresholds):
        raise ValueError("its thresholds are not valid")
    if not all(classifier.scale > 0 for classifier in classifiers):
        raise ValueError("a classifier's scale is not positive")
    lemmatizers = tuple(
        Lemmatizer(_strings(seen), _strings(endings), tag.upos == "PROPN")
        for tag, (seen, endings) in zip(tags, json.loads(archive.read("lemmas.json")), strict=True)
    )
    habits = _little_endian("i", archive.read("habits.i32"))
    lexicon = KnownWords(
        json.loads(archive.read("words.json")), _widened(habits) if is_version_1 else habits, len(tags)
    )
    lookahead, about = int(header["lookahead"]), dict(header["about"])
    return ParserModel(
        lookahead, tags, labels, lexicon, lemmatizers, Classifiers(*classifiers), about, thresholds
    )


def _classifier(name: str, classes: int, header: dict[str, Any], archive: zipfile.ZipFile) -> Classifier:
    return Classifier(
        header["classifiers"][name]["templates"],
        classes,
        _little_endian("I", archive.read(f"{name}.slots.u32")),
        array("b", archive.read(f"{name}.weights.i8")),
        float(header["classifiers"][name]["scale"]),
    )


def _widened(habits: "array[int]") -> "array[int]":
    """Version 1 has only the first habits of each word. The others are 0, for unknown."""
    wide = array("i", [0]) * (len(habits) // _VERSION_1_HABITS * len(HABITS))
    for habit in range(_VERSION_1_HABITS):
        wide[habit :: len(HABITS)] = habits[habit::_VERSION_1_HABITS]
    return wide


def _strings(table: dict[str, Any]) -> dict[str, str]:
    if not set(map(type, table.values())) <= {str}:
        raise ValueError("a lemma is not text")
    return table


def _little_endian(typecode: str, content: bytes) -> "array[int]":
    numbers = array(typecode, content)
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
