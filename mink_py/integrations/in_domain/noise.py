"""Measures the noise in a stretch of speech, and turns it down."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import uniform_filter

from mink_py.integrations.in_domain.stretches import powers_of

# Decibels between a stretch's loud frames and its quiet ones. In a kitchen, 24 and 6 dB of speech over noise
# come out as about 35 and 18.
QUIET, LOUD = 33.0, 20.0
HOP = 256  # samples; a window is two of them
NOISE_PERCENTILE, NOISE_FACTOR = 20, 1.5  # a frequency's noise is this much over its quieter moments
INERTIA = 0.92  # of the estimate of the speech; with less, what is left of the noise twitters
LEAST_GAIN = 0.3  # the recognizer minds holes in the speech more than it minds noise
_WINDOW = np.sqrt(np.hanning(2 * HOP + 1)[:-1])


def noisiness(sound: bytes) -> float:
    """From 0, where noise does not matter, to 1."""
    quiet, loud = np.percentile(10 * np.log10(np.add(powers_of(sound), 1)), [5, 90])
    return float(np.clip((QUIET - (loud - quiet)) / (QUIET - LOUD), 0, 1))


def denoised(sound: bytes) -> bytes:
    """A Wiener filter, with Ephraim and Malah's decision-directed estimate of the speech."""
    samples = np.frombuffer(sound, np.int16)
    padded = np.pad(samples, (HOP, 2 * HOP - len(samples) % HOP))
    spectra = np.fft.rfft(sliding_window_view(padded, 2 * HOP)[::HOP] * _WINDOW)
    powers = np.abs(spectra) ** 2 + 1
    noise = NOISE_FACTOR * np.percentile(uniform_filter(powers, (5, 3)), NOISE_PERCENTILE, axis=0)
    before = np.zeros_like(noise)
    for spectrum, ratio in zip(spectra, powers / noise, strict=True):
        speech = INERTIA * before + (1 - INERTIA) * np.maximum(ratio - 1, 0)
        gain = np.maximum(speech / (1 + speech), LEAST_GAIN)
        spectrum *= gain
        before = gain**2 * ratio
    windows = np.fft.irfft(spectra) * _WINDOW
    joined = (windows[1:, :HOP] + windows[:-1, HOP:]).ravel()[: len(samples)]
    return np.rint(joined).clip(-(2**15), 2**15 - 1).astype(np.int16).tobytes()
