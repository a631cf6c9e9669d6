import pytest

from mink_py.datasets.vectors import read_vectors
from mink_py.errors import MinkError

ROW = " 0.5" * 64


@pytest.mark.parametrize("header", ["", "3 64\n"])
def test_reads_words_in_lower_case_with_or_without_a_header(tmp_path, header):
    (tmp_path / "v").write_text(f"{header}Go{ROW} \r\ngo{' 1' * 64}\n\nbox{ROW}\n")
    vectors = read_vectors(tmp_path / "v")
    assert (vectors.words, vectors.table.tolist()) == (["go", "box"], [[0.5] * 64] * 2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no word vectors"),
        ("go 1 2 3", "v:1: .* 64 or more"),
        (f"go{ROW}\nbox{ROW} 1", "v:2: every vector"),
        (f"go{ROW} nan", "v:1: every vector"),
        (f"go on{ROW}", "v:1: .* numbers alone"),
    ],
)
def test_names_what_is_wrong(tmp_path, text, message):
    (tmp_path / "v").write_text(text)
    with pytest.raises(MinkError, match=message):
        read_vectors(tmp_path / "v")
