import pytest
import spacy

LABELS = ["SPEAKER 1:", "2.", "Step 3:", "Step 3.", "a)", "A.", "[00:01:12]", "[00:01:12] 2."]


@pytest.fixture(scope="module", params=[None, True, False])
def each_nlp(request):
    nlp = spacy.blank("en")
    nlp.add_pipe("mink", config={"segment": request.param})
    return nlp


@pytest.mark.parametrize("label", LABELS)
@pytest.mark.parametrize(("text", "type"), [("Turn off the oven", "command"), ("is the oven on", "question")])
def test_a_label_stays_with_its_sentence_and_changes_nothing(each_nlp, label, text, type):
    doc = each_nlp(f"{label} {text}")
    assert [sentence.text for sentence in doc.sents] == [f"{label} {text}"]
    assert (doc._.utterance_type, doc._.meaning) == (type, each_nlp(text)._.meaning)


@pytest.mark.parametrize(
    "text",
    [
        "1. Open the door. |2. Is it open?",
        "1. Open the door\n|2. Is it open",
        "1.\n\nOpen the door\n\n|2.\n\nIs it open",
        "SPEAKER 1: open the door\n|SPEAKER 2: is it open",
    ],
)
def test_each_labelled_line_is_a_sentence(nlp, text):
    doc = nlp(text.replace("|", ""))
    assert [sentence.text_with_ws for sentence in doc.sents] == text.split("|")
    assert [sentence._.utterance_type for sentence in doc.sents] == ["command", "question"]


@pytest.mark.parametrize(
    "spelling",
    [
        "Don\u02bct",
        "Don`t",
        "Don\u00b4t",
        "Do\u200bn't",
        "Don'\u00adt",
        "\u200bDon't",
        "\ufeff Don't",
        "Don't\u200b",
    ],
)
def test_any_spelling_of_a_prohibition_reads_as_the_plain_one(each_nlp, spelling):
    text, plain = f"{spelling} turn on the oven", each_nlp("Don't turn on the oven")
    doc = each_nlp(text)
    assert "not(" in plain._.meaning
    assert (doc._.utterance_type, doc._.meaning) == ("command", plain._.meaning)
    assert doc.text == doc[:]._.analysis["text"] == text
    assert [(token.idx, token.text) for token in doc] == [(t.idx, t.text) for t in each_nlp.make_doc(text)]
    cut = each_nlp.make_doc(text)
    cut[-4].is_sent_start = True
    assert each_nlp(cut)._.meaning == plain._.meaning


@pytest.mark.parametrize("text", ["[unk] turn on the oven", "don't [unk] turn on the oven"])
def test_a_marker_is_one_word_over_spacys_three_tokens(nlp, mink, text):
    record = nlp(text)[:]._.analysis
    assert "[unk]" in [token["form"] for token in record["tokens"]]
    assert (record["type"], record["meaning"]) == (mink(text).type, mink(text).meaning)
