import re
from copy import copy

import pytest

import mink_py
from mink_py.display.text import as_text, draw_tree

SHOWN = """\
did you get it
question: report(get(you, it))
  fact: get(subject=you, object=it)

         word  tag   head  relation  category
   ╭─ 1  did   AUX      3  aux       S/S
   ├─ 2  you   PRON     3  nsubj     NP
  ─┼─ 3  get   VERB     0  root      (S\\NP)/NP
   ╰─ 4  it    PRON     3  obj       NP

"""


@pytest.fixture(scope="module")
def question():
    return mink_py.load(dictionary="minimal")("did you get it")


def changed(analysis, **fields):
    analysis = copy(analysis)
    vars(analysis).update(fields)
    return analysis


def test_the_verdict_and_the_meaning_come_above_the_words(question):
    assert as_text(question) == SHOWN


def test_colour_changes_nothing_else(question):
    coloured = as_text(question, colour=True)
    assert coloured != SHOWN and re.sub("\x1b\\[[0-9;]*m", "", coloured) == SHOWN


def test_an_unclassified_utterance_shows_the_reason(mink):
    assert as_text(mink("")) == "\nunclassified: there are no words\n\n"


def test_a_confidence_a_note_and_actions_are_shown_where_there_are_any(question):
    action = {"name": "Bringing", "roles": {"Theme": {"text": "it", "head": 4}}}
    fields = {"source": "model", "confidence": 0.876, "meaning": None, "note": "a note", "actions": [action]}
    assert as_text(changed(question, **fields)).splitlines()[1:4] == [
        "question: by the fallback classifier, with confidence 0.88",
        "note: a note",
        "  Bringing: Theme = it",
    ]


def test_wide_characters_keep_the_columns_straight(question):
    tokens = [*question.tokens[:3], question.tokens[3]._replace(form="寿司")]
    assert "╰─ 4  寿司  PRON" in as_text(changed(question, tokens=tokens))


def test_each_word_hangs_from_its_heads_stem():
    assert draw_tree([0, 3, 1]) == ["─┬───", " │ ╭─", " ╰─┴─"]


def test_a_tree_too_deep_for_the_screen_is_not_drawn():
    assert draw_tree(range(18)) == [""] * 18


def test_facts_and_quantities_are_shown(mink):
    assert as_text(mink("don't buy twenty-five apples")).splitlines()[2:4] == [
        "  fact: not buy(subject=you, object=apples)",
        "  number: 25 (twenty-five)",
    ]


def test_intents_and_withheld_orders_are_shown():
    shown = as_text(mink_py.load(dictionary="robot")("take the mug and don't open the door"))
    assert "  intent: Taking(Theme=the mug)\n" in shown
    assert '  withheld: Closure(Container_portal=the door) [negated] You said "don\'t".\n' in shown
