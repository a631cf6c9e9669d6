import json
import os
import subprocess
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from mink_py_careful.model_file import SHIPPED, load_parser

from mink_py.plugin.api import MinkError

VERSION_1 = Path(__file__).with_name("version_1")
ARCHIVE = VERSION_1 / "careful.zip"


def altered(folder, members=(), **header):
    with zipfile.ZipFile(ARCHIVE) as old, zipfile.ZipFile(folder / "careful.zip", "w") as new:
        contents = {name: old.read(name) for name in old.namelist()}
        contents["model.json"] = json.dumps(json.loads(contents["model.json"]) | header)
        for name, content in (contents | dict(members)).items():
            new.writestr(name, content)
    return folder


@pytest.mark.parametrize("path", [VERSION_1, ARCHIVE], ids=["folder", "file"])
def test_a_model_of_version_1_opens(path):
    tree = load_parser(path).parse(["open", "the", "box"]).tree
    assert (tree.heads, tree.deprels) == ([0, 3, 1], ["root", "det", "obj"])


def test_the_shipped_model_is_small_and_credited():
    assert sum(file.stat().st_size for file in SHIPPED.iterdir()) < 45_000_000
    with zipfile.ZipFile(SHIPPED / "careful.zip") as archive:
        about = json.loads(archive.read("model.json"))["about"]
    credited = [about["settings"]["encoder"], *(source["credit"] for source in about["data"])]
    licence = " ".join((SHIPPED / "LICENSE").read_text("utf-8").split())
    assert len(credited) == 5
    assert [name for name in credited if name not in licence] == []


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "format version 2"),
        ({"format": "other"}, "not a Mink careful model"),
        ({"tags": [["X", "FW"]]}, "does not fit its lists"),
        ({"relations": None}, "is damaged"),
        ({"members": {"network.onnx": b"\0\1"}}, "is damaged"),
        ({"members": {"tokenizer.json": b"{}"}}, "is damaged"),
    ],
)
def test_a_foreign_or_unfit_model_is_refused(tmp_path, change, cause):
    with pytest.raises(MinkError, match=rf"careful\.zip: .*{cause}"):
        load_parser(altered(tmp_path, **change))


@pytest.mark.parametrize("tail", [lambda rest: b"", lambda rest: bytes([rest[0] ^ 1]) + rest[1:]])
def test_a_cut_file_or_one_wrong_bit_is_noticed(tmp_path, tail):
    content = ARCHIVE.read_bytes()
    middle = len(content) // 2
    (tmp_path / "careful.zip").write_bytes(content[:middle] + tail(content[middle:]))
    with pytest.raises(MinkError, match="the careful model is damaged"):
        load_parser(tmp_path)


def test_another_folder_is_refused(tmp_path):
    with pytest.raises(MinkError, match=r"not a careful model, as it has no careful\.zip"):
        load_parser(tmp_path)


@pytest.mark.parametrize("path", ["mine", "models/mine"])
def test_a_mistyped_path_is_not_taken_for_a_hub_name(tmp_path, monkeypatch, path):
    (tmp_path / "models").mkdir()
    monkeypatch.chdir(tmp_path)
    with pytest.raises(MinkError, match="cannot read the careful model: No such file"):
        load_parser(Path(path))


class Hub(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.send_response(200 if self.path == "/owner/tiny/resolve/main/careful.zip" else 404)
        self.send_header("X-Repo-Commit", "a" * 40)
        self.send_header("ETag", "b" * 40)
        self.send_header("Content-Length", str(ARCHIVE.stat().st_size))
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        self.wfile.write(ARCHIVE.read_bytes())

    def log_message(self, *_):
        pass


def test_a_hub_name_is_downloaded_and_an_unknown_one_refused(tmp_path):
    script = """
import mink_py
print(mink_py.load(engine="careful", model="owner/tiny")("open the box").type)
try:
    mink_py.load(engine="careful", model="owner/absent")
except mink_py.MinkError as error:
    print(error)
"""
    with HTTPServer(("127.0.0.1", 0), Hub) as hub:
        threading.Thread(target=hub.serve_forever, args=[0.01], daemon=True).start()
        variables = {name: value for name, value in os.environ.items() if not name.startswith("HF_")}
        variables |= {"HF_ENDPOINT": f"http://127.0.0.1:{hub.server_port}", "no_proxy": "127.0.0.1"}
        variables |= {"HF_HOME": str(tmp_path), "HF_HUB_DISABLE_TELEMETRY": "1"}
        output = subprocess.check_output(
            [sys.executable, "-c", script], env=variables, cwd=tmp_path, text=True
        )
        hub.shutdown()
    assert output.startswith(
        "command\nowner/absent: there is no such folder, and the Hugging Face Hub gave no"
    )
