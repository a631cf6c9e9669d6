from pathlib import Path

from mink_py_careful.vectors import write_vectors


def test_each_whole_word_has_a_vector_of_its_own(tmp_path):
    write_vectors(Path(__file__).with_name("version_1"), tmp_path / "words.vec")
    header, *rows = (line.split() for line in (tmp_path / "words.vec").read_text().splitlines())
    assert header == ["7", "16"]
    assert [row[0] for row in rows] == ["the", "open", "close", "take", "door", "box", "window"]
    assert len({tuple(map(float, row[1:])) for row in rows if len(row) == 17}) == 7
