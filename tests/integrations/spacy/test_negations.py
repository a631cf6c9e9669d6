import pytest
import spacy


def verdicts(doc):
    return [(span.text, span._.utterance_type, span._.meaning) for span in doc._.utterances]


@pytest.mark.parametrize("segment", [None, True, False])
@pytest.mark.parametrize("text", ["Don't turn on the oven", "do not turn on the oven", "Never open the door"])
def test_no_preset_start_parts_a_negation_from_its_verb(nlp, text, segment):
    cutting = spacy.blank("en")
    cutting.add_pipe("mink", config={"segment": segment})
    for cut in range(1, len(nlp(text)) - (3 if "turn" in text else 2)):
        doc = cutting.make_doc(text)
        doc[cut].is_sent_start = True
        assert verdicts(cutting(doc)) == verdicts(nlp(text))


@pytest.mark.parametrize("before", [[], ["sentencizer"]])
@pytest.mark.parametrize(
    "text",
    [
        "Don't\n\nturn on the oven.",
        "Please don't, um\n\nTurn on the oven.",
        "Don't... Turn on the oven.",
        "Don't. Turn on the oven.",
        "Do. Not. Turn on the oven.",
        "You must not\n\nturn on the oven.",
    ],
)
def test_no_pause_parts_a_negation_from_its_verb(before, text):
    nlp = spacy.blank("en")
    for name in [*before, "mink"]:
        nlp.add_pipe(name)
    doc = nlp(text)
    assert [sentence.text for sentence in doc.sents] == [text]
    assert doc._.meaning is None or "not(" in doc._.meaning


@pytest.mark.parametrize(
    "text", ["No, I don't.|Turn on the oven.", "Why not?|Open the door.", "Don't!|Open the window."]
)
def test_a_negation_that_is_whole_ends_its_sentence(nlp, text):
    assert [sentence.text for sentence in nlp(text.replace("|", " ")).sents] == text.split("|")
