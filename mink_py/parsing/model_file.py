"""The model file: a ZIP archive of JSON and arrays of little-endian integers. Reading runs no code."""

import json
import sys
import zipfile
from array import array
from pathlib import Path
from typing import Any, BinaryIO

from mink_py.archives import DAMAGE, unpacked_bytes, write_archive
from mink_py.errors import MinkError
from mink_py.parsing.classifier import Classifier
from mink_py.parsing.lemmatizer import Lemmatizer
from mink_py.parsing.lexicon import Lexicon
from mink_py.parsing.model import UPOS, Classifiers, Model, Tag

FORMAT = "mink-parser"
VERSION = 1
SHIPPED = Path(__file__).with_name("english.model")

_MAX_UNPACKED_BYTES = 500_000_000
_REMEDY = "Make a model with `mink train`, or leave the option out to use the one that comes with Mink."


def write_model(model: Model, file: BinaryIO) -> None:
    """The same model gives the same bytes."""
    write_archive(file, _members(model))


def read_model(path: Path) -> Model:
    try:
        file = path.open("rb")
    except OSError as error:
        raise MinkError(f"{path}: cannot read the model: {error.strerror}. {_REMEDY}") from error
    with file:
        foreign = MinkError(f"{path}: not a Mink parser model. {_REMEDY}")
        if file.read(2) != b"PK":
            raise foreign
        try:
            archive = zipfile.ZipFile(file)
            if unpacked_bytes(archive) > _MAX_UNPACKED_BYTES:
                raise ValueError(f"it unpacks to more than {_MAX_UNPACKED_BYTES:,} bytes")
            header = json.loads(archive.read("model.json")) if "model.json" in archive.namelist() else None
            if not isinstance(header, dict) or header.get("format") != FORMAT:
                raise foreign
            if header["version"] > VERSION:
                raise MinkError(
                    f"{path}: the model has format version {header['version']}, and this Mink reads "
                    f"up to {VERSION}. Upgrade Mink, or train the model again with `mink train`."
                )
            return _model(header, archive)
        except DAMAGE as error:
            raise MinkError(f"{path}: the model is damaged ({error}). {_REMEDY}") from error


def _members(model: Model) -> dict[str, bytes]:
    classifiers = model.classifiers._asdict()
    header = {
        "format": FORMAT,
        "version": VERSION,
        "about": model.about,
        "lookahead": model.lookahead,
        "tags": model.tags,
        "labels": model.labels,
        "classifiers": {
            name: {"templates": classifier.templates, "scale": classifier.scale}
            for name, classifier in classifiers.items()
        },
    }
    members = {
        "model.json": json.dumps(header, indent=1).encode(),
        "words.json": json.dumps(model.lexicon.words).encode(),
        "lemmas.json": json.dumps([(each.seen, each.endings) for each in model.lemmatizers]).encode(),
        "habits.i32": _little_endian("i", bytes(model.lexicon.habits)).tobytes(),
    }
    for name, classifier in classifiers.items():
        members[f"{name}.slots.u32"] = _little_endian("I", bytes(classifier.slots)).tobytes()
        members[f"{name}.weights.i8"] = bytes(classifier.weights)
    return members


def _model(header: dict[str, Any], archive: zipfile.ZipFile) -> Model:
    tags = tuple(Tag(upos, str(xpos)) for upos, xpos in header["tags"])
    labels = tuple(map(str, header["labels"]))
    if header["lookahead"] not in (0, 1, 2) or any(tag.upos not in UPOS for tag in tags):
        raise ValueError("its lookahead or its tags are not valid")
    classes = (len(tags), len(tags), 4, len(labels), 2, 2)
    classifiers = [
        Classifier(
            header["classifiers"][name]["templates"],
            count,
            _little_endian("I", archive.read(f"{name}.slots.u32")),
            array("b", archive.read(f"{name}.weights.i8")),
            float(header["classifiers"][name]["scale"]),
        )
        for name, count in zip(Classifiers._fields, classes, strict=True)
    ]
    if not all(classifier.scale > 0 for classifier in classifiers):
        raise ValueError("a classifier's scale is not positive")
    lemmatizers = tuple(
        Lemmatizer(_strings(seen), _strings(endings), tag.upos == "PROPN")
        for tag, (seen, endings) in zip(tags, json.loads(archive.read("lemmas.json")), strict=True)
    )
    habits = _little_endian("i", archive.read("habits.i32"))
    lexicon = Lexicon(json.loads(archive.read("words.json")), habits, len(tags))
    lookahead, about = int(header["lookahead"]), dict(header["about"])
    return Model(lookahead, tags, labels, lexicon, lemmatizers, Classifiers(*classifiers), about)


def _strings(table: dict[str, Any]) -> dict[str, str]:
    if not set(map(type, table.values())) <= {str}:
        raise ValueError("a lemma is not text")
    return table


def _little_endian(typecode: str, content: bytes) -> "array[int]":
    numbers = array(typecode, content)
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
