import json
import sys
from types import SimpleNamespace

import pytest
import spacy
from spacy.tokens import Doc

from mink_py.datasets.propbank import read_propositions
from mink_py.datasets.slog import read_logical_forms
from mink_py.evaluation import peer
from mink_py.evaluation.arc_rules import facts_by_rules
from mink_py.evaluation.facts import score_propbank, score_slog

PROPBANK = """\
1 Ana Ana PROPN NNP _ 2 nsubj _ _ _ ARG0 ARG0
2 wants want VERB VBZ _ 0 root _ _ want.01 V _
3 to to PART TO _ 4 mark _ _ _ _ _
4 buy buy VERB VB _ 2 xcomp _ _ buy.01 ARG1 V
5 figs fig NOUN NNS _ 4 obj _ _ _ _ ARG1
6 and and CCONJ CC _ 7 cc _ _ _ _ _
7 plums plum NOUN NNS _ 5 conj _ _ _ _ _

#propbank=no-up
1 Go go VERB VB _ 0 root _ _
""".replace(" ", "\t")
SLOG = """\
The ice melted .\t* ice ( x _ 1 ) ; melt . theme ( x _ 2 , x _ 1 )\tactive
A pen was sold to Ana .\tsell . theme ( x _ 3 , x _ 1 ) AND sell . recipient ( x _ 3 , Ana )\tpassive
What did Ana see ?\tsee . agent ( x _ 3 , Ana ) AND see . theme ( x _ 3 , ? )\tquestion
"""


@pytest.fixture
def propbank(tmp_path):
    (tmp_path / "up.conllu").write_text(PROPBANK)
    return tmp_path / "up.conllu"


@pytest.fixture
def slog(tmp_path):
    (tmp_path / "slog.tsv").write_text(SLOG)
    return tmp_path / "slog.tsv"


def fact(id, *roles):
    return {"id": id, "roles": [{"role": role, "id": filler} for role, filler in roles]}


@pytest.mark.parametrize(
    "buying, precision, recall",
    [
        ([("subject", 1), ("object", 5), ("object", 7)], 1, 1),  # a second conjunct does not count
        ([("object", 1), ("complement", 5)], 1, 0.75),  # ARG0 must be the subject
        ([("subject", None), ("object", 7)], 0.6667, 0.5),
        ([("subject", 1), ("for", 5)], 1, 0.75),
    ],
)
def test_propbanks_measure(propbank, buying, precision, recall):
    facts = [fact(2, ("subject", 1), ("complement", 4)), fact(4, *buying)]
    scores = score_propbank(lambda _: facts, read_propositions(propbank)).to_dict()
    assert (scores["sentences"], scores["precision"], scores["recall"]) == (1, precision, recall)


@pytest.mark.parametrize(
    "kind, facts, right",
    [
        ("active", [fact(3, ("subject", 2), ("in", 1))], 1),
        ("active", [fact(3, ("object", 2))], 0),
        ("active", [fact(3, ("subject", 2), ("object", 1))], 0),
        ("passive", [fact(4, ("object", 2), ("to", 6))], 1),
        ("passive", [fact(4, ("subject", 2), ("to", 6))], 0),
        ("question", [fact(4, ("object", 1), ("subject", 3))], 1),
        ("question", [], 0),
    ],
)
def test_slogs_measure(slog, kind, facts, right):
    assert score_slog(lambda _: facts, read_logical_forms(slog)).right[kind] == right


def test_the_rules_are_a_fair_baseline_on_the_right_trees(corpora):
    sentences = read_propositions(corpora / "propbank/en_ewt-up-dev.conllu")
    assert 0.89 < score_propbank(facts_by_rules, sentences).to_dict()["f"] < 0.92


def test_kept_trees_serve_mink_and_the_rules(cli, propbank):
    record = json.loads(cli("evaluate", "facts", propbank, "--keep-trees", "--format", "json").stdout)
    assert record["mink"]["f"] == record["rules_on_trees"]["f"] == 1


def test_the_report_stands_mink_beside_the_rules_on_spacys_labels(cli, slog, monkeypatch):
    """spaCy's model is no dependency, so a stand-in gives the arcs that it would."""
    slog.write_text(SLOG.splitlines()[1])
    nlp = spacy.blank("en")
    parsed = Doc(
        nlp.vocab,
        "A pen was sold to Ana .".split(),
        pos="DET NOUN AUX VERB ADP PROPN PUNCT".split(),
        heads=[1, 3, 3, 3, 3, 4, 3],
        deps="det nsubjpass auxpass ROOT dative pobj punct".split(),
    )
    model = SimpleNamespace(vocab=nlp.vocab, pipe=lambda docs, batch_size: [parsed])
    monkeypatch.setitem(sys.modules, "stand_in", SimpleNamespace(load=lambda exclude: model))
    monkeypatch.setattr(peer, "installed_peer", lambda: "stand_in")
    lines = [line.split() for line in cli("evaluate", "facts", slog).stdout.splitlines()]
    assert lines[1][-4:] == ["Mink", "Rules", "on", "spaCy"]
    assert lines[2] == ["passive", "1", "1.000", "1.000"]


def test_mistakes_are_listed_and_an_absent_baseline_is_explained(cli, slog, monkeypatch):
    monkeypatch.setattr(peer, "PACKAGE", "no_such_model")
    slog.write_text("Ana saw Ben .\tsee . agent ( x _ 1 , Ana )\n")
    result = cli("evaluate", "facts", slog, "--mistakes")
    assert result.stdout.startswith("line 1: Ana saw Ben .\n  extra   saw(object=Ben)\n")
    assert (result.returncode, "spacy download" in result.stderr) == (0, True)


@pytest.mark.parametrize(
    "name, text, message",
    [
        ("a.tsv", "no logical form\n", "a.tsv:1: expected a sentence, a tab"),
        ("a.tsv", "Ana ran\trun . agent ( x _ 1 , Ben )\n", "a.tsv:1: the agent of x _ 1, 'Ben', is not"),
        ("a.conllu", "1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n", "a.conllu:1: expected 11 columns"),
        ("a.conllu", "", "there is no labelled sentence"),
    ],
)
def test_a_bad_file_is_refused_with_its_place(cli, tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    result = cli("evaluate", "facts", tmp_path / name, "--no-baseline")
    assert (result.returncode, message in result.stderr) == (1, True)
