"""Cuts sound into stretches of speech, with a little of what lies around each.

PocketSphinx's endpointer takes any loud noise for speech, and may miss a short word that stands alone.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from mink_py.integrations.sphinx import RATE, frames_of

FRAME_SECONDS = 0.03
# In frames.
ONSET = 2  # of voice in a row; "don't" by itself has hardly more
LEAD = 20  # from before the onset is known: a first consonant or a weak syllable is not taken for voice
OPENING = 40  # that are heard before any is judged: a recording may begin with speech
PAUSE = 35  # long enough for a "no wait" to follow
TAIL = 14  # of that pause, which are kept
LONGEST = 1_000
MEMORY = 200  # over which the noise is measured

BAND = (100, 1_200)  # Hz: where vowels are strong and clatter is weak
PITCH = (70, 400)  # Hz
FAINTEST = 25.0  # power in the band, of 16-bit samples
# Times the power of the quietest fifth of the frames: to begin a stretch, to keep one open, and for
# either with no pitch, which a creak or a whisper lacks.
BEGINNING, GOING_ON, UNVOICED = 10.0, 3.0, 1_000.0
PERIODIC = 0.4

_SAMPLES = round(RATE * FRAME_SECONDS)
_HERTZ = np.fft.rfftfreq(2 * _SAMPLES, 1 / RATE)
_IN_BAND = (BAND[0] <= _HERTZ) & (BAND[1] >= _HERTZ)


class Moment(NamedTuple):
    """One frame's news."""

    time: float
    added: bytes = b""  # to the open stretch
    whole: bytes = b""  # a stretch that has ended
    began: float = 0.0


def moments(chunks: Iterable[bytes]) -> Iterator[Moment]:
    """From 16-bit samples at RATE."""
    lead: deque[bytes] = deque(maxlen=LEAD)
    frames = frames_of(chunks, 2 * _SAMPLES)
    opening = list(islice(frames, OPENING))
    powers = deque((_measured(frame)[0] for frame in opening), MEMORY)
    stretch: list[bytes] = []
    voiced = quiet = 0
    time = began = 0.0
    for count, frame in enumerate(chain(opening, frames), 1):
        time = count * FRAME_SECONDS
        power, periodicity = _measured(frame)
        if count > OPENING:
            powers.append(power)
        noise = max(sorted(powers)[len(powers) // 5], FAINTEST)
        needed = UNVOICED if periodicity < PERIODIC else GOING_ON if stretch else BEGINNING
        voiced = voiced + 1 if power > needed * noise else 0
        quiet = 0 if voiced >= ONSET else quiet + 1
        lead.append(frame)
        if not stretch and voiced >= ONSET:
            stretch = list(lead)
            began = time - len(stretch) * FRAME_SECONDS
            yield Moment(time, b"".join(stretch), began=began)
        elif not stretch:
            yield Moment(time)
        elif (quiet < PAUSE or voiced) and len(stretch) < LONGEST:
            stretch.append(frame)
            yield Moment(time, frame, began=began)
        else:
            yield Moment(time, whole=_trimmed([*stretch, frame], quiet), began=began)
            stretch = []
            lead = deque(list(lead)[max(LEAD + TAIL - quiet, 0) :], LEAD)
    if stretch:
        yield Moment(time, whole=_trimmed(stretch, quiet), began=began)


def powers_of(sound: bytes) -> list[float]:
    """Each frame's, in the band of the voice."""
    return [_measured(frame)[0] for frame in frames_of([sound], 2 * _SAMPLES)]


def _measured(frame: bytes) -> tuple[float, float]:
    """Its power in the band, and how like itself it is one pitch period later, from 0 to 1."""
    spectrum = np.abs(np.fft.rfft(np.frombuffer(frame, np.int16), 2 * _SAMPLES)) ** 2
    likeness = np.fft.irfft(spectrum * _IN_BAND) / _SAMPLES
    later = likeness[RATE // PITCH[1] : RATE // PITCH[0]].max()
    return float(likeness[0]), float(later / (likeness[0] or 1))


def _trimmed(frames: list[bytes], quiet: int) -> bytes:
    return b"".join(frames[: len(frames) - max(quiet - TAIL, 0)])
