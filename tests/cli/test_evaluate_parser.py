import json
from pathlib import Path

TINY = Path(__file__).parents[1] / "tiny.conllu"


def test_prints_the_scores(cli):
    run = cli("evaluate", "parser", TINY, "--genre", "talk")
    assert run.stdout == "2 sentences, 9 words\nUPOS  100.00\nUAS   100.00\nLAS   100.00\n"


def test_scores_the_spoken_form_as_json(cli):
    run = cli("evaluate", "parser", TINY, "--genre", "talk", "--spoken", "--gold-tags", "--format", "json")
    assert json.loads(run.stdout) == {"sentences": 2, "words": 7, "upos": 100, "uas": 100, "las": 100}


def test_refuses_to_score_nothing(cli):
    run = cli("evaluate", "parser", TINY, "--genre", "poetry")
    assert (run.returncode, run.stderr) == (1, "there are no sentences to score\n")


def test_names_the_line_of_a_word_without_a_head(cli, tmp_path):
    (tmp_path / "bare.conllu").write_text("1\tgo" + "\t_" * 8 + "\n")
    run = cli("evaluate", "parser", tmp_path / "bare.conllu")
    assert run.returncode == 1
    assert "bare.conllu:1: word 1 ('go') has the head '_'" in run.stderr


def test_scores_another_engine_but_not_with_gold_tags(cli):
    run = cli("evaluate", "parser", TINY, "--genre", "talk", "--engine", "adjoining", "--format", "json")
    assert json.loads(run.stdout)["words"] == 9
    assert cli("evaluate", "parser", TINY, "--engine", "adjoining", "--gold-tags").returncode == 2
    assert "nonesuch" in cli("evaluate", "parser", TINY, "--engine", "nonesuch").stderr
