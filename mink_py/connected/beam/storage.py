"""A beam parser as the members of an archive: JSON and little-endian integers."""

import json
import zipfile
from typing import Any, NamedTuple

import numpy as np

from mink_py.connected.beam import features, relations
from mink_py.connected.beam.choices import AtomTemplates, Choices, Weights
from mink_py.connected.beam.model import BeamClassifiers, BeamModel
from mink_py.connected.derivations import node_of
from mink_py.connected.grammar import Grammar
from mink_py.connected.partial import Adjoin, Link
from mink_py.connected.trees import Label, label

_TYPES = Weights("<u4", "<u2", "u1", "i1")  # type: ignore[arg-type]
_ATOMS = {"spellings": features.SPELLING_ATOMS, "relations": relations.ATOMS}


class BeamWeights(NamedTuple):
    parser: BeamModel
    labeller: Choices
    relations: tuple[str, ...]  # the labeller's outcomes


def members_of(model: BeamWeights) -> dict[str, bytes]:
    parser = model.parser
    classifiers = {**parser.classifiers._asdict(), "relations": model.labeller}
    documents: dict[str, object] = {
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
    return texts | arrays


def weights_in(archive: zipfile.ZipFile) -> BeamWeights:
    grammar, counts, deprels = (
        json.loads(archive.read(f"{name}.json")) for name in ("grammar", "counts", "deprels")
    )
    classifiers = BeamClassifiers(*(_choices(archive, name) for name in BeamClassifiers._fields))
    parser = BeamModel(_grammar(grammar), counts["tags"], counts["words"], counts["sites"], classifiers)
    labeller = _choices(archive, "relations")
    if labeller.outcomes.max(initial=-1) >= len(deprels):
        raise ValueError("a classifier chooses a relation that has no name")
    return BeamWeights(parser, labeller, tuple(map(str, deprels)))


def _choices(archive: zipfile.ZipFile, name: str) -> Choices:
    record = json.loads(archive.read(f"{name}.json"))
    fields = zip(Weights._fields, _TYPES, strict=True)
    weights = Weights(*(np.frombuffer(archive.read(f"{name}.{field}"), type) for field, type in fields))
    return Choices(
        AtomTemplates(record["templates"], _ATOMS.get(name, features.ATOMS)), record["groups"], weights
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
