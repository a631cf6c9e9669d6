import numpy as np
import pytest

pytest.importorskip("pocketsphinx")

from mink_py.integrations.in_domain.noise import denoised, noisiness

SECOND = 16_000
TONE = np.pad(5_000 * np.sin(np.arange(SECOND) * 2 * np.pi * 300 / SECOND), SECOND)


def with_hiss(level):
    return (TONE + np.random.default_rng(0).normal(0, level, len(TONE))).astype(np.int16).tobytes()


def test_noisiness_grows_with_the_noise():
    faint, some, loud = (noisiness(with_hiss(level)) for level in (10, 500, 3_000))
    assert 0 == faint < some < loud == 1


def test_the_noise_is_turned_down_and_the_voice_is_kept():
    left = np.frombuffer(denoised(with_hiss(500)), np.int16) - TONE
    assert left[:SECOND].std() < 200 and left[SECOND : 2 * SECOND].std() < 250


@pytest.mark.parametrize("samples", [1, 255, 256, 1_000])
def test_silence_of_any_length_stays_as_it_is(samples):
    assert denoised(bytes(2 * samples)) == bytes(2 * samples)
