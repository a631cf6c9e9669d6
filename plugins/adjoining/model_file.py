"""The engine's model file: a ZIP archive of JSON and little-endian integers. Reading it runs no code."""

import json
import zipfile
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import numpy as np

from mink_py.archives import DAMAGE, unpacked_bytes, write_archive
from mink_py.errors import MinkError, printable
from mink_py.incremental.beam import features
from mink_py.incremental.beam.choices import Choices, Templates, Weights
from mink_py.incremental.beam.model import Classifiers, Model
from mink_py.incremental.derivations import node_of
from mink_py.incremental.grammar import Grammar
from mink_py.incremental.partial import Adjoin, Link
from mink_py.incremental.trees import Label, label

from . import relations

FORMAT = "mink-adjoining"
VERSION = 1
SHIPPED = Path(__file__).with_name("english.model")

_LARGEST_UNPACKED = 200_000_000
_TYPES = Weights("<u4", "<u2", "u1", "i1")  # type: ignore[arg-type]
_ATOMS = {"spellings": features.SPELLING_ATOMS, "relations": relations.ATOMS}


class EngineModel(NamedTuple):
    parser: Model
    labeller: Choices
    relations: tuple[str, ...]  # the labeller's outcomes
    about: dict[str, Any]  # its licence, training data and settings


def write_model(model: EngineModel, file: BinaryIO) -> None:
    """The same model gives the same bytes."""
    parser = model.parser
    classifiers = {**parser.classifiers._asdict(), "relations": model.labeller}
    documents = {
        "model.json": {"format": FORMAT, "version": VERSION, "about": model.about},
        "grammar.json": _grammar_record(parser.grammar),
        "counts.json": {"tags": parser.tags, "words": parser.words, "sites": parser.sites},
        "deprels.json": model.relations,
    }
    arrays = {}
    for name, choices in classifiers.items():
        documents[f"{name}.json"] = {"templates": choices.templates.templates, "groups": choices.groups}
        for field, numbers, type in zip(Weights._fields, choices.weights, _TYPES, strict=True):
            arrays[f"{name}.{field}"] = numbers.astype(type).tobytes()
    texts = {
        name: json.dumps(document, separators=(",", ":")).encode() for name, document in documents.items()
    }
    write_archive(file, texts | arrays)


def read_model(path: Path) -> EngineModel:
    try:
        with zipfile.ZipFile(path) as archive:
            cause = _refusal(archive)
            if cause is None:
                return _model(archive)
    except (FileNotFoundError, IsADirectoryError, PermissionError) as error:
        cause = f"cannot read the model: {error.strerror}"
    except (*DAMAGE, MinkError) as error:
        cause = f"not a model of the adjoining engine, or a damaged one ({error})"
    remedy = "Make one with `mink train --engine adjoining`, or leave --model out to use the shipped one."
    raise MinkError(printable(f"{path}: {cause}. {remedy}"))


def _refusal(archive: zipfile.ZipFile) -> str | None:
    if unpacked_bytes(archive) > _LARGEST_UNPACKED:
        return f"it unpacks to more than the limit of {_LARGEST_UNPACKED:,} bytes"
    header = json.loads(archive.read("model.json"))
    if header["format"] != FORMAT:
        return "this model is for another engine"
    if header["version"] > VERSION:
        return f"the model has format version {header['version']}, and this Mink reads up to {VERSION}"
    return None


def _model(archive: zipfile.ZipFile) -> EngineModel:
    header, grammar, counts, deprels = (
        json.loads(archive.read(f"{name}.json")) for name in ("model", "grammar", "counts", "deprels")
    )
    classifiers = Classifiers(*(_choices(archive, name) for name in Classifiers._fields))
    parser = Model(_grammar(grammar), counts["tags"], counts["words"], counts["sites"], classifiers)
    labeller = _choices(archive, "relations")
    if labeller.outcomes.max(initial=-1) >= len(deprels):
        raise ValueError("a classifier chooses a relation that has no name")
    return EngineModel(parser, labeller, tuple(map(str, deprels)), dict(header["about"]))


def _choices(archive: zipfile.ZipFile, name: str) -> Choices:
    record = json.loads(archive.read(f"{name}.json"))
    fields = zip(Weights._fields, _TYPES, strict=True)
    weights = Weights(*(np.frombuffer(archive.read(f"{name}.{field}"), type) for field, type in fields))
    return Choices(
        Templates(record["templates"], _ATOMS.get(name, features.ATOMS)), record["groups"], weights
    )


def _grammar_record(grammar: Grammar) -> dict[str, Any]:
    numbers: dict[Label, int] = {}

    def numbered(link: Link | Adjoin) -> tuple[int, str]:
        return numbers.setdefault(link[0], len(numbers)), link[1]

    return {
        "chains": [list(map(numbered, chain)) for chain in grammar.chains],
        "auxiliaries": list(map(numbered, grammar.auxiliaries)),
        "labels": [(each.symbol, each.takes, each.details) for each in numbers],
    }


def _grammar(record: dict[str, Any]) -> Grammar:
    labels = [label(symbol, tuple(takes), tuple(details)) for symbol, takes, details in record["labels"]]
    for each in labels:
        node_of(each)  # refuses what is not a category
    chains = [tuple(Link(labels[number], mark) for number, mark in chain) for chain in record["chains"]]
    return Grammar(chains, [Adjoin(labels[number], mark) for number, mark in record["auxiliaries"]], ())
