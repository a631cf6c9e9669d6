import pickle

import pytest
import spacy
from spacy.tokens import Doc, DocBin

from mink_py.integrations.spacy import register_extensions


def chunks(text):
    return [chunk.text for chunk in text.noun_chunks]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Put the blue box on the kitchen table.", ["the blue box", "the kitchen table"]),
        ("Get the box and my mother's red cup.", ["the box", "my mother's red cup"]),
        ("Give the dog a bone.", ["the dog", "a bone"]),
        ("It is a very good dog.", ["It", "a very good dog"]),
        ("The door was opened by John Smith.", ["The door", "John Smith"]),
        ("There is a cup of tea.", ["a cup", "tea"]),
    ],
)
def test_nouns_in_every_role_are_chunks(nlp, text, expected):
    assert chunks(nlp(text)) == expected


def test_chunks_follow_a_doc_wherever_it_goes(nlp):
    doc = nlp("Open the door.")
    register_extensions(vocab := spacy.blank("en").vocab)
    sourced = spacy.blank("en")
    sourced.add_pipe("mink", source=nlp)
    copies = [
        doc[:],
        doc[:].as_doc(),
        pickle.loads(pickle.dumps(doc)),
        sourced(doc.text),
        *DocBin(docs=[doc]).get_docs(vocab),
        *nlp.pipe([doc.text], n_process=2),
    ]
    assert list(map(chunks, copies)) == [["the door"]] * 6


def test_a_tree_with_spacys_labels_keeps_spacys_chunks(nlp):
    tree = {"heads": [0, 0, 1], "deps": ["ROOT", "prep", "pobj"], "pos": ["VERB", "ADP", "PRON"]}
    assert chunks(nlp(Doc(nlp.vocab, words=["Sit", "on", "it"], **tree))) == ["it"]
