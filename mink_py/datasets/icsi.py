"""The ICSI meetings, as `.dadb` files: a line for each utterance, with a time for each word."""

import math
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from mink_py.files.decoding import InputError, read_text

_WORDS, _ACT, _CHANNEL = 4, 5, 6  # a line's fields, from 0
_NO_TIME = "XXXX"
_RESPELLED = {"o_k": "okay", "mm-hmm": "mhm"}


class MeetingWord(NamedTuple):
    """A word as it was transcribed, and its times in seconds."""

    text: str
    start: float
    end: float


class MeetingUtterance(NamedTuple):
    """What one speaker said, up to where the transcribers ended it."""

    channel: str
    words: list[MeetingWord]

    @property
    def text(self) -> str:
        """The words in their `usual_spelling`."""
        return " ".join(usual_spelling(word.text) for word in self.words)


def read_meeting(path: Path, encoding: str | None = None) -> list[MeetingUtterance]:
    """The utterances in order, without the lines that lack a time or hold several utterances."""
    utterances = []
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        if not line.strip():
            continue
        fields = line.split(",")
        if len(fields) <= _CHANNEL:
            cause = f"a line of a meeting has at least {_CHANNEL + 1} fields, and this has {len(fields)}"
            raise InputError(str(path), number, cause)
        if not fields[_WORDS] or _NO_TIME in fields[_WORDS] or "|" in fields[_ACT]:
            continue
        try:
            words = [_timed_word(each) for each in fields[_WORDS].split("|")]
        except ValueError:
            raise InputError(str(path), number, "the words are not written as start+end+word") from None
        utterances.append(MeetingUtterance(fields[_CHANNEL], words))
    return utterances


def by_speaker(meeting: list[MeetingUtterance]) -> list[list[MeetingUtterance]]:
    """Each speaker's utterances, as that speaker's microphone heard them."""
    channels = defaultdict(list)
    for utterance in meeting:
        channels[utterance.channel].append(utterance)
    return [sorted(said, key=lambda utterance: utterance.words[0].start) for said in channels.values()]


def usual_spelling(text: str) -> str:
    """A word without the transcribers' marks for doubt and for spoken letters.

    >>> [usual_spelling(text) for text in ("o_k", "x_m_l", "{well}", "th-")]
    ['okay', 'xml', 'well', 'th-']
    """
    bare = text.strip("{}<>")
    return _RESPELLED.get(bare, bare.replace("_", "")) or text


def _timed_word(written: str) -> MeetingWord:
    start, end, text = written.split("+", 2)
    word = MeetingWord(text, float(start), float(end))
    if len(text.split()) != 1 or not math.isfinite(word.start + word.end):
        raise ValueError(written)
    return word
