import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.formats.columns import Wanted
from mink_py.formats.labelled import read_labelled
from mink_py.formats.labels import Labels

TYPES = ["command", "question", "statement"]
PAIRS = [("get it, please", "command"), ("is it here", "question")]

CONLLU = """\
# s_type = imp
1-2	Don't	_	_	_	_	_	_	_	_
1	Do	do	AUX	VB	_	3	aux	_	_
2	n't	not	PART	RB	_	3	advmod	_	_
3	go	go	VERB	VB	_	0	root	_	SpaceAfter=No
4	!	!	PUNCT	.	_	3	punct	_	_

# s_type = ger
1	Going	go	VERB	VBG	_	0	root	_	_

# s_type = intj
# text = Oh
1	Oh	oh	INTJ	UH	_	0	root	_	_
"""


def read(content, *wanted, renamed=None):
    file = io.BytesIO(content if isinstance(content, bytes) else content.encode())
    return read_labelled([file], Labels(TYPES, renamed), Wanted(*wanted))


def pairs(data):
    return [(example.text, example.type) for example in data.examples]


@pytest.mark.parametrize(
    "content",
    [
        'text,label\n"get it, please",command\nis it here,question\n',
        'text, label\n "get it, please" , command\nis it here, question',
        "Type;Utterance\r\nCOMMAND;get it, please\r\n;\r\n\r\n Question. ;is it here\r\n",
        "My labels;;\nMarch, by type;;\n;;\nid;sentence;gold\n1;get it, please;imp\n2;is it here;q\n",
        "sep=;\ntext;label\nget it, please;command\nis it here;question\n",
        "Labels\nget it, please\tcommand\nis it here\tquestion\n",
        "Nr|Satz|Art\n1|get it, please|command\n2|is it here|question\n",
        "command\tlabel\nget it, please\tcommand\nis it here\tquestion\n",
        "text\tlabel\ttype\nget it, please\t7\tcommand\nis it here\t9\tquestion\n",
        'text,label\n"get it,\nplease",command\nis\xa0it here,question\n',
        "text\tlabel\nget it, please\tcommand\nis it here\tquestion\n".encode("utf-16"),
        '{"text": "get it, please", "label": "command"}\n\n{"label": "wh", "text": "is it here"}\n',
        '[\n {"said": "get it, please", "is": "command"},\n {"said": "is it here", "is": "question"}\n]',
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(content):
    data = read(content)
    assert (pairs(data), data.refused) == (PAIRS, [])


def test_quotation_marks_in_unquoted_tsv_are_text():
    data = read('text\tlabel\n"Stop\tcommand\nhe said it"\tstatement\n"Go," I said\tstatement\n')
    assert [text for text, _ in pairs(data)] == ['"Stop', 'he said it"', '"Go," I said']


def test_conllu_gives_both_forms_and_skips_the_types_that_are_not_scored():
    data = read(CONLLU)
    assert [example[1:] for example in data.examples] == [
        (1, "Don't go!", "don't go", "command"),
        (11, "Oh", "oh", "unclassified"),
    ]
    assert data.skipped == 1


def test_the_spoken_form_of_text_keeps_contractions_and_numbers():
    data = read("text\tlabel\nDon't pay “Ann” 3.50 — it's 20% red-hot!\tcommand\n")
    assert data.examples[0].spoken == "don't pay ann 3.50 it's 20% red hot"


def test_columns_and_labels_can_be_told():
    content = "a b,c d,first,second\nx y,get it,1,0\n"
    assert pairs(read(content, "C D", "4", renamed={"0": "Command"})) == [("get it", "command")]


def test_a_bad_row_is_refused_by_its_line_and_costs_no_other():
    data = read('text,label\ngo,qestion\nwell, go,command\n"oh" no,q\n,command\nlater,\nstop,command\n')
    assert (pairs(data), data.skipped) == ([("stop", "command")], 1)
    assert [(error.line, error.cause[:23]) for error in data.refused] == [
        (2, "the label 'qestion' is "),
        (3, "the row has 3 cells, no"),
        (4, "the quotation marks do "),
        (5, "there is a label but no"),
    ]


def test_a_bad_json_line_is_refused_by_its_line():
    data = read('{"text": "go", "label": "imp"}\n{"text": \n[1]\n{"text": ["go"], "label": "imp"}\n')
    assert pairs(data) == [("go", "command")]
    assert [error.line for error in data.refused] == [2, 3, 4]


def test_an_unknown_label_in_the_first_row_is_not_taken_for_a_header():
    assert [error.line for error in read("get the blue box\torder\nis it here\tquestion\n").refused] == [1]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("\n", "the file is empty"),
        ("text,label\n", "no utterance has a label"),
        ("get it\nstop\n", "no column of labels was found"),
        ("id,label\n1,command\n", "no column of text was found"),
        ("text,ann,bo\ngo,command,question\n", "--label-column: choose from 'ann', 'bo'"),
        ("one,two,label\nget it now,get it please,command\n", "--text-column: choose from 'one', 'two'"),
        ("1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n", "no sentence has a comment '# s_type"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(content, message):
    with pytest.raises(MinkError, match=message):
        read(content)


TEXTS = st.text(st.sampled_from("ab ,;|\t\n\"'é#{"), min_size=1).filter(str.strip)


@given(st.lists(st.tuples(TEXTS, st.sampled_from(TYPES)), min_size=1, max_size=5), st.sampled_from(",;\t{"))
def test_what_a_program_writes_is_read_back(rows, delimiter):
    table = io.StringIO()
    if delimiter == "{":
        table.writelines(json.dumps({"text": text, "label": label}) + "\n" for text, label in rows)
    else:
        # In TSV, a cell with both a tab and a line break is taken for two rows with stray quotation marks.
        rows = [(text.replace("\n", " ") if delimiter == "\t" else text, label) for text, label in rows]
        csv.writer(table, delimiter=delimiter).writerows([("text", "label"), *rows])
    assert pairs(read(table.getvalue())) == [(" ".join(text.split()), label) for text, label in rows]


@given(
    st.lists(st.sampled_from(["text", "label", "q", "go", "1", ",", ";", "\t", "\n", '"', '{"', "}", "\0"]))
)
def test_any_other_file_is_read_or_refused_with_a_message(pieces):
    try:
        data = read("".join(pieces))
    except MinkError as error:
        assert str(error).startswith("<input>")
    else:
        assert data.examples or data.refused
