import spacy
from spacy.pipeline.functions import merge_noun_chunks
from spacy.tokens import Doc


def categories(doc):
    return [token._.ccg for token in doc]


def test_a_merged_token_has_the_category_of_its_head(nlp):
    doc = nlp("Stop. Get the blue box now.")
    before = categories(doc)
    merge_noun_chunks(doc)
    assert doc[3].text == "the blue box"
    assert before[3] != before[5]
    assert categories(doc) == before[:3] + before[5:]
    assert categories(Doc(nlp.vocab).from_bytes(doc.to_bytes())) == categories(doc)
    assert [span._.utterance_type for span in doc._.utterances] == ["command", "command"]


def test_the_parts_of_a_split_token_have_the_categories_of_their_words(nlp):
    doc = nlp(Doc(nlp.vocab, words=["don't", "go", "inside"]))
    with doc.retokenize() as retokenizer:
        retokenizer.split(doc[0], ["do", "n't"], [doc[1], doc[1]])
        retokenizer.split(doc[2], ["in", "side"], [doc[1], (doc[2], 0)])
    assert categories(doc) == [*categories(nlp("don't go inside")), None]


def test_a_category_that_the_user_sets_stands(nlp):
    doc = nlp("get the blue box")
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[1:], attrs={"_": {"ccg": "thing"}})
    doc[0]._.ccg = "verb"
    assert categories(doc) == ["verb", "thing"]
    unparsed = nlp.make_doc("get it")
    unparsed[0]._.ccg = "verb"
    assert categories(unparsed) == ["verb", None]


def test_facts_and_quantities_are_a_sentences_and_survive_storing(nlp):
    doc = Doc(nlp.vocab).from_bytes(nlp("Stop. Buy two apples.").to_bytes())
    sentence = doc._.utterances[1]
    assert [fact["predicate"] for fact in sentence._.facts] == ["buy"]
    assert sentence._.quantities == [{"span": [2, 2], "kind": "number", "value": 2}]
    assert (doc._.facts, doc[2:4]._.quantities) == (None, None)
    assert nlp("wait a minute")._.quantities == [{"span": [2, 3], "kind": "duration", "value": 60}]


def test_intents_are_a_sentences_and_survive_storing():
    nlp = spacy.blank("en")
    nlp.add_pipe("mink", config={"dictionary": "robot"})
    doc = Doc(nlp.vocab).from_bytes(nlp("Take the mug. Don't open the door.").to_bytes())
    order, prohibition = doc._.utterances
    assert [intent["slots"] for intent in order._.intents] == [{"Theme": "the mug"}]
    assert (prohibition._.intents, prohibition._.withheld[0]["why"]) == ([], "negated")
