import codecs
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from mink_py.authoring.starting import new_set
from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError
from mink_py.workbench.bench import Bench
from mink_py.workbench.entries import suggestions
from mink_py.workbench.folder import Folder


def listed(client):
    return {file["name"]: file for file in client.get("/editor/files").json()["files"]}


def save(client, name, text, version=None):
    return client.post("/editor/save", json={"name": name, "text": text, "version": version})


@pytest.mark.parametrize(
    "name",
    [
        "../out.mink",
        "a/../../out.mink",
        "..\\out.mink",
        "{outside}",
        "run.py",
        ".x.mink",
        "a\0.mink",
        "",
        ".",
    ],
)
def test_no_name_leads_outside_the_folder_or_to_another_kind_of_file(client, folder, name):
    name = name.format(outside=folder.parent / "out.mink")
    before = sorted(folder.parent.rglob("*"))
    assert save(client, name, "x").status_code == 403
    assert client.post("/editor/check", json={"drafts": {name: "x"}}).status_code == 403
    assert sorted(folder.parent.rglob("*")) == before


def test_a_link_that_leads_outside_is_neither_shown_nor_written(client, folder, tmp_path):
    (tmp_path / "private").write_text("# private\n")
    for name in ("link.mink", "tests.examples"):
        (folder / name).symlink_to(tmp_path / "private")
    (folder / "door").symlink_to(tmp_path)
    assert list(listed(client)) == ["command.mink", "nouns.mink", "question.mink", "statement.mink"]
    assert [save(client, name, "x").status_code for name in ("link.mink", "door/new.mink")] == [403, 403]
    assert client.post("/editor/example", json={"text": "get it"}).status_code == 403
    assert (tmp_path / "private").read_text() == "# private\n" and not (tmp_path / "new.mink").exists()


def test_a_save_never_replaces_what_changed_on_disk(client, folder):
    path, version = folder / "nouns.mink", listed(client)["nouns.mink"]["version"]
    before, theirs = path.stat(), path.read_text().replace("it ", "IT ")
    path.write_text(theirs)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))  # the same size and time
    assert [save(client, "nouns.mink", "mine", each).status_code for each in (version, None)] == [409, 409]
    assert path.read_text() == theirs and not list(folder.glob(".*"))
    path.unlink()
    assert "has been removed" in save(client, "nouns.mink", "mine", version).json()["error"]


def test_of_several_saves_at_once_one_wins(client, folder):
    version = listed(client)["nouns.mink"]["version"]
    with ThreadPoolExecutor(6) as pool:
        statuses = list(
            pool.map(lambda n: save(client, "nouns.mink", f"# {n}", version).status_code, range(6))
        )
    assert sorted(statuses) == [200, 409, 409, 409, 409, 409]
    assert (folder / "nouns.mink").read_text() == f"# {statuses.index(200)}"


def test_a_save_that_fails_leaves_the_file_whole(folder, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    file = Folder(folder).files()[0]
    with pytest.raises(MinkError, match="No space left"):
        Folder(folder).save(file.name, "# new", file.version)
    assert Folder(folder).files()[0] == file and not list(folder.glob(".*"))


@pytest.mark.parametrize(
    ("content", "saved"),
    [
        (codecs.BOM_UTF8 + "# café\r\n".encode(), codecs.BOM_UTF8 + "# café\r\n# λ\r\n".encode()),
        ("# café\n".encode("utf-16"), "# café\n# λ\n".encode()),
        ("# café".encode("cp1252"), "# café\n# λ\n".encode()),
    ],
)
def test_a_file_is_read_as_people_save_it_and_keeps_its_line_ends(client, folder, content, saved):
    (folder / "more.mink").write_bytes(content)
    file = listed(client)["more.mink"]
    assert file["text"] == "# café\n"
    save(client, "more.mink", file["text"] + "# λ\n", file["version"])
    assert (folder / "more.mink").read_bytes() == saved


def test_a_file_that_is_not_text_is_named_and_the_others_still_open(client, folder):
    (folder / "more.mink").write_bytes(b"PK\x03\x04\0\0\0\0")
    files = listed(client)
    assert files["more.mink"]["error"].startswith("more.mink: ") and files["nouns.mink"]["text"]
    assert "more.mink" in client.post("/editor/check", json={}).json()["faults"][0]["cause"]


@pytest.mark.parametrize(
    ("text", "file"),
    [
        ("get the one", "nouns.mink"),
        ("take it", "command.mink"),
        ("I took it", "statement.mink"),
        ("I get it", "statement.mink"),
    ],
)
def test_an_entry_goes_where_it_gives_the_utterance_one_type(client, folder, text, file):
    [entry] = client.post("/editor/entries", json={"text": text}).json()["suggestions"]
    assert client.post("/editor/place", json={"text": text, "entry": entry}).json() == {"file": file}
    drafts = {file: f"{(folder / file).read_text()}{entry}\n"}
    assert (
        client.post("/editor/picture", json={"text": text, "drafts": drafts}).json()["type"] != "unclassified"
    )
    assert client.post("/analyze", json={"text": text}).json()["type"] == "unclassified"


def test_only_entries_that_change_something_are_offered(tmp_path):
    new_set(tmp_path / "home", Path(__file__).parents[1] / "authoring/frames")
    workspace = Workspace(tmp_path / "home")
    assert list(suggestions(workspace, "turn on the fan now", strict=False)) == ["fan < device"]
    assert list(suggestions(workspace, "turn on the fan now")) == ["fan < device", "now : S\\S : λx.now(x)"]
    assert list(suggestions(workspace, "turn on the kitchen")) == []


def test_given_lists_are_read_again_when_they_change(tmp_path):
    new_set(tmp_path / "home")
    lists = tmp_path / "mine.json"
    lists.write_text("{}")
    options = {"model": None, "engine": "arc-eager", "strict": False, "fallback": False}
    bench = Bench(dictionary=tmp_path / "home", lists=lists, **options)
    assert bench.pipeline(bench.trial())("turn on the lamp in the hall").intents == []
    lists.write_text('{"room": ["Big Hall"]}')
    assert bench.pipeline()("turn on the lamp in the hall").intents[0]["slots"]["room"] == "Big Hall"
