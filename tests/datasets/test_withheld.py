import pytest

from mink_py.datasets.withheld import read_wordings
from mink_py.errors import MinkError


def test_a_folder_gives_each_turn_of_each_text_column(tmp_path):
    (tmp_path / "types.tsv").write_text("text\ttype\nDon't go!\tcommand\n")
    (tmp_path / "turns.tsv").write_bytes("\ufeffkind\ttext\r\nreply\tlights on / the hall\r\n\r\n".encode())
    (tmp_path / "other.tsv").write_text("")
    assert read_wordings([tmp_path]) == {"dontgo", "lightson", "thehall"}


def test_a_file_that_would_withhold_nothing_is_refused(tmp_path):
    (tmp_path / "types.tsv").write_text("sentence\ttype\ngo\tcommand\n")
    with pytest.raises(MinkError, match=r"types\.tsv: there is nothing to withhold"):
        read_wordings([tmp_path / "types.tsv"])
