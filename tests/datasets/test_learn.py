import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.datasets.corpora import manifest
from mink_py.datasets.learn import LEARN_CORPORA, read_documents, split_sentences
from mink_py.errors import MinkError
from mink_py.parsing.tokenizer import tokenize


def test_every_learn_row_has_a_reader():
    listed = {corpus.name.split("/")[-1] for corpus in manifest().values() if corpus.use == "learn"}
    assert set(LEARN_CORPORA) == listed


@pytest.mark.parametrize(
    ("corpus", "name", "beginning"),
    [
        ("onestop", "Amazon-adv", "When you see the word Amazon , what ’s"),
        ("taskmaster", "dlg-881444f3-24fc-4e54-ac61-2196f60e88fa", "one Chai Latte please"),
        ("icsi", "Bdb001", "yeah we had a long discussion"),
    ],
)
def test_a_document_has_its_sentences_in_minks_tokens(corpora, corpus, name, beginning):
    document = next(read_documents(corpus))
    assert document.name == name
    assert " ".join(document.sentences[0]).startswith(beginning)


def test_clinc_gives_its_train_split_alone(corpora):
    assert sum(len(document.sentences) for document in read_documents("clinc")) == 15_100


def test_the_surrogates_in_snips_are_read_as_the_emoji_that_they_spell(corpora):
    music = next(document for document in read_documents("snips") if document.name == "PlayMusic")
    assert any("🍕" in sentence for sentence in music.sentences)


@pytest.mark.parametrize("content", ["{", json.dumps({"train": 3})])
def test_a_damaged_file_says_how_to_mend_it(monkeypatch, tmp_path, content):
    monkeypatch.setenv("MINK_CORPORA", str(tmp_path))
    (tmp_path / "text/clinc").mkdir(parents=True)
    (tmp_path / "text/clinc/data_full.json").write_text(content)
    with pytest.raises(MinkError, match=r"json: the file is damaged .*`mink corpora fetch text/clinc`"):
        list(read_documents("clinc"))


@pytest.mark.parametrize(
    "sentences",
    [["Go.", "“Stay!”", "Fine"], ["ok.", "is that all?"], ["Dr. J. Li paid $3.50."], ["“Stop!” she said."]],
)
def test_a_paragraph_is_split_at_final_marks(sentences):
    assert list(split_sentences(" ".join(sentences))) == list(map(tokenize, sentences))


@given(st.text('aB .?”"\n'))
def test_splitting_loses_no_token(paragraph):
    assert [form for sentence in split_sentences(paragraph) for form in sentence] == tokenize(paragraph)
