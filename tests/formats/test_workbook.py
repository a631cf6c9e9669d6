import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.errors import LimitError, MinkError
from mink_py.files.opened import look_into
from mink_py.formats import workbook
from mink_py.formats.columns import Wanted
from mink_py.formats.kinds import kind_of
from mink_py.formats.labelled import read_labelled
from mink_py.formats.labels import Labels
from mink_py.formats.records import Record, read_records


def saved(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def read(content):
    with look_into(io.BytesIO(content)) as opened:
        found = read_records(opened, kind_of(opened), Wanted())
        return [(each.line, each.text) if isinstance(each, Record) else str(each) for each in found]


def test_every_sheet_of_utterances_is_read_and_the_others_are_named(caplog):
    content = saved(
        Notes=[["made by Ann"]],
        March=[["Calls"], [], [None, "id", "Text"], [None, 1, "get\nit"], [None, 2, 42.0]],
        April=[["utterance"], ["well, stop"]],
    )
    assert read(content) == [(4, "get it"), (5, "42"), (2, "well, stop")]
    assert "passed over sheet 'Notes'" in caplog.text


def test_labels_are_read_and_a_fault_names_its_sheet_and_row():
    content = saved(Data=[["text", "label"], ["go", "command"], ["is it", "qestion"]])
    data = read_labelled([io.BytesIO(content)], Labels(["command", "question"]))
    assert [(example.text, example.type) for example in data.examples] == [("go", "command")]
    assert str(data.refused[0]).startswith("<input>:3: sheet 'Data': the label 'qestion'")


def test_a_cell_with_no_value_to_read_is_refused():
    formula, error = read(saved(Data=[["text"], ["=B2"], ["#NAME?"]]))
    assert "cell A2 holds a formula with no result" in formula
    assert "cell A3 holds the error #NAME?" in error


def test_a_workbook_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_BYTES", 100_000)
    file = io.BytesIO(saved(Data=[["go"]]))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/more.xml", " " * 100_000)
    with pytest.raises(LimitError, match="unpacks past the limit of 100,000 bytes"):
        read(file.getvalue())


@settings(max_examples=15)
@given(st.lists(st.text(st.sampled_from('ab ,;\n"<&é'), min_size=1).filter(str.strip), max_size=4))
def test_a_written_sheet_is_read_back(texts):
    content = saved(Data=[["id", "text"], *enumerate(texts)])
    assert read(content) == [(row, " ".join(text.split())) for row, text in enumerate(texts, 2)]


@settings(max_examples=25)
@given(st.integers(4, 4000), st.booleans())
def test_a_damaged_workbook_is_read_whole_or_refused(at, is_cut):
    content = saved(Data=[["text"], ["go"]])
    try:
        assert read(content[:at] + (b"" if is_cut else b"\xff" + content[at + 1 :])) == [(2, "go")]
    except MinkError as error:
        assert str(error).startswith("<input>: ")
