"""Cuts sound into stretches of speech, with a little of what lies around each."""

from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pocketsphinx import Vad

from mink_py.integrations.sphinx import RATE, frames_of

FRAME_SECONDS = 0.03
# In frames.
ONSET = 4  # of voice in a row; "don't" by itself has hardly more
LEAD = 14  # from before the onset is known: a soft first sound is not taken for voice
PAUSE = 25  # long enough for a "no wait" to follow
TAIL = 6  # of that pause, which are kept
LONGEST = 1_000


class Moment(NamedTuple):
    """One frame's news."""

    time: float
    added: bytes = b""  # to the open stretch
    whole: bytes = b""  # a stretch that has ended
    began: float = 0.0


def moments(chunks: Iterable[bytes]) -> Iterator[Moment]:
    """From 16-bit samples at RATE."""
    vad = Vad(Vad.LOOSE, RATE, FRAME_SECONDS)
    lead: deque[bytes] = deque(maxlen=LEAD)
    stretch: list[bytes] = []
    voiced = quiet = count = 0
    began = 0.0
    for count, frame in enumerate(frames_of(chunks, vad.frame_bytes), 1):
        time = count * FRAME_SECONDS
        voiced = voiced + 1 if vad.is_speech(frame) else 0
        quiet = 0 if voiced >= ONSET else quiet + 1
        lead.append(frame)
        if not stretch and voiced >= ONSET:
            stretch, began = list(lead), time - len(lead) * FRAME_SECONDS
            yield Moment(time, b"".join(lead), began=began)
        elif not stretch:
            yield Moment(time)
        elif (quiet < PAUSE or voiced) and len(stretch) < LONGEST:
            stretch.append(frame)
            yield Moment(time, frame, began=began)
        else:
            yield Moment(time, whole=_trimmed([*stretch, frame], quiet), began=began)
            stretch = []
            lead.clear()
    if stretch:
        yield Moment(count * FRAME_SECONDS, whole=_trimmed(stretch, quiet), began=began)


def _trimmed(frames: list[bytes], quiet: int) -> bytes:
    return b"".join(frames[: len(frames) - max(quiet - TAIL, 0)])
