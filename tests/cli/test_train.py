from pathlib import Path

import pytest

from mink_py.parsing.model_file import read_model

TINY = Path(__file__).parents[1] / "tiny.conllu"


def test_trains_a_model_that_records_its_data_and_can_be_used(cli, tmp_path):
    model = tmp_path / "own.model"
    run = cli("train", TINY, "-o", model, "--lookahead", 2, "--features", 1, "--seed", 5, "--no-augment")
    assert (run.returncode, run.stdout) == (0, "")
    assert "Read 6 sentences, 37 words" in run.stderr
    assert "[1/7] Preparing the sentences" in run.stderr
    about = read_model(model).about
    assert about["data"] == [{"title": "tiny.conllu", "sentences": 6, "words": 37}]
    assert about["settings"] == {"lookahead": 2, "features": "1", "seed": 5, "augment": False}
    assert cli("evaluate", "parser", TINY, "--model", model).stdout.startswith("6 sentences, 37 words\n")


def test_a_broken_file_is_named_and_the_old_model_is_kept(cli, tmp_path):
    (tmp_path / "broken.conllu").write_text("just some words\n")
    (tmp_path / "own.model").write_text("old")
    run = cli("train", TINY, tmp_path / "broken.conllu", "-o", tmp_path / "own.model")
    assert run.returncode == 1
    assert "broken.conllu:1: expected 10 columns" in run.stderr
    assert (tmp_path / "own.model").read_text() == "old"


def test_a_path_that_cannot_be_written_is_refused_before_training(cli, tmp_path):
    run = cli("train", TINY, "-o", tmp_path / "absent" / "own.model")
    assert run.returncode == 1
    assert run.stderr.endswith("own.model: cannot be written: No such file or directory\n")
    assert "Preparing" not in run.stderr


def test_without_files_it_asks_for_the_corpora(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("MINK_CORPORA", str(tmp_path))
    run = cli("train", "-o", tmp_path / "own.model")
    assert run.returncode == 1
    assert "run `mink corpora fetch ewt`" in run.stderr


@pytest.mark.parametrize("option", [("--lookahead", 3), ("--features", 4), ("--seed", -1)])
def test_a_wrong_setting_is_wrong_usage(cli, tmp_path, option):
    assert cli("train", TINY, "-o", tmp_path / "own.model", *option).returncode == 2


def test_learns_from_model_labelled_trees_but_not_from_withheld_ones(cli, tmp_path):
    sentences = [
        f"1\t{verb}\t_\tVERB\tVB\t_\t0\troot\t_\t_\n2\tit\t_\tPRON\tPRP\t_\t1\tobj\t_\t_\n\n"
        for verb in ("zorb", "flimp")
    ]
    (tmp_path / "more.conllu").write_text("".join(sentences))
    (tmp_path / "cases.tsv").write_text("text\nFlimp it!\n")
    options = ("--model-labelled", tmp_path, "--withhold", tmp_path, "--no-augment")
    assert cli("train", TINY, "-o", tmp_path / "own.model", *options).returncode == 0
    model = read_model(tmp_path / "own.model")
    assert model.about["model_labelled"] == [{"title": "more.conllu", "sentences": 2, "words": 4}]
    assert {"zorb", "flimp"} & set(model.lexicon.words) == {"zorb"}
