import shutil

import pytest

import mink_py

pytest.importorskip("pocketsphinx")

from mink_py.integrations.in_domain import guide

MADE = guide.Guide(
    {guide.OPEN: b"open", guide.CLOSED: b"closed", guide.WORDS: b"words"}, [["Buy", "item"]], []
)


@pytest.fixture
def builds(tmp_path, monkeypatch):
    """Whether a pipeline's guide has to be built."""
    monkeypatch.setattr(guide, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setattr(guide, "_built", lambda _: MADE)

    def is_built(mink):
        calls = []
        assert guide.guide_for(mink, lambda: calls.append(True)) == MADE
        return bool(calls)

    return is_built


def test_a_guide_is_built_once_and_again_when_the_set_or_its_lists_change(builds, lamps, tmp_path):
    folder = shutil.copytree(lamps, tmp_path / "set")
    mink = mink_py.load(dictionary=folder)
    assert [builds(mink), builds(mink)] == [True, False]
    assert builds(mink_py.load(dictionary=folder, lists={"light": ["Torch"]}))
    with (folder / "command.mink").open("a") as file:
        file.write('intent Stop\n  + verb = "halt"\n')
    assert builds(mink_py.load(dictionary=folder))


def test_a_damaged_cache_is_mended_and_an_unwritable_one_is_done_without(builds, minimal, tmp_path):
    builds(minimal)
    [path] = (tmp_path / "cache" / "listen").iterdir()
    whole = path.read_bytes()
    flipped = whole.index(guide.CLOSED.encode()) + len(guide.CLOSED) + 2
    for damaged in (b"", whole[:100], whole[:flipped] + b"\xff" + whole[flipped + 1 :]):
        path.write_bytes(damaged)
        assert builds(minimal) and path.read_bytes() == whole
    shutil.rmtree(tmp_path / "cache")
    (tmp_path / "cache").write_text("a file is in the way")
    assert [builds(minimal), builds(minimal)] == [True, True]
