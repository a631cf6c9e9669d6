import pickle
import subprocess
import sys

import pytest

import mink_py
from mink_py.datasets import corpora as manifest
from mink_py.evaluation.types import evaluate_types
from mink_py.formats.labelled import read_labelled
from mink_py.formats.labels import Labels
from mink_py.parsing.tree import Tree
from mink_py.pipeline import types_of
from mink_py.semantics.fallback.classifier import TypeClassifier


@pytest.fixture(scope="module")
def minimal():
    """Its dictionaries know eight words, so nearly everything falls to the classifier."""
    return mink_py.load(dictionary="minimal", fallback=True)


@pytest.mark.parametrize(
    ("text", "type"),
    [
        ("where did she leave the keys", "question"),
        ("The green one?", "question"),
        ("put the kettle on the stove", "command"),
        ("the train was late again", "statement"),
    ],
)
def test_the_classifier_gives_a_type_and_nothing_to_act_on(minimal, text, type):
    record = minimal(text).to_dict()
    assert (record["type"], record["source"], record["meaning"], record["actions"]) == (
        type,
        "model",
        None,
        [],
    )
    assert 0.5 <= record["confidence"] < 1


@pytest.mark.parametrize("text", ["the tall ladder", "Near the window.", "yeah", "um okay", "", "?"])
def test_it_abstains_on_fragments(minimal, text):
    analysis = minimal(text)
    assert (analysis.type, analysis.source, analysis.confidence) == ("unclassified", None, None)
    assert analysis.reason


def test_the_dictionaries_come_first(minimal):
    analysis = minimal("did you get it")
    assert (analysis.source, analysis.confidence) == ("dictionary", None)


@pytest.mark.parametrize("dictionary", ["minimal", "english"])
def test_it_never_lets_in_a_word_that_strict_refuses(dictionary):
    analysis = mink_py.load(dictionary=dictionary, strict=True, fallback=True)("bring me the zorp")
    assert analysis.type == "unclassified"
    assert "'zorp'" in analysis.reason


def test_under_strict_it_is_asked_where_every_word_is_listed(tmp_path):
    entries = "get : S/NP : \\x. get(x)\nit : NP : it\nyou : NP : you\n"
    for type in ("command", "plea"):
        (tmp_path / f"{type}.mink").write_text(f"type {type}\n{entries}")
    strict = mink_py.load(dictionary=tmp_path, strict=True, fallback=True)
    assert (strict("get it").type, strict("get it").source) == ("command", "model")
    assert strict("you get it").type == "unclassified"  # "get" is listed, but not with a subject


def test_a_type_may_take_more_confidence_than_another():
    tree = Tree(["go"], ["go"], ["VERB"], ["VB"], [0], ["root"])

    def answer(type, bias):
        return TypeClassifier([type, "unclassified"], [bias, 0], {}, {}, {}, {"command": 0.7}).classify(tree)

    assert answer("question", 41) == ("question", 0.601)
    assert answer("command", 41) is None
    assert answer("command", 139) == ("command", 0.801)


def test_a_stream_and_a_pickled_pipeline_give_the_same_answer(minimal):
    stream = minimal.stream()
    for word in ("close", "the", "door"):
        stream.feed(word)
    expected = minimal("close the door").confidence
    assert expected is not None
    assert stream.end()[-1].to_dict()["confidence"] == expected
    assert pickle.loads(pickle.dumps(minimal))("close the door").confidence == expected


def test_predicting_does_not_import_scikit_learn():
    script = (
        "import sys, mink_py; mink = mink_py.load(dictionary='minimal', fallback=True);"
        "print(mink('close the door').source, 'sklearn' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "model False\n"


def test_it_raises_macro_f_on_gum_dev_in_spoken_form(mink, corpora):
    # Of `dev` alone, the dictionaries leave it hardly a sentence to answer.
    files = [*manifest.files("gum", "dev"), *manifest.files("gum", "more-dev")]
    data = read_labelled(files, Labels(types_of(mink)))
    alone, helped = (evaluate_types(each, data, spoken=True) for each in (mink, mink_py.load(fallback=True)))
    assert helped.scores.macro.f.value > alone.scores.macro.f.value
    kept, fragments = helped.fragments
    assert kept / fragments >= 0.8


@pytest.mark.parametrize(("line", "type"), [("", "question"), ('reject words "where" ...', "unclassified")])
def test_it_gives_no_type_whose_dictionary_rejects_the_utterance(tmp_path, line, type):
    (tmp_path / "question.mink").write_text(f"type question\nit : NP : it\n{line}\n")
    assert mink_py.load(dictionary=tmp_path, fallback=True)("where did she leave the keys").type == type
