import json
import shutil
from pathlib import Path

import pytest

import mink_py
from mink_py.datasets import corpora as manifest
from mink_py.semantics.fallback.model_file import read_classifier
from mink_py.training.fallback import shipped

LABELS = """\
text;label
Hello there;Greeting
hello robot;greeting
Good morning!;greeting
good evening robot;greeting
hi there;greeting
bring me the mug;order
Open the window.;order
wash the plates;order
turn off the lamp;order
where is my coat;q
Is the door shut?;q
did you feed the cat;q
what time is it;q
"""


@pytest.fixture
def train(cli, tmp_path):
    def run(labels, *options):
        (tmp_path / "labels.csv").write_text(labels)
        return cli("train-fallback", tmp_path / "labels.csv", "-o", tmp_path / "own", *options)

    return run


def test_a_few_labels_teach_a_new_type_and_it_still_abstains(train, cli, tmp_path):
    result = train(LABELS, "--map", "order=command")
    assert result.stderr.startswith("Read 5 greeting, 4 command, 4 question\n")
    mink = mink_py.load(dictionary="minimal", fallback=tmp_path / "own")
    texts = ["hello again", "fetch a towel", "are we late", "the tall ladder"]
    assert [mink(text).type for text in texts] == ["greeting", "command", "question", "unclassified"]

    options = ("--dictionary", "minimal", "--fallback-model", tmp_path / "own", "--format", "json")
    scored = cli("evaluate", "types", "-", *options, stdin="text,label\nhello there,greeting\n")
    assert json.loads(scored.stdout)["fallback"] == {"right": 1, "total": 1}

    first = (tmp_path / "own").read_bytes()
    train(LABELS, "--map", "order=command")
    assert (tmp_path / "own").read_bytes() == first


@pytest.mark.parametrize(
    ("labels", "message"),
    [
        (f"{LABELS}good day;greting\n", "labels.csv:15: 'greting' has only this one example"),
        (f"{LABELS};order\n", "labels.csv:15: there is a label but no text"),
        ("text,label\ngo,command\nstop,command\n", "2 to 50 different labels, and there is 1"),
    ],
    ids=["misspelled", "no text", "one label"],
)
def test_bad_labels_are_refused_and_the_old_classifier_is_kept(train, tmp_path, labels, message):
    (tmp_path / "own").write_text("old")
    result = train(labels)
    assert result.returncode == 1
    assert message in result.stderr
    assert (tmp_path / "own").read_text() == "old"


@pytest.fixture
def read(corpora, monkeypatch, tmp_path):
    """Cuts each split short, and gathers those that were asked for."""
    read, files = set(), manifest.files

    def beginning(name, split):
        read.add((name, split))
        sentences = files(name, split)[0].read_text("utf-8").split("\n\n")[:150]
        (tmp_path / "part.conllu").write_text("\n\n".join(sentences), "utf-8")
        return [tmp_path / "part.conllu"]

    monkeypatch.setattr(shipped.corpora, "files", beginning)
    return read


def test_the_types_are_named_by_the_dictionaries(cli, read, tmp_path):
    shutil.copytree(Path(__file__).parents[2] / "dictionaries/english", tmp_path / "renamed")
    orders = tmp_path / "renamed/command.mink"
    orders.write_text(orders.read_text("utf-8").replace("type command", "type order"), "utf-8")
    assert cli("train-fallback", "--dictionary", tmp_path / "renamed", "-o", tmp_path / "own").returncode == 0
    assert read_classifier(tmp_path / "own").types == ["order", "question", "statement", "unclassified"]


def test_with_no_file_it_trains_on_the_training_treebanks_alone(cli, read, tmp_path):
    assert cli("train-fallback", "-o", tmp_path / "rebuilt").returncode == 0
    assert read == {
        (name, split) for name in ("ewt", "atis", "eslspok", "childes") for split in ("train", "dev")
    }
    assert mink_py.load(dictionary="minimal", fallback=tmp_path / "rebuilt")("Is it far?").type == "question"
