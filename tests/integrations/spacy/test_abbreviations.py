import pytest


@pytest.mark.parametrize(
    "text",
    [
        "Wake me at 7 p.m.|Then call mom.",
        "Wake me at 7 a.m.|Call the office.",
        "Wake me at 7 A.M.|I have a flight.",
        "The meeting is at 3 p.m.|John will be there.",
        "It starts at 5p.m.|Is that late?",
        "Wake me at 7 p.m. Monday.",
        "Call me at 7 p.m. EST.",
        "Wake me at 7 p.m. and call mom.",
        "At 5 p.m. I leave.",
        "Is it at 7 p.m.?|Tell me.",
        "Go to gate A.|Open the door.",
        "Take plan B.|It is better.",
        "Go to room A.|John is there.",
        "So do I.|Close the door.",
        "Call John A. Smith now.",
        "Call George W. Bush.",
        "I like J. K. Rowling.",
        "He joined the U.S. Army.",
        "I live in the U.S.|Where do you live?",
        "Buy eggs, milk, etc. at the shop.",
        "Buy eggs, milk, etc.|Then come home.",
        "Ask Prof. Lee or Dr. Who.",
        "Go to Main St.|Turn left.",
        "Fly to St. Louis.",
        "Bring No. 5 here.",
        "I said no.|Bring it here.",
        "I said no.|5 is too many.",
        "Add approx. 5 eggs.",
    ],
)
def test_an_abbreviation_ends_a_sentence_only_before_a_new_one(nlp, text):
    assert [sentence.text for sentence in nlp(text.replace("|", " ")).sents] == text.split("|")
