import json
import shutil
import subprocess

import numpy as np
import pytest
import soundfile

pytestmark = pytest.mark.skipif(not shutil.which("flite"), reason="needs flite")

LATTE = "orderDrink(size=large, coffeeDrink=latte)"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    (tmp_path / "orders/audio").mkdir(parents=True)
    for name, text in (("latte", "can I have a large latte"), ("dont", "don't make me a latte")):
        path = tmp_path / f"orders/audio/{name}.wav"
        subprocess.run(["flite", "-voice", "rms", "-t", text, "-o", path], check=True)
    return tmp_path / "orders"


def test_recordings_are_scored_clean_and_in_noise_and_plotted(cli, folder, tmp_path):
    shutil.copy(folder / "audio/latte.wav", folder / "other.wav")
    labels = (
        f"file\texpected\nlatte.wav\t{LATTE}\ndont.wav\t{LATTE}\nother.wav\tnothing done\nlost.wav\t{LATTE}\n"
    )
    (folder / "labels.tsv").write_text(labels)
    soundfile.write(tmp_path / "hiss.wav", np.random.default_rng(0).uniform(-0.3, 0.3, 4000), 8000)
    noise = ("--noise", tmp_path / "hiss.wav", "--snr", "-20,clean", "--plot", tmp_path / "curve.svg")
    options = ("--dictionary", "coffee", "--recognizer", "in-domain", "--mistakes", "--format", "json")
    result = cli("evaluate", "speech", folder, *noise, *options)
    assert result.returncode == 0
    record = json.loads(result.stdout)
    assert (record["recordings"], record["absent"]) == (3, 1)
    counts = [[each[key] for key in ("snr", "right", "withheld", "wrong")] for each in record["scores"]]
    assert counts == [[None, 1, 1, 1], [-20, 1, 2, 0]]
    mistake = record["scores"][0]["mistakes"][1]
    assert mistake.pop("heard").endswith("a large latte")
    assert mistake == {
        "file": "other.wav",
        "result": "wrong",
        "expected": "nothing done",
        "found": LATTE,
    }
    assert "in-domain: right" in (tmp_path / "curve.svg").read_text()


def test_a_broken_recording_is_reported_and_the_others_are_scored(cli, folder):
    (folder / "audio/broken.wav").write_text("not a sound")
    label = {"intent": "orderDrink", "slots": {"size": "large", "coffeeDrink": "latte"}}
    (folder / "label.json").write_text(json.dumps({"broken.wav": label, "dont.wav": label}))
    result = cli("evaluate", "speech", folder, "--dictionary", "coffee", "--recognizer", "general")
    assert (result.returncode, "broken.wav" in result.stderr) == (1, True)
    assert result.stdout.splitlines()[2].split()[:5] == ["general", "clean", "0", "1", "0"]


@pytest.mark.parametrize(
    ("options", "status", "message"),
    [
        ((), 1, "there is no label.json or labels.tsv"),
        (("--snr", "12"), 2, "name the noise"),
        (("--snr", "loud"), 2, "give decibels"),
        (("--plot", "curve.gif"), 2, ".png, .svg or .pdf"),
    ],
)
def test_wrong_usage_is_explained(cli, tmp_path, options, status, message):
    result = cli("evaluate", "speech", tmp_path, *options)
    assert (result.returncode, message in result.stderr) == (status, True)
