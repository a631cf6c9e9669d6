import json

import pytest

DOCUMENTS = {"X_vlog_a": ["Get the box .", "Did you get it ?", "!"], "X_news_b": ["I got it .", "Get it ."]}


@pytest.fixture
def treebank(tmp_path):
    lines = []
    for name, sentences in DOCUMENTS.items():
        lines.append(f"# newdoc id = {name}")
        for number, sentence in enumerate(sentences):
            lines.append(f"# sent_id = {name}-{number}")
            for id, form in enumerate(sentence.split(), 1):
                lines.append(f"{id}\t{form}\t_\t{'X' if form.isalpha() else 'PUNCT'}" + "\t_" * 6)
            lines.append("")
    (tmp_path / "small.conllu").write_text("\n".join(lines) + "\n")
    return tmp_path / "small.conllu"


def test_spoken_form_and_genres_choose_the_words(cli, treebank):
    run = cli("evaluate", "stream", treebank.parent, "--spoken", "--genre", "spoken", "--format", "json")
    scores = json.loads(run.stdout)
    assert (scores["utterances"], scores["words"]) == (2, 7)
    assert scores["classified"] == {"command": 1, "question": 1}
    assert scores["guess_after_three_words"]["macro"] == 1


def test_each_document_is_run_together_alone(cli, treebank):
    found = json.loads(cli("evaluate", "stream", treebank, "--format", "json").stdout)["boundaries"]
    assert (found["documents"], found["gold"]) == (2, 3)


@pytest.mark.parametrize(("name", "mark"), [("plot.svg", b">command (1)<"), ("plot.PNG", b"\x89PNG")])
def test_the_report_and_the_plot(cli, treebank, tmp_path, name, mark):
    pytest.importorskip("matplotlib")
    run = cli("evaluate", "stream", treebank, "--genre", "news", "--plot", tmp_path / name)
    assert run.stdout.startswith("2 utterances, 7 words, 2 classified\n")
    assert "  F          1.000\n" in run.stdout and f"  10/10  {'█' * 40}  100.0%\n" in run.stdout
    assert mark in (tmp_path / name).read_bytes()


def test_nothing_classified_gives_no_figure(cli, tmp_path):
    (tmp_path / "a.conllu").write_text("1\tthe" + "\t_" * 8 + "\n\n")
    run = cli("evaluate", "stream", tmp_path / "a.conllu", "--plot", tmp_path / "a.svg")
    assert run.returncode == 0 and "  macro average         –\n" in run.stdout


def test_mistakes_are_explained(cli, treebank):
    assert (
        "no sentences to score in those genres" in cli("evaluate", "stream", treebank, "--genre", "x").stderr
    )
    assert cli("evaluate", "stream", treebank, "--plot", "a.doc").returncode == 2
