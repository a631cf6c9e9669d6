import itertools
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mink_py
import mink_py.datasets.corpora
from mink_py import MinkError
from mink_py.formats.conllu import read_sentences
from mink_py.parsing.tree import Tree


@pytest.mark.parametrize(
    ("text", "type", "meaning"),
    [
        ("did you get it", "question", "report(get(you, it))"),
        ("I got that one", "statement", "get+PST(I, find-reference(one))"),
        ("get that one", "command", "get(you, find-reference(one))"),
    ],
)
def test_the_papers_three_utterances(minimal, text, type, meaning):
    analysis = minimal(text)
    assert (analysis.type, analysis.meaning) == (type, meaning)


def test_the_record(mink):
    assert mink("get it").to_dict() == {
        "text": "get it",
        "type": "command",
        "source": "dictionary",
        "meaning": "get(you, it)",
        "reason": None,
        "readings": {"command": "get(you, it)", "question": None, "statement": None},
        "category": "S",
        "actions": [],
        "facts": [
            {
                "id": 1,
                "predicate": "get",
                "negated": False,
                "roles": [{"role": "subject", "id": None}, {"role": "object", "id": 2}],
            }
        ],
        "quantities": [],
        "intents": [],
        "withheld": [],
        "tokens": [
            {
                "id": 1,
                "form": "get",
                "lemma": "get",
                "upos": "VERB",
                "head": 0,
                "deprel": "root",
                "category": "S/NP",
            },
            {
                "id": 2,
                "form": "it",
                "lemma": "it",
                "upos": "PRON",
                "head": 1,
                "deprel": "obj",
                "category": "NP",
            },
        ],
    }


def test_a_reason_names_the_word_at_fault(minimal):
    assert minimal("get that zorblat").reason == "no dictionary has an entry for 'zorblat'"


def test_no_words_are_unclassified(mink):
    assert (mink(" ").type, mink(" ").reason, mink(" ").tokens) == ("unclassified", "there are no words", [])


def test_pipe_is_lazy_and_in_order(mink):
    analyses = mink.pipe(itertools.cycle(["get it", "did you get it"]))
    assert [each.type for each in itertools.islice(analyses, 3)] == ["command", "question", "command"]


def test_pipe_refuses_a_single_string(mink):
    with pytest.raises(TypeError, match="several strings"):
        mink.pipe("get it")


def test_a_pipeline_and_an_analysis_survive_pickling(minimal):
    copy, analysis = pickle.loads(pickle.dumps((minimal, minimal("get that one"))))
    assert analysis.to_dict() == copy("get that one").to_dict() == minimal("get that one").to_dict()


def test_a_given_tree_keeps_its_arcs_and_gets_the_tags_that_it_lacks(mink):
    forms, blank = ["dogs", "barked"], ["_", "_"]
    tree = Tree(forms, blank, ["NOUN", "VERB"], blank, [2, 0], ["nsubj", "root"])
    assert mink.analyze_tree(tree).meaning == "past(bark(plural(dog)))"


@pytest.mark.parametrize("heads", [[2, 1], [0, 0], [0, 3]])
def test_arcs_that_are_no_tree_are_refused(mink, heads):
    with pytest.raises(MinkError, match="tree"):
        mink.analyze_tree(Tree(["a", "b"], ["a", "b"], ["X", "X"], ["_", "_"], heads, ["dep", "dep"]))


@pytest.mark.parametrize(
    ("options", "message"),
    [({"dictionary": "englsh"}, "did you mean 'english'"), ({"engine": "x"}, "engines are arc-eager")],
)
def test_an_unknown_name_gets_the_known_ones(options, message):
    with pytest.raises(MinkError, match=message):
        mink_py.load(**options)


@given(st.text(max_size=40))
def test_any_text_gets_a_meaning_or_a_reason(mink, text):
    record = mink(text).to_dict()
    assert (record["meaning"] is None) != (record["reason"] is None)


@pytest.mark.parametrize("phrase", ["very", "the box of", "and go", "I think that", "want to", "not", "( a"])
def test_the_longest_utterance_of_any_make_is_analysed(mink, phrase):
    words = (phrase.split() * 1000)[:1000]
    assert len(mink.analyze_words(words).to_dict()["tokens"]) == 1000


@pytest.mark.parametrize("corpus", ["ewt", "atis", "eslspok", "childes", "gum"])
def test_every_sentence_of_a_corpus_gets_a_meaning_or_a_reason(mink, corpora, corpus):
    for path in mink_py.datasets.corpora.files(corpus, "dev"):
        for sentence in read_sentences(path):
            analysis = mink.analyze_words(sentence.forms)
            assert (analysis.meaning is None) != (analysis.reason is None)


def test_words_may_be_of_a_subclass_of_str(mink):
    words = np.array(["open", "the", "door"])
    assert mink.analyze_words(words).meaning == "open(you, the(door))"
    assert [each.meaning for each in mink.segment_words(words)] == ["open(you, the(door))"]


def test_a_list_of_several_batches_gives_what_each_text_gives_alone(mink):
    texts = ["get it", "uh get the the box", "", "did you get it", "turn left no sorry right"] * 60
    assert [each.to_dict() for each in mink.pipe(texts)] == [mink(text).to_dict() for text in texts]


def test_a_text_in_a_list_is_refused_only_in_its_turn(mink):
    analyses = mink.pipe(["get it", "it " * 1001])
    assert next(analyses).type == "command"
    with pytest.raises(MinkError, match="1,000 words"):
        next(analyses)
