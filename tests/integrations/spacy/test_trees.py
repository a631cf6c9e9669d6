import pytest
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import Doc

THREE = "Open the door. Did you get it? Shut the window."


def sentences(doc):
    assert doc._.utterances == list(doc.sents)
    return [sentence.text for sentence in doc.sents]


@pytest.mark.parametrize(("name", "value"), [("tag_", "X"), ("pos_", "X"), ("lemma_", "X"), ("dep_", "x")])
def test_one_preset_value_is_kept_and_the_rest_are_filled_in(nlp, name, value):
    doc, expected = nlp.make_doc(THREE), nlp(THREE)
    for each in (doc, expected):
        setattr(each[2], name, value)
    columns = ["TAG", "POS", "LEMMA", "DEP", "HEAD"]
    assert nlp(doc).to_array(columns).tolist() == expected.to_array(columns).tolist()


def test_one_preset_start_is_kept_and_the_others_are_found(nlp):
    doc = nlp.make_doc("Stop open the door. Did you get it? Shut it.")
    doc[1].is_sent_start = True
    assert sentences(nlp(doc)) == ["Stop", "open the door.", "Did you get it?", "Shut it."]


def test_a_start_that_is_ruled_out_is_not_made(nlp):
    doc = nlp.make_doc(THREE)
    doc[4].is_sent_start = False
    assert sentences(nlp(doc)) == ["Open the door. Did you get it?", "Shut the window."]


def test_a_parsed_sentence_keeps_its_arcs_beside_unparsed_ones(nlp):
    parsed = Doc(
        nlp.vocab, words=["Sit", "on", "it", "."], heads=[0, 0, 1, 0], deps=["ROOT", "prep", "pobj", "p"]
    )
    doc = nlp(Doc.from_docs([parsed, nlp.make_doc("Get it. Go.")]))
    assert sentences(doc) == ["Sit on it .", "Get it.", "Go."]
    assert [token.dep_ for token in doc[:6]] == ["ROOT", "prep", "pobj", "p", "ROOT", "obj"]


@given(st.integers(0, 12), st.integers(0, 12))
def test_whatever_arc_is_preset_each_sentence_is_one_tree(nlp, dependent, head):
    doc = nlp.make_doc(THREE)
    doc[dependent].head, doc[dependent].dep_ = doc[head], "dep"
    assert len(sentences(nlp(doc))) == sum(token.dep_ == "ROOT" for token in doc)
