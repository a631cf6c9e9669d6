import pytest

from mink_py.datasets.corpora import files, folder, manifest
from mink_py.errors import MinkError


def test_the_manifest_has_the_checksum_of_every_file(corpora):
    assert [
        file for corpus in manifest().values() for file in corpus.files if not corpus.is_intact(file)
    ] == []


def test_a_split_gives_its_own_files_in_order(corpora):
    assert files("gum", "dev") == [corpora / "gum/en_gum-ud-dev.conllu"]
    assert [path.name.split("_")[0] for path in files("childes", "dev")] == ["Eve", "Violet"]


def test_a_missing_file_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setenv("MINK_CORPORA", str(tmp_path))
    with pytest.raises(MinkError, match=r"en_ewt-ud-dev\.conllu is missing; run `mink corpora fetch ewt`"):
        files("ewt", "dev")


def test_an_unknown_split_lists_the_known_ones():
    with pytest.raises(MinkError, match="childes has no split 'test'; it has train, dev"):
        files("childes", "test")


def test_the_default_folder_is_in_the_users_cache(monkeypatch, tmp_path):
    monkeypatch.delenv("MINK_CORPORA", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert folder() == tmp_path / "mink/corpora"
