"""Hypotheses from PocketSphinx and its packaged English model. It needs the `speech` extra."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from pocketsphinx import Decoder, Endpointer

from mink_py.streaming.hypotheses import TimedWord

RATE = 16_000
FRAMES_PER_HYPOTHESIS = 3  # of the endpointer's, which last 30 ms
# Steady noise can pass for speech, and the decoder's memory grows until the speech ends.
LONGEST_SPEECH_SECONDS = 60
# Silences and noises, and the number of a word's second pronunciation.
NOT_SPOKEN = re.compile(r"^<.*>$|^\[.*\]$|^\(NULL\)$|\(\d+\)$")


class Hypothesis(NamedTuple):
    words: list[TimedWord]  # since the last final one
    is_final: bool


def recognize(chunks: Iterable[bytes]) -> Iterator[Hypothesis]:
    """From 16-bit samples at RATE: hypotheses as the speech grows, and a final one at each silence."""
    endpointer, decoder = Endpointer(sample_rate=RATE), Decoder(samprate=RATE, loglevel="FATAL")
    frames = 0  # of the open stretch of speech
    began = 0.0
    resumed = False  # whether that stretch follows one that was cut for its length
    # A second of silence makes the endpointer let go of the last speech.
    silence = [bytes(endpointer.frame_bytes)] * round(1 / endpointer.frame_length)
    for frame in chain(frames_of(chunks, endpointer.frame_bytes), silence):
        if (speech := endpointer.process(frame)) is None:
            continue
        if not frames:
            began = began + LONGEST_SPEECH_SECONDS if resumed else endpointer.speech_start
            decoder.start_utt()
        decoder.process_raw(speech)
        frames += 1
        resumed = endpointer.in_speech and frames * endpointer.frame_length >= LONGEST_SPEECH_SECONDS
        if resumed or not endpointer.in_speech:
            decoder.end_utt()
            frames = 0
            yield Hypothesis(words_of(decoder, began), True)
        elif frames % FRAMES_PER_HYPOTHESIS == 0:
            yield Hypothesis(words_of(decoder, began), False)


def frames_of(chunks: Iterable[bytes], size: int) -> Iterator[bytes]:
    """The sound in pieces of so many bytes. The last is filled up with silence."""
    held = b""
    for chunk in chunks:
        held += chunk
        whole = len(held) - len(held) % size
        yield from (held[start : start + size] for start in range(0, whole, size))
        held = held[whole:]
    yield held.ljust(size, b"\0")


def words_of(decoder: Decoder, began: float) -> list[TimedWord]:
    rate = decoder.config["frate"]
    return [
        TimedWord(text, began + segment.start_frame / rate, began + (segment.end_frame + 1) / rate)
        for segment in decoder.seg() or ()
        if (text := NOT_SPOKEN.sub("", segment.word))
    ]
