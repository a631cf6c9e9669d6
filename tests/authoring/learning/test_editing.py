"""The written files govern a learned set, and an author's work outlives learning again."""

import pytest

import mink_py
from mink_py.authoring.learning.learning import learn_set
from mink_py.authoring.learning.merging import merged
from mink_py.formats.annotated import read_annotated


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def append(path, text):
    path.write_text(path.read_text() + text)


def done(folder, text, **options):
    return [
        (each["name"], each["slots"]) for each in mink_py.load(dictionary=folder, **options)(text).intents
    ]


@pytest.mark.parametrize(
    ("old", "new", "text", "outcome"),
    [
        ('"play", "hear"', '"play"', "I want to hear Kate Bush", []),
        ('"play", "hear"', '"play", "spin", "hear"', "spin some jazz", [("play_music", {"genre": "jazz"})]),
        ("city|$text", "city", "weather in Quito", []),
        ("$number", "$number(1..3)", "give this book 3 stars", [("rate book", {"star-count": 3})]),
        ('"by"? artist', '"by"|"from"? artist', "play music from abba", [("play_music", {"artist": "abba"})]),
        ("size? = size|$text", "size! = size|$text", "order a pizza", []),
        ("intent greet\n", "intent greet\n  + {mood=warm}\n", "hello", [("greet", {"mood": "warm"})]),
        (
            'intent greet\n  + learned\n  + "good", "hello", "hey", "hi", "morning", "there"\n',
            "",
            "hello",
            [],
        ),
    ],
)
def test_an_edited_line_changes_what_is_done(own, old, new, text, outcome):
    edit(own / "learned.mink", old, new)
    assert done(own, text) == outcome


def test_a_name_that_the_author_lists_overrules_the_weights(own):
    assert done(own, "play some techno") == [("play_music", {"genre": "techno"})]
    assert done(own, "play some techno", lists={"artist": ["Techno"]}) == [
        ("play_music", {"artist": "Techno"})
    ]
    append(own / "command.mink", "techno < artist\n")
    assert done(own, "play some techno") == [("play_music", {"artist": "techno"})]


def test_a_written_intent_overrules_a_learned_one(own):
    append(own / "command.mink", 'intent News\n  + verb = "play"\n  + "news"\n')
    assert done(own, "please play the news") == [("News", {})]
    assert done(own, "play some jazz") == [("play_music", {"genre": "jazz"})]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("intent greet", "intent greets", "nothing was learned about 'greets'"),
        ("+ genre?", "+ genres?", "nothing was learned about the slot 'genres'"),
        ("$number", "$duration", "a learned slot has only"),
    ],
)
def test_an_edit_that_the_weights_cannot_follow_is_a_fault_with_its_line(own, old, new, message):
    edit(own / "learned.mink", old, new)
    with pytest.raises(mink_py.MinkError, match=rf"learned\.mink:\d+:\d+: {message}"):
        mink_py.load(dictionary=own)


@pytest.mark.parametrize("kept", [None, 0, 5_000])
def test_lost_or_damaged_weights_are_refused_with_the_way_out(own, kept):
    weights = own / "learned.weights"
    weights.unlink() if kept is None else weights.write_bytes(weights.read_bytes()[:kept])
    with pytest.raises(mink_py.MinkError, match=r"learned\.weights: .*mink dict learn"):
        mink_py.load(dictionary=own)


def test_learning_again_keeps_every_edit_and_adds_what_is_new(own, rasa_file, tmp_path):
    append(own / "command.mink", "techno < artist\n")
    mine = (own / "command.mink").read_text()
    edit(own / "learned.mink", '"play", "hear"', '"play", "spin"')
    edit(own / "learned-names.mink", '"Oslo" < city\n', "")
    more = tmp_path / "more.csv"
    more.write_text("text,intent\nstream some [soul](genre),play_music\ngoodbye,part\nbye now,part\n")
    notes = learn_set(read_annotated([rasa_file, more]), own).notes
    assert [note.rpartition("/")[2] for note in notes] == [
        "learned.mink: your changes to 1 of its lines are kept",
        "learned-names.mink: your changes to 1 of its lines are kept",
    ]
    assert (own / "command.mink").read_text() == mine
    assert '+ verb? = "play", "spin", "put", "stream"\n' in (own / "learned.mink").read_text()
    assert "Oslo" not in (own / "learned-names.mink").read_text()
    assert done(own, "spin some techno") == [("play_music", {"artist": "techno"})]
    assert done(own, "goodbye") == [("part", {})]


FIRST = 'intent A\n  + learned\n  + x? = $text\n\nintent B\n  + learned\n  + "b"\n'


def test_a_deleted_intent_stays_deleted_though_it_has_new_lines():
    edited = FIRST.partition("\nintent B")[0]
    assert merged(FIRST, edited, FIRST + "  + y? = $text\n").text == edited


def test_a_new_line_goes_into_its_own_intent_and_a_comment_stays():
    second = FIRST.replace("\nintent B", "  + y? = $text\n\nintent A2\n  + learned\n\nintent B")
    result = merged(FIRST, FIRST.replace("intent B", "# mine\nintent B"), second)
    lines = [line for line in result.text.splitlines() if line]
    assert lines == [line for line in second.replace("intent B", "# mine\nintent B").splitlines() if line]


def test_an_edit_of_what_is_no_longer_learned_becomes_a_comment():
    result = merged(FIRST, FIRST.replace('"b"', '"b", "c"'), FIRST.partition("\nintent B")[0])
    assert result.obsolete == ['+ "b", "c"']
    assert result.text.endswith('$text\n# No longer learned: + "b", "c"\n')


def test_a_synonym_whose_classes_have_grown_is_not_defined_twice():
    mine = '"NYC" < goal : NP : "New York City"\n'
    drafts = '"NYC" < goal : NP : "New York"\n', '"NYC" < city, goal : NP : "New York"\n'
    assert merged(drafts[0], mine, drafts[1]).text == mine
