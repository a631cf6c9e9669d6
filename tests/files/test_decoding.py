import gzip
import io
import tracemalloc
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.files.decoding import InputError, Piece, read_lines, read_pieces, read_text

CLEAN = "go to the café\ndon’t say “naïve” – it costs €5\n"


class Trickle:
    """A pipe that gives a few bytes at a time."""

    def __init__(self, content, size):
        self.file, self.size = io.BytesIO(content), size

    def read(self, _):
        return self.file.read(self.size)


def lines(content, encoding=None):
    found = read_lines(io.BytesIO(content), encoding)
    return [str(line) if isinstance(line, InputError) else line.text for line in found]


@pytest.mark.parametrize("size", [1, 3, 1000])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be", "cp1252"]
)
def test_every_usual_encoding_and_line_ending_gives_the_same_text(encoding, ending, size):
    assert read_text(Trickle(CLEAN.replace("\n", ending).encode(encoding), size)) == CLEAN


def test_accents_are_composed_and_the_last_line_needs_no_ending():
    assert read_text(io.BytesIO(unicodedata.normalize("NFD", CLEAN).rstrip().encode())) == CLEAN


def test_files_joined_end_to_end_lose_their_byte_order_marks():
    assert lines("a\n".encode("utf-8-sig") + "b\n".encode("utf-8-sig")) == ["a", "b"]


def test_windows_1252_is_found_far_into_a_file_and_mentioned_once(caplog):
    assert lines(b"get it\n" * 20_000 + b"caf\xe9\n\x93no\x94\n")[-2:] == ["café", "“no”"]
    assert caplog.messages == ["<input>:20001: not UTF-8, so read as Windows-1252"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("don’t go", "mac-roman"), ("the café", "cp850"), ("go to Москва", "cp1251"), ("ask Wałęsa", "cp1250")],
)
def test_another_code_page_is_refused_until_it_is_named(text, encoding):
    content = f"get it\n{text}\nstop\n".encode(encoding)
    first, refusal, last = lines(content)
    assert (first, last) == ("get it", "stop")
    assert refusal.startswith("<input>:2: byte 0x") and "--encoding" in refusal
    assert lines(content, encoding) == ["get it", text, "stop"]


def test_a_stray_byte_in_utf8_costs_only_its_line():
    assert lines("café\n".encode() + b"caf\xe9\nstop\n") == [
        "café",
        "<input>:2: byte 0xE9 is not UTF-8, though line 1 is: the file is damaged or mixed; "
        "mend the line, or choose with --encoding",
        "stop",
    ]


def test_utf16_that_is_cut_short_costs_only_its_last_line():
    assert lines("go\nstop".encode("utf-16")[:-1]) == [
        "go",
        "<input>:2: byte 0x70 is not valid utf-16-le; check the encoding",
    ]


def test_a_byte_order_mark_outranks_the_stated_encoding():
    assert lines("café".encode("utf-16"), "cp1252") == ["café"]


@pytest.mark.parametrize("encoding", ["klingon", "hex", "idna"])
def test_an_unknown_encoding_is_refused(encoding):
    with pytest.raises(MinkError, match=f"'{encoding}' is not a text encoding"):
        lines(b"go", encoding)


def test_a_compressed_file_is_named_as_such():
    with pytest.raises(MinkError, match="this is compressed with gzip; Mink reads plain text"):
        lines(gzip.compress(b"get it\n"))


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(MinkError, match=r"absent\.txt: cannot be read: No such file"):
        read_text(tmp_path / "absent.txt")
    with pytest.raises(MinkError, match="cannot be read: it is a folder"):
        read_text(tmp_path)


def test_an_endless_line_is_refused_without_being_held():
    source = io.BytesIO(b"a" * 20_000_000 + b"\nstop\n")
    tracemalloc.start()
    refusal, after = read_lines(source)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "limit of 100,000 characters" in refusal.cause
    assert after == (2, "stop")
    assert peak < 2_000_000


def test_running_text_may_have_long_lines_but_not_long_words():
    content = b"go on " * 50_000 + b"a" * 100_001 + b" stop\n"
    found = list(read_pieces(io.BytesIO(content)))
    assert "".join(piece.text for piece in found if isinstance(piece, Piece)) == "go on " * 50_000 + " stop"
    assert [str(piece) for piece in found if isinstance(piece, InputError)] == [
        "<input>:1: the word is longer than the limit of 100,000 characters; split it"
    ]


def test_a_piece_comes_before_the_rest_of_its_line_is_read():
    source = Trickle(b"get the box\n", 5)
    assert next(read_pieces(source)) == Piece(1, "get ", ends_line=False)
    assert source.file.tell() == 5


@given(st.text("ab é“λ\t\n", max_size=40), st.integers(1, 9))
def test_pieces_spell_the_same_text_however_the_bytes_arrive(text, size):
    pieces = read_pieces(Trickle(f"go {text}\n".encode(), size))
    assert "".join(piece.text + "\n" * piece.ends_line for piece in pieces) == f"go {text}\n"


@given(st.binary(max_size=60), st.sampled_from([None, "utf-8", "utf-16", "utf-32", "cp1252", "shift-jis"]))
def test_any_bytes_give_well_formed_lines_or_a_clear_error(content, encoding):
    try:
        found = lines(content, encoding)
    except MinkError as error:
        found = [str(error)]
    for line in found:
        assert line.encode().decode() == line and "\r" not in line and "\n" not in line
