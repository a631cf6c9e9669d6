"""Mixes noise into speech at a ratio of their loudest moments, as Picovoice's benchmark does."""

import random

import numpy as np

LOUDEST = 2_048  # samples
FULL_SCALE = 2**15 - 1


def with_noise(speech: np.ndarray, noise: np.ndarray, decibels: float, seed: str) -> np.ndarray:
    """All are 16-bit. The seed chooses the stretch of noise, which goes round if it is too short."""
    start = random.Random(seed).randrange(max(len(noise) - len(speech), 0) + 1)
    stretch = np.resize(noise[start : start + len(speech)], len(speech)).astype(np.float64)
    if not (energy := peak_energy(stretch)):
        return speech
    mixed = speech + stretch * np.sqrt(peak_energy(speech) / energy / 10 ** (decibels / 10))
    # Clipping would add a noise of its own.
    return np.rint(mixed * FULL_SCALE / max(np.abs(mixed).max(), FULL_SCALE)).astype(np.int16)


def peak_energy(samples: np.ndarray) -> float:
    """That of the loudest samples in a row."""
    sums = np.concatenate([[0.0], np.cumsum(np.square(samples, dtype=np.float64))])
    return float((sums[LOUDEST:] - sums[:-LOUDEST]).max() if len(samples) > LOUDEST else sums[-1])
