"""What release 1 stored opens whole, away from the files that it was made of."""

import json
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import spacy
from spacy.tokens import DocBin

import mink_py
from mink_py.integrations.spacy import register_extensions

TEXTS = ["get the blue box", "open the door", "did you get it", "she took the cup", "get the ladder"]


def unpickled(name):
    return pickle.loads(Path(f"{name}.pickle").read_bytes())


def annotations(doc):
    return {
        "verdict": [doc._.utterance_type, doc._.meaning],
        "records": [span._.analysis for span in doc._.utterances],
        "tokens": [[t.text, t.lemma_, t.pos_, t.tag_, t.head.i, t.dep_, t._.ccg] for t in doc],
    }


def test_a_parser_model(home, pinned):
    pinned([analysis.to_dict() for analysis in home.pipe(TEXTS)])


def test_an_adjoining_model(pinned):
    stream = mink_py.load(dictionary="home", engine="adjoining", model="adjoining.model").stream()
    events = [event.to_dict() for text in TEXTS[:4] for event in stream.feed(text) + stream.end()]
    pinned([event for event in events if event["event"] in ("prefix", "utterance")])


def test_a_fallback(pinned):
    mink = mink_py.load(dictionary="home", model="parser.model", fallback="own.fallback")
    analyses = mink.pipe(["get the ladder", "she took the ladder", "did she open the door"])
    pinned([[each.type, each.source, each.confidence] for each in analyses])


def test_a_set_with_every_statement_of_its_format(cli):
    run = cli("dict", "test", "format-1", "--format", "json")
    assert [result["failure"] for result in json.loads(run.stdout)["results"]] == [None] * 8


def test_a_set_that_extends_english(pinned):
    analysis = mink_py.load(dictionary="garden")("carry the rose bush to the shed")
    pinned([analysis.type, analysis.actions])


def test_a_spacy_pipeline(pinned):
    shutil.rmtree("home")
    for name in ("parser.model", "own.fallback"):
        Path(name).unlink()
    pinned([annotations(doc) for doc in spacy.load("pipeline").pipe(["open the door", "get the ladder"])])


def test_a_docbin(pinned):
    register_extensions()
    docs = DocBin(store_user_data=True).from_disk("docs.spacy").get_docs(spacy.Vocab())
    pinned(list(map(annotations, docs)))


def test_a_pickled_doc(pinned):
    register_extensions()
    pinned(annotations(unpickled("doc")))


def test_a_pickled_spacy_pipeline_in_a_program_that_imports_nothing_of_mink():
    pytest.importorskip("confection._config", reason="the pickle is of a later spaCy than this")
    shutil.rmtree("home")
    program = "import pickle; print(pickle.load(open('nlp.pickle', 'rb'))('get it')._.meaning)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "get(you, it)\n"


def test_a_pickled_pipeline(pinned):
    mink = unpickled("pipeline")
    pinned([mink.options, mink("did you get it").meaning])


def test_pickled_analyses(pinned):
    analyses = unpickled("analyses")
    again = pickle.loads(pickle.dumps(analyses))
    assert [each.to_dict() for each in again] == [each.to_dict() for each in analyses]
    assert all("<svg" in each._repr_html_() for each in analyses)
    pinned([[each.to_dict(), each.tokens, each.confidence, each.note] for each in analyses])


def test_pickled_events(pinned):
    events = unpickled("events")
    assert {type(event) for event in events} == {
        getattr(mink_py, f"{kind}Event")
        for kind in ("Token", "Arc", "Category", "Meaning", "Guess", "Prefix", "Revoke", "Utterance")
    }
    pinned([event.to_dict() for event in events])


def test_pickled_errors(pinned):
    errors = unpickled("errors")
    assert all(isinstance(error, mink_py.MinkError) for error in errors)
    pinned(list(map(str, errors)))


def test_a_pickled_tree(home):
    assert home.analyze_tree(unpickled("tree")).meaning == "get(you, it)"


def test_a_retico_network():
    retico = pytest.importorskip("retico_core")
    _, [(source, module)] = retico.network.load("network.rtc")
    assert (module.segment, module.end_on_commit) == (True, False)
    word = source.create_iu()
    word.text, word.final = "get it", True
    updates = module.process_update(retico.UpdateMessage.from_iu(word, retico.UpdateType.ADD))
    assert "get(you, it)" in [
        unit.payload["meaning"] for unit, _ in updates if unit.event.event == "utterance"
    ]
