import dataclasses
import gzip
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.parsing.tree import Tree
from mink_py.semantics.fallback import model_file
from mink_py.semantics.fallback.features import features_of
from mink_py.semantics.fallback.model_file import read_classifier

VERSION_1 = Path(__file__).with_name("version-1.fallback")
VERSION_2 = Path(__file__).with_name("version-2.fallback")
TREE = Tree(
    ["So", "wait", ",", "get", "it", "!"],
    ["so", "wait", ",", "get", "it", "!"],
    ["ADV", "VERB", "PUNCT", "VERB", "PRON", "PUNCT"],
    ["RB", "VB", ",", "VB", "PRP", "."],
    [2, 0, 4, 2, 4, 2],
    ["advmod", "root", "punct", "parataxis", "obj", "punct"],
)


def changed(**fields):
    return gzip.compress(json.dumps(json.loads(gzip.decompress(VERSION_2.read_bytes())) | fields).encode())


def test_version_1_still_reads_and_its_features_are_still_spelled_the_same():
    classifier = read_classifier(VERSION_1)
    assert set(features_of(TREE, classifier.verbs)) == set(classifier.weights)
    assert classifier.classify(TREE) == ("command", 0.864)
    assert classifier.classify(TREE, shapeless=True) == ("command", 0.864)
    assert classifier.least_confidence == {"command": 0.7}


def test_version_2_discounts_an_answer_on_a_shapeless_utterance():
    classifier = read_classifier(VERSION_2)
    assert classifier.classify(TREE) == ("command", 0.864)
    assert classifier.classify(TREE, shapeless=True) == ("command", 0.778)


def test_the_shipped_classifier_records_its_licence_and_only_training_treebanks():
    about = read_classifier().about
    assert about["licence"] == "CC BY-SA 4.0"
    assert [each["repository"].rpartition("-")[2] for each in about["data"]] == [
        "EWT",
        "Atis",
        "ESLSpok",
        "CHILDES",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not a Mink fallback classifier"),
        (b"PK\x03\x04", "the fallback classifier is damaged"),
        (gzip.compress(b"text,label"), "not a Mink fallback classifier"),
        (changed(version=3), "format version 3, and this Mink reads up to 2"),
        (changed(least_confidence={"command": 7}), "damaged"),
        (changed(reliability=[1, 0, float("nan")]), "damaged"),
        (changed(biases=[1]), "damaged"),
        (changed(weights={"word go": [1, float("nan")]}), "damaged"),
        (changed(types=["a\x1b", "b"]), "damaged"),
        (VERSION_1.read_bytes()[:-9], "damaged"),
    ],
    ids=range(10),
)
def test_a_wrong_file_is_refused(tmp_path, content, message):
    (tmp_path / "wrong").write_bytes(content)
    with pytest.raises(MinkError, match=message):
        read_classifier(tmp_path / "wrong")


def test_a_file_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(model_file, "ENVELOPE", dataclasses.replace(model_file.ENVELOPE, largest=100))
    with pytest.raises(MinkError, match="more than the limit of 100 bytes"):
        read_classifier(VERSION_1)


VALUES = st.recursive(
    st.none() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["get", "word it"]), inner),
    max_leaves=4,
)


@settings(max_examples=50)
@given(st.sampled_from(sorted(json.loads(gzip.decompress(VERSION_2.read_bytes())))), VALUES)
def test_a_file_that_loads_can_predict(tmp_path_factory, field, value):
    path = tmp_path_factory.getbasetemp() / "mutated.fallback"
    path.write_bytes(changed(**{field: value}))
    try:
        classifier = read_classifier(path)
    except MinkError:
        return
    answer = classifier.classify(TREE, shapeless=True)
    assert answer is None or 0.5 <= answer.confidence < 1
