from itertools import islice, product

import pytest
import torch
from mink_py_careful import cli, training
from mink_py_careful.model_file import load_parser
from mink_py_careful.training import trainer
from mink_py_careful.training.lessons import Course
from mink_py_careful.training.products import linear
from transformers import BertConfig, BertModel, BertTokenizer

from mink_py.cli import main
from mink_py.training.api import read_files, wording

VERBS, NOUNS = ["open", "close", "take"], ["door", "box", "window"]
SENTENCE = """\
1\t{0}\t{0}\tVERB\tVB\t_\t0\troot\t_\t_
2\tthe\tthe\tDET\tDT\t_\t3\tdet\t_\t_
3\t{1}\t{1}\tNOUN\tNN\t_\t1\tobj\t_\t_

"""


@pytest.fixture(scope="module")
def encoder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("encoder")
    words = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "the", *VERBS, *NOUNS]
    BertTokenizer(vocab={word: id for id, word in enumerate(words)}).save_pretrained(folder)
    torch.manual_seed(0)
    sizes = {"hidden_size": 16, "intermediate_size": 16, "num_attention_heads": 2, "num_hidden_layers": 1}
    BertModel(BertConfig(vocab_size=len(words), **sizes)).save_pretrained(folder)
    return folder


@pytest.fixture
def treebank(tmp_path):
    path = tmp_path / "orders.conllu"
    path.write_text("".join(SENTENCE.format(*words) for words in product(VERBS, NOUNS)))
    return path


@pytest.fixture
def train(command, encoder, treebank):
    return lambda folder, *options: command("train", treebank, "-o", folder, "--encoder", encoder, *options)


@pytest.fixture
def stop_early(train, monkeypatch):
    """Trains until the first report of progress, and presses Ctrl-C."""

    def interrupt(message):
        if message.startswith("Step"):
            raise KeyboardInterrupt

    def run(folder, *options):
        with monkeypatch.context() as patch:
            patch.setattr(trainer, "CHECKPOINT_STEPS", 2)
            patch.setattr(trainer, "REPORT_STEPS", 3)
            patch.setattr(cli, "_report", interrupt)
            assert train(folder, *options).returncode == 130

    return run


def test_a_stopped_run_resumes_and_makes_the_same_model(train, stop_early, tmp_path):
    stop_early(tmp_path / "stopped", "--steps", 5)
    assert [path.name for path in (tmp_path / "stopped").iterdir()] == ["careful.checkpoint"]
    assert "after step 2\nStep 5 of 5: loss" in train(tmp_path / "stopped", "--steps", 5).stderr
    assert train(tmp_path / "whole", "--steps", 5).returncode == 0
    (resumed,), (whole,) = ((tmp_path / name).iterdir() for name in ("stopped", "whole"))
    assert resumed.read_bytes() == whole.read_bytes()


def test_the_exported_model_has_learned_its_sentences(train, tmp_path):
    assert train(tmp_path, "--steps", 150).returncode == 0
    tree = load_parser(tmp_path).parse(["close", "the", "window"]).tree
    assert (tree.xpos, tree.heads, tree.deprels) == (["VB", "DT", "NN"], [0, 3, 1], ["root", "det", "obj"])


def test_mink_train_makes_a_file_that_the_engine_opens(command, encoder, treebank, tmp_path, monkeypatch):
    recipe = training.Recipe(str(encoder), steps=1)
    monkeypatch.setattr(training, "Recipe", lambda seed: recipe)
    monkeypatch.chdir(tmp_path)
    assert command("train", "--engine", "careful", treebank, "-o", "mine.zip", main=main).returncode == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["mine.zip", "orders.conllu"]
    assert load_parser(tmp_path / "mine.zip").parse(["open"]).tree.heads == [0]


def test_a_checkpoint_of_another_run_or_a_damaged_one_is_refused_and_kept(train, stop_early, tmp_path):
    checkpoint = tmp_path / "careful.checkpoint"
    stop_early(tmp_path, "--steps", 5)
    assert "the checkpoint is of a run with other data or options" in train(tmp_path, "--steps", 6).stderr
    checkpoint.write_bytes(checkpoint.read_bytes()[:1000])
    assert "the checkpoint is damaged; delete it" in train(tmp_path, "--steps", 5).stderr
    assert checkpoint.stat().st_size == 1000


def test_a_folder_that_holds_no_encoder_is_refused(train, tmp_path):
    result = train(tmp_path / "model", "--encoder", tmp_path)
    assert result.returncode == 1
    assert "the encoder cannot be loaded" in result.stderr


def test_sentences_that_are_all_too_long_are_refused(train, treebank, tmp_path):
    rows = (f"{id}\t.\t.\tX\tFW\t_\t{id - 1}\tdep\t_\t_\n" for id in range(1, 131))
    treebank.write_text("".join(rows))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("mink_py_careful.training.lessons.new_sentences", lambda *_: [])
        assert "there is nothing to learn from" in train(tmp_path / "model").stderr


def test_a_withheld_sentence_is_never_taught(treebank):
    course = Course(read_files([treebank]), {wording("Open the box!")}, seed=0)
    taught = {" ".join(lesson.tree.forms) for lesson in islice(course, 200)}
    assert "open the door" in taught
    assert "open the box" not in taught


def test_the_faster_product_has_the_right_values_and_gradients():
    layer, inputs = (
        torch.nn.Linear(3, 4).double(),
        torch.rand(2, 5, 3, dtype=torch.double, requires_grad=True),
    )
    results = [
        (outputs, *torch.autograd.grad(outputs.square().sum(), [inputs, layer.weight, layer.bias]))
        for outputs in (linear(layer, inputs), layer(inputs))
    ]
    torch.testing.assert_close(*results)
