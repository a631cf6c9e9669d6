"""Writes one file of each format. It runs only with release 1, whose insides it uses."""

import pickle
import shutil
import subprocess
import sys
from contextlib import chdir
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import spacy
from retico_core import network, text
from spacy.tokenizer import Tokenizer
from spacy.tokens import DocBin

import mink_py
from mink_py.errors import LimitError, MinkError, NotationError
from mink_py.fallback.features import features_of
from mink_py.fallback.model_file import read_classifier, write_classifier
from mink_py.formats.decoding import InputError
from mink_py.integrations.retico import MinkModule
from mink_py.parsing.tree import Tree

HERE = Path(__file__).resolve().parent
HOME = {"dictionary": "home", "model": "parser.model"}


def mink(command):
    subprocess.run([sys.executable, "-m", "mink_py", *command.split()], check=True)


def write_models():
    Path("repeated.conllu").write_text(Path("trees.conllu").read_text() * 20)
    mink("train repeated.conllu --no-augment -o parser.model")
    mink("train repeated.conllu --engine adjoining -o adjoining.model")
    mink(
        "train-fallback labels.csv --map order=command --dictionary home --model parser.model -o own.fallback"
    )
    # Training starts from the shipped classifier, of which only what the labelled utterances use is kept.
    classifier, home = read_classifier(Path("own.fallback")), mink_py.load(**HOME)
    texts = [line.split(",")[0] for line in Path("labels.csv").read_text().splitlines()[1:]]
    trees = [home(text)._verdict.utterance.tree for text in texts]
    used = {"shapeless", *(feature for tree in trees for feature in features_of(tree, classifier.verbs))}
    words = {form for tree in trees for form in tree.forms}
    weights = {feature: row for feature, row in classifier.weights.items() if feature in used}
    verbs = {verb: grade for verb, grade in classifier.verbs.items() if verb in words}
    with open("own.fallback", "wb") as file:
        write_classifier(replace(classifier, weights=weights, verbs=verbs), file)
    return ["parser.model", "adjoining.model", "own.fallback"]


def write_spacy():
    def small(**config):
        nlp = spacy.blank("en", vocab=spacy.Vocab())
        nlp.tokenizer = Tokenizer(spacy.Vocab())  # English's exceptions would be most of the file
        nlp.vocab = nlp.tokenizer.vocab
        nlp.add_pipe("mink", config=config)
        return nlp

    nlp = small(**HOME, fallback="own.fallback", segment=False, overwrite=True)
    nlp.to_disk("pipeline")
    DocBin(store_user_data=True, docs=nlp.pipe(["open the door", "did you get it"])).to_disk("docs.spacy")
    dump("doc", nlp("open the door"))
    dump("nlp", small(dictionary="home", strict=True))
    return ["pipeline", "docs.spacy", "doc.pickle", "nlp.pickle"]


def write_pickles():
    home = mink_py.load(**HOME, fallback="own.fallback")
    stream = mink_py.load(dictionary="home", engine="adjoining", model="adjoining.model").stream()
    Path("faulty").mkdir()
    Path("faulty/order.mink").write_text("type order\nget : S/ : get\n")
    try:
        mink_py.load(dictionary="faulty")
    except MinkError as error:
        faulty = error
    errors = [MinkError("no"), LimitError("too long"), NotationError("no term", "f(", 2), faulty]
    values = {
        "pipeline": mink_py.load(dictionary="minimal", strict=True, fallback=True),
        "analyses": list(home.pipe(["open the door", "get the ladder", "the blue box"])),
        "events": [*stream.feed("get the"), *stream.revoke(1), *stream.feed("it"), *stream.end()],
        "errors": [*errors, InputError("talk.txt", 7, "no text")],
        "tree": Tree(["get", "it"], ["get", "it"], ["VERB", "PRON"], ["VB", "PRP"], [0, 1], ["root", "obj"]),
    }
    return [dump(name, value) for name, value in values.items()]


def write_network():
    source = text.TextTriggerModule()
    source.subscribe(MinkModule(segment=True, end_on_commit=False))
    network.save(source, "network")
    return ["network.rtc"]


def dump(name, value):
    Path(f"{name}.pickle").write_bytes(pickle.dumps(value))
    return f"{name}.pickle"


def main():
    head = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=Path(mink_py.__file__).parent, text=True)
    if not head.startswith("d5c31a4"):
        sys.exit("run this in a checkout of release 1")
    with TemporaryDirectory() as folder, chdir(folder):
        shutil.copytree(HERE / "given", ".", dirs_exist_ok=True)
        names = [*write_models(), *write_spacy(), *write_pickles(), *write_network()]
        shutil.rmtree(HERE / "stored", ignore_errors=True)
        (HERE / "stored").mkdir()
        for name in names:
            shutil.move(name, HERE / "stored")


if __name__ == "__main__":
    main()
