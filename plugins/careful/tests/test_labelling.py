import conllu
import pytest

from mink_py.training.api import LEARN_CORPORA, read_documents


def sentences(folder, name):
    return conllu.parse((folder / f"{name}.conllu").read_text("utf-8"))


def test_each_corpus_is_labelled_in_order_without_what_is_withheld(command, parser, tmp_path):
    first, second = next(read_documents("clinc")).sentences[:2]
    (tmp_path / "cases.tsv").write_text(f"type\ttext\nquestion\t{' '.join(first).upper()}?\n")
    out = tmp_path / "labels"
    result = command("label", "-o", out, "--words", 30, "--withhold", tmp_path)
    assert result.returncode == 0, result.stderr
    assert sorted(path.stem for path in out.iterdir()) == sorted(LEARN_CORPORA)
    labelled, parse = sentences(out, "clinc"), parser.parse(second)
    assert sum(map(len, labelled[:-1])) < 30 <= sum(map(len, labelled))
    assert labelled[0].metadata["newdoc id"] == "clinc-translate"
    assert float(labelled[0].metadata["confidence"]) == pytest.approx(parse.confidence, abs=0.001)
    columns = [[word[name] for word in labelled[0]] for name in "form lemma upos xpos head deprel".split()]
    assert type(parse.tree)(*columns) == parse.tree


def test_a_missing_corpus_is_refused_before_any_is_labelled(command, monkeypatch, tmp_path):
    monkeypatch.setenv("MINK_CORPORA", str(tmp_path))
    result = command("label", "-o", tmp_path)
    assert result.returncode == 1
    assert "is missing; run `mink corpora fetch text/onestop`" in result.stderr
    assert list(tmp_path.iterdir()) == []
