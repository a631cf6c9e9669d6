import json
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.evaluation.speech.noise import peak_energy, with_noise
from mink_py.evaluation.speech.recordings import read_recordings

NOISE = np.random.default_rng(0).integers(-9000, 9000, 50_000).astype(np.int16)
SPEECH = np.concatenate([np.zeros(6000), 8000 * np.sin(np.arange(3000)), np.zeros(7000)]).astype(np.int16)


@pytest.mark.parametrize("decibels", [24, 6])
def test_the_loudest_noise_is_so_far_below_the_loudest_speech(decibels):
    added = with_noise(SPEECH, NOISE, decibels, "a").astype(float) - SPEECH
    assert 10 * np.log10(2048 * 8000**2 / 2 / peak_energy(added)) == pytest.approx(decibels, abs=0.02)


def test_the_seed_chooses_the_stretch_of_noise():
    one, again, other = (with_noise(SPEECH, NOISE, 6, seed).tobytes() for seed in "aab")
    assert one == again != other


def test_a_mixture_that_is_too_loud_is_turned_down_and_not_clipped():
    loud, quiet = (with_noise(SPEECH, NOISE, decibels, "a")[:6000].astype(float) for decibels in (-20, 0))
    assert loud / loud.max() == pytest.approx(quiet / quiet.max(), abs=0.001)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("recordings")
    (folder / "a.wav").touch()
    return folder


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("label.json", json.dumps({"a.wav": {"intent": "Dim", "slots": {"level": 5, "name": "lamp "}}})),
        ("labels.tsv", "a.wav\tDim(level=5, name=lamp)\n"),
        ("labels.csv", 'Intent,Speaker,Clip\r\n"Dim(level=5, name=lamp)",Ana,a.wav\r\n'),
    ],
)
def test_labels_are_read_from_json_and_from_tables(folder, name, content):
    (folder / name).write_text(content, encoding="utf-8-sig")
    read = read_recordings(folder, folder / name)
    ((_, path, outcome, label),) = read.recordings
    assert (path.name, label, read.refused) == ("a.wav", "Dim(level=5, name=lamp)", [])
    assert outcome.fits([{"name": "Dim", "slots": {"level": 5, "name": "lamp"}}], [])


def test_a_faulty_label_costs_only_its_row(folder):
    (folder / "labels.tsv").write_text("a.wav\tDim(level\na.wav\tnothing done\n")
    read = read_recordings(folder, folder / "labels.tsv")
    assert (len(read.recordings), "labels.tsv:1: in the label" in str(read.refused[0])) == (1, True)


@settings(max_examples=80)
@given(
    st.sampled_from(["label.json", "labels.csv"]),
    st.lists(st.sampled_from(['"a.wav"', '"intent"', '"slots"', "A()", "\0", *'{}[]:,\t\n"1']), max_size=14),
)
def test_any_labels_are_read_or_refused(folder, name, pieces):
    (folder / name).write_text("".join(pieces))
    with suppress(MinkError):
        assert read_recordings(folder, folder / name).recordings
