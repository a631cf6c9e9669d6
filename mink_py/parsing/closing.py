"""What the closing action weighs besides the words: their times, and what kind of text this is.

It judges each gap between words twice. When the word after the gap arrives, it closes only if it is
sure. If it is in doubt, it looks again with the next word, just before the first would be tagged.
"""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from mink_py.parsing.model import Thresholds

# In seconds. People in meetings may pause for longer and go on, but no words outweigh such a silence.
LONGEST_PAUSE = 1.75

_UNKNOWN_STYLE = -1
_WRITTEN_SPAN = 60
_PUNCTUATION = frozenset(".?!,;…")
_CHAT = frozenset("uh um er erm yeah yep mhm huh hmm".split())

# A model sees a number as the step that it falls in, counted from 1, or as 0 if it is unknown.
# Stored weights go by these steps: to change one, raise the model file's version.
_PAUSES = (0.005, 0.05, 0.1, 0.15, 0.22, 0.3, 0.4, 0.5, 0.65, 0.8, 1.0, 1.3, 1.7, 2.2, 3.0, 5.0)
_GAPS = (0.05, 0.25, 0.6, 1.5)
_LENGTHS = (0.075, 0.125, 0.185, 0.255, 0.335, 0.435, 0.6)
_STRETCHES = (0.55, 0.75, 0.95, 1.2, 1.5, 1.9, 2.5)
_PACES = (0.036, 0.041, 0.046, 0.053)
_WORDS_SINCE_CHAT = (10, 30, 100)

_USUAL_PACE = 0.044
_PACE_MEMORY = 25  # words
_EXTRA_LETTERS = 2  # a word takes as long as if it had so many more


class Beat(NamedTuple):
    """A word's times in seconds, where they are known: the silence before it, and its own length."""

    pause: float | None = None
    length: float | None = None


class Cues(NamedTuple):
    """What the closers know of a gap, as `state.CUES`."""

    style: int  # whether the text is punctuated; at the second look, the first one's verdict too
    chat: int  # how lately the speaker hesitated or agreed, which tells conversation from prose
    timed: int = 0  # 1 if the pause is known, and 2 if the length of the word before it is too
    pause: int = 0
    gap: int = 0  # the pause before the last word
    length: int = 0  # of the last word
    stretch: int = 0  # that length, against what its spelling and the pace would give
    pace: int = 0
    onset: int = 0  # the length of the word after the gap
    next_pause: int = 0  # the pause after that word, at the second look


class Manner(NamedTuple):
    """How a stream has been written or spoken so far."""

    written: int = _UNKNOWN_STYLE  # for so many more words it counts as punctuated
    since_chat: int = _WORDS_SINCE_CHAT[-1]
    pace: float = _USUAL_PACE  # seconds a letter
    last: Beat = Beat()
    stretch: float | None = None

    def after(self, form: str, beat: Beat) -> "Manner":
        """The manner once this word has been heard too."""
        pace, stretch = self.pace, None
        if beat.length is not None:
            stretch = beat.length / (len(form) + _EXTRA_LETTERS) / pace
            pace += pace * (min(max(stretch, _STRETCHES[0] / 2), _STRETCHES[-1]) - 1) / _PACE_MEMORY
            pace = min(max(pace, _USUAL_PACE / 4), _USUAL_PACE * 4)
        since_chat = 0 if form.lower() in _CHAT else self.since_chat + 1
        return Manner(_written_after(form, self.written), since_chat, pace, beat, stretch)

    def cues(self, beat: Beat) -> Cues:
        """Those of the gap before a new word."""
        style, chat = int(self.written > 0), _step(self.since_chat, _WORDS_SINCE_CHAT)
        if beat.pause is None:
            return Cues(style, chat)
        has_length = self.last.length is not None
        return Cues(
            style,
            chat,
            timed=1 + has_length,
            pause=_step(beat.pause, _PAUSES),
            gap=_step(self.last.pause, _GAPS),
            length=_step(self.last.length, _LENGTHS),
            stretch=_step(self.stretch, _STRETCHES),
            pace=_step(self.pace if has_length else None, _PACES),
            onset=_step(beat.length, _LENGTHS),
        )


def token_beats(forms: Sequence[str], pause: float | None, length: float | None) -> list[Beat]:
    """The times of one word's tokens. They follow without a pause, and share its length by their own."""
    letters, inner = sum(map(len, forms)), None if pause is None else 0.0
    return [
        Beat(inner if at else pause, None if length is None else max(length, 0.0) * len(form) / letters)
        for at, form in enumerate(forms)
    ]


def late_cues(first: Cues, odds: float, next_pause: float | None, thresholds: Thresholds) -> Cues:
    """The cues of the second look. It is told the first one's log odds, in steps of a half."""
    verdict = int(2 * (min(max(odds, thresholds.doubtful), thresholds.sure) - thresholds.doubtful))
    return Cues(2 * verdict + first.style, *first[1:-1], _step(next_pause if first.timed else None, _GAPS))


def set_pause_odds(pause: float | None) -> float:
    """The evidence of a silence, for a model that learned from no speech with times.

    Running speech counts against a boundary, a quarter of a second is neutral, and from a second
    or so the pause outweighs any words.
    """
    if pause is None:
        return 0.0
    seconds = max(pause, 0.0)
    return 6 * (seconds - 0.25) + 12 * max(seconds - 0.75, 0.0)


def _written_after(form: str, written: int) -> int:
    """A stream that opens with a capitalized word is taken to be punctuated before any mark is seen."""
    if _PUNCTUATION.issuperset(form):
        return _WRITTEN_SPAN
    if written == _UNKNOWN_STYLE and form.istitle() and form != "I":
        return _WRITTEN_SPAN
    return max(written - 1, 0)


def _step(number: float | None, steps: tuple[float, ...]) -> int:
    return 0 if number is None else bisect_right(steps, number) + 1
