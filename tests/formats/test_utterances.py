import csv
import io
import json
import os
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.files.opened import look_into
from mink_py.formats.kinds import Kind, kind_of
from mink_py.formats.utterances import Passage, read_passages

TEXTS = ["well, don't go", "is it here"]


def read(content, name="<stdin>", column=None, kind=None):
    file = io.BytesIO(content if isinstance(content, bytes) else content.encode())
    file.name = name
    with look_into(file) as opened:
        found = read_passages(opened, kind or kind_of(opened), column)
        return [each.content if isinstance(each, Passage) else str(each) for each in found]


def archive(member):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as packed:
        packed.writestr(member, "x")
    return file.getvalue()


@pytest.mark.parametrize("name", ["<stdin>", "a.txt", "a.csv"])
@pytest.mark.parametrize(
    "content",
    [
        'id,text\n1,"well, don\'t go"\n2,is it here\n',
        'Utterance, Intent\n"well, don\'t go", a\nis it here, b\n',
        "Calls, March\n\nNr;Sentence\n1;well, don't go\n;\n2;is it here",
        "sep=;\nNr;Satz\n1;well, don't go\n2;is it here\n",
        "Nr;Satz\n1;well, don't go\n2;is it here\n",
        "well, don't go\tcommand\nis it here\tquestion\n".encode("utf-16"),
        "a.wav|well, don't go\nb.wav|is it here\n",
        '0.5,1.5,"well, don\'t go"\n2.0,3.5,is it here\n',
        ',phrase\n0,"well,\ndon\'t go"\n1,is it here\n',
        '["well, don\'t go", "is it here"]',
        '[\n  "well, don\'t go",\n\n  "is it here"\n]\n'.encode("utf-16"),
        '[{"id": 1, "text": "well, don\'t go"},\n {"id": 2, "text": "is it here"}]',
        '{"Utterance": "well, don\'t go"}\r\n\r\n{"Utterance": "is it here"}',
        '{\n  "text": "well, don\'t go"\n}\n{\n  "text": "is it here"\n}\n',
        '{"version": 1, "utterances": ["well, don\'t go", "is it here"]}',
        '{"text": "all", "segments": [{"text": " well, don\'t go"}, {"text": " is it here"}]}',
        "1\n00:00:01,000 --> 00:00:02,000\nwell, don't go\n\n2\n00:00:03,000 --> 00:00:04,000\nis it here\n",
    ],
)
def test_a_file_is_read_as_what_it_is_whatever_its_name(content, name):
    assert read(content, name) == TEXTS


@pytest.mark.parametrize(
    "content",
    [
        "yes, do it\nno, stop\nwell, go\n",
        "yes,do it\nno,stop\nwell,go\n",
        "Text, call or email me\nDon't, please\n",
        "message, please\nstop\n",
        "pay 1,000\nsend 2,500\nadd 3,000\n",
        "1, 2, 3, go\n4, 5, 6, stop\n",
        "text\nget it\n",
        "get\tit\nstop\n",
        "[Music]\n[00:12] get it\n",
        '"Stop," he said\n"Go," she said\n',
        "{laughs} get it\n",
        "1\nget it\n",
        "<unk> get it\n",
    ],
)
def test_ordinary_text_stays_text(content):
    assert read(content) == content.splitlines()


@pytest.mark.parametrize(
    "content",
    [
        'text\n"well, don\'t go"\nis it here\n',
        "well, don't go\nis it here\n",
        '"well, don\'t go",\nis it here,',
    ],
)
def test_a_table_of_one_column_keeps_its_commas(content):
    assert read(content, "a.csv") == TEXTS


def test_text_can_be_forced():
    assert read("id,text\n1,go\n", "a.csv", kind=Kind.text) == ["id,text", "1,go"]


def test_a_guessed_column_is_said_and_a_doubt_is_refused(caplog):
    assert read("id,said\n1,get it\n2,go on\n") == ["get it", "go on"]
    assert "taken from column 'said'" in caplog.text
    content = "id,asked,answered\n1,is it here,it is here\n2,can you go,I can go\n"
    with pytest.raises(MinkError, match="--text-column: choose from 'asked', 'answered'"):
        read(content)
    assert read(content, column="answered") == ["it is here", "I can go"]


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ("id,text\n1,go\n2,don't, ever, go\n", "<stdin>:3: the row has 4 cells, not 2"),
        ('{"text": "go"}\n{"txt": "stop"}\n', "<stdin>:2: the object has no 'text'"),
        ('[\n"go",\n\n7\n]', "<stdin>:4: expected a string"),
        ('["go", 7]', "<stdin>:2: item 2: expected a string"),
        ('["go", "\\ud800"]', "<stdin>:2: item 2: the text has half"),
        ('[\n"go",\n"sto', "<stdin>:3: not valid JSON"),
        ('[\n"go",\n', "<stdin>:2: not valid JSON: the array has no ']'"),
    ],
)
def test_a_fault_has_its_place(content, fault):
    first, second = read(content)
    assert (first, second[: len(fault)]) == ("go", fault)


@pytest.mark.parametrize(
    ("content", "what"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"\.xls.*save it as \.xlsx"),
        (archive("content.xml"), "OpenDocument"),
        (archive("word/document.xml"), "a Word document"),
        (archive("a.txt"), "unpack it"),
        ("%PDF-1.4\n", "a PDF file"),
        ("{\\rtf1 go}", "an RTF file"),
        ("\n<!DOCTYPE html>\n<p>go".encode("utf-16"), "an HTML page"),
        ("\ufeff[Script Info]\nTitle: a\n", "ASS or SSA subtitles.*convert it to SRT"),
        ('<?xml version="1.0"?>\n<tt xmlns="x">', "subtitles in XML"),
        ('{"word": "don\'t"}\n{"word": "go"}\n', "recognizer's JSON.*mink stream"),
        ('{"jobName": "a b", "results": {"transcripts": [{"transcript": "go"}]}}', "recognizer's JSON"),
    ],
    ids=range(11),
)
def test_what_is_not_read_is_named(content, what):
    with pytest.raises(MinkError, match=what):
        read(content)


def test_an_array_on_one_line_may_be_longer_than_a_line_of_text():
    assert read(json.dumps(["get the blue box"] * 10_000)) == ["get the blue box"] * 10_000


@pytest.mark.parametrize("sent", [b"get it\n", b'{"text": "get it"}\n', b"id,text\n1,get it\n"])
def test_a_pipe_is_answered_before_it_ends(sent):
    reading, writing = os.pipe()
    with open(reading, "rb") as pipe, open(writing, "wb", buffering=0) as feed:
        feed.write(sent)
        with look_into(pipe, live=True) as opened:
            assert next(read_passages(opened, kind_of(opened))).content == "get it"


WRITTEN = st.lists(
    st.text(st.sampled_from("ab ,;|\n\"'é[{"), min_size=1).filter(str.strip), min_size=1, max_size=5
)


@given(WRITTEN, st.sampled_from(",;\t"))
def test_a_written_table_is_read_back(texts, delimiter):
    table = io.StringIO()
    csv.writer(table, delimiter=delimiter).writerows([("id", "text"), *enumerate(texts)])
    assert read(table.getvalue()) == [" ".join(text.split()) for text in texts]


@given(WRITTEN, st.sampled_from([None, 0, 2]), st.booleans())
def test_a_written_array_is_read_back(texts, indent, as_objects):
    items = [{"text": text} for text in texts] if as_objects else texts
    assert read(json.dumps(items, indent=indent)) == [" ".join(text.split()) for text in texts]


PIECES = [
    "text",
    "go on",
    "1",
    ",",
    ";",
    "\t",
    "\n",
    '"',
    '{"a":',
    "}",
    "[",
    "]",
    "0:01 --> 0:02",
    "WEBVTT",
    "-",
]


@given(st.lists(st.sampled_from(PIECES)), st.sampled_from([None, Kind.table, Kind.json, Kind.subtitles]))
def test_anything_else_is_read_or_refused_with_a_message(pieces, kind):
    try:
        assert all(read("".join(pieces), kind=kind))
    except MinkError as error:
        assert str(error).startswith("<stdin>")


def test_a_table_without_its_texts_is_not_passed_in_silence(caplog):
    assert read("id,text\n1,\n2,go\n") == ["go"]
    assert "no text are passed over: 1" in caplog.text
    with pytest.raises(MinkError, match="no column of text was found"):
        read("id,intent\n1,fetch\n2,stop\n")
