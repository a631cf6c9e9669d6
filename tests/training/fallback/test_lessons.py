import pytest

from mink_py.parsing.tree import Tree
from mink_py.training.fallback.lessons import Lessons, grade_verbs
from mink_py.training.fallback.moods import Mood, mood_of, name_moods

UPOS = dict(zip("VNPWMDTIJ", "VERB NOUN PRON PRON AUX DET PART ADP ADJ".split(), strict=True))


def tree(written):
    """Each word is form/XPOS/head/deprel."""
    forms, xpos, heads, deprels = map(list, zip(*(word.split("/") for word in written.split()), strict=True))
    upos = [UPOS.get(tag[0], "PUNCT") for tag in xpos]
    return Tree(
        forms, [form.removesuffix("ed") for form in forms], upos, xpos, list(map(int, heads)), deprels
    )


@pytest.mark.parametrize(
    ("written", "mood"),
    [
        ("go/VB/0/root", Mood.IMPERATIVE),
        ("do/VB/2/aux go/VB/0/root", Mood.IMPERATIVE),
        ("to/TO/2/mark go/VB/0/root", None),
        ("I/PRP/2/nsubj went/VBD/0/root", Mood.DECLARATIVE),
        ("I/PRP/2/nsubj went/VBD/0/root ?/./2/punct", Mood.INTERROGATIVE),
        ("can/MD/3/aux I/PRP/3/nsubj go/VB/0/root", Mood.INTERROGATIVE),
        ("who/WP/2/nsubj went/VBD/0/root", Mood.INTERROGATIVE),
        ("what/WP/2/nsubj fell/VBD/3/csubj broke/VBD/0/root", Mood.DECLARATIVE),
        ("the/DT/2/det box/NN/0/root", Mood.NONE),
        ("boxes/NNS/0/root I/PRP/3/nsubj packed/VBD/1/acl:relcl", Mood.NONE),
        ("boxes/NNS/0/root I/PRP/3/nsubj packed/VBD/1/parataxis", None),
        ("how/WRB/2/advmod odd/JJ/0/root !/./2/punct", Mood.NONE),
        ("how/WRB/2/advmod big/JJ/0/root", None),
        ("what/WDT/3/det a/DT/3/det day/NN/0/root !/./3/punct", Mood.NONE),
        ("!/./0/root", None),
    ],
)
def test_a_mood_is_read_off_the_tree(written, mood):
    assert mood_of(tree(written)) == mood


def test_a_statement_gives_a_command_and_a_fragment_in_both_forms():
    statement = tree(
        "on/IN/3/case that/DT/3/det day/NN/6/obl ,/,/6/punct we/PRP/6/nsubj packed/VBD/0/root "
        "her/PRP$/8/nmod books/NNS/6/obj ././6/punct"
    )
    made = {(" ".join(words), mood) for words, mood in Lessons([statement] * 9).varied()}
    assert made >= {
        ("On that day , pack her books .", Mood.IMPERATIVE),
        ("on that day pack her books", Mood.IMPERATIVE),
        ("her books", Mood.NONE),
    }


def test_a_question_by_its_mark_alone_is_not_taught_in_spoken_form():
    trees = [tree("go/VB/0/root ?/./1/punct"), tree("who/WP/2/nsubj went/VBD/0/root ?/./2/punct")]
    assert [" ".join(lesson.words) for lesson in Lessons(trees).varied()] == [
        "Go ?",
        "Who went ?",
        "who went",
    ]
    assert (("go",), Mood.INTERROGATIVE) in Lessons(trees).as_heard()  # calibration counts it


def test_verbs_are_graded_by_how_often_they_are_verbs():
    trees = [tree("packed/VBD/0/root"), tree("book/VB/0/root"), *[tree("book/NN/0/root")] * 9]
    assert grade_verbs(trees) == {"book": 1, "pack": 4}


def test_a_mood_takes_the_name_that_the_dictionaries_give_it():
    answers = [
        *[(Mood.DECLARATIVE, "telling")] * 9,
        *[(Mood.INTERROGATIVE, "telling")] * 2,  # mistaken, as these dictionaries know no questions
        *[(Mood.IMPERATIVE, "unclassified")] * 5,
        *[(Mood.IMPERATIVE, "order")] * 3,
        (Mood.IMPERATIVE, "warning"),
        (Mood.NONE, "greeting"),
    ]
    assert name_moods(answers) == {
        Mood.DECLARATIVE: "telling",
        Mood.INTERROGATIVE: "unclassified",
        Mood.IMPERATIVE: "order",
        Mood.NONE: "unclassified",
    }
