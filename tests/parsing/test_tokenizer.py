import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.parsing.tokenizer import normalize, tokenize


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Don't move, it's hot!", "Do n't move , it 's hot !"),
        ("WHERE’S Jo’s “mug”?", "WHERE ’S Jo ’s “ mug ” ?"),
        ("i cannot, im gonna shouldn't've", "i can not , i m gon na should n't 've"),
        ("my id is ill and its well", "my id is ill and its well"),
        ("Ask Dr. Lee (e.g. at 10:30).", "Ask Dr. Lee ( e.g. at 10:30 ) ."),
        ("a well-known e-mail—really...", "a well - known e-mail — really ..."),
        ("pay $1,200.50, or 5%?!", "pay $ 1,200.50 , or 5 % ?!"),
        ("th- the U.S. one", "th- the U.S. one"),
        (
            "see https://example.org/a-b, or jo@example.org :)",
            "see https://example.org/a-b , or jo@example.org :)",
        ),
        ("the cafe\u0301's open", "the cafe\u0301 's open"),
        (" \t\u00a0", ""),
    ],
)
def test_splits_as_the_treebanks_do(text, words):
    assert tokenize(text) == words.split()


@given(st.text() | st.text("aAn't’s-—.,?!\"()$%1 :/@İ\u0301"))
def test_loses_nothing_but_white_space(text):
    words = tokenize(text)
    assert all(words)
    assert "".join(words) == "".join(text.split())


@given(st.text("abdmnst'-.,?\"(1 "))
def test_case_and_curly_quotes_move_no_split(text):
    assert list(map(normalize, tokenize(text.upper().replace("'", "’")))) == tokenize(text)


def test_a_very_long_run_of_marks_is_cut_roughly():
    assert tokenize("(" * 50_000 + "a@b") == ["(" * 50_000, "a", "@", "b"]


def test_ordinary_text_does_not_load_spacy():
    program = """
import sys
from mink_py.parsing.parser import Parser
from mink_py.parsing.tokenizer import tokenize
Parser.load().parse(tokenize('''Don't set the "wake-up" alarm (at 6:30), Dr. Lee!'''))
print(sorted({"spacy", "sklearn", "numpy"} & set(sys.modules)))
"""
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "[]\n"
