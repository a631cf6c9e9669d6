"""What the closing action weighs besides the words: pauses, and whether the text is punctuated.

It judges each gap between words twice. When the word after the gap arrives, it closes only if it is
sure. If it is in doubt, it looks again with the next word, just before the first would be tagged.
"""

# Log odds
SURE = -0.5
DOUBTFUL = -5.5
LATE_THRESHOLD = -0.8  # below 0, which is best for F where boundaries are rare

UNKNOWN_STYLE = -1

_WRITTEN_SPAN = 60
_PUNCTUATION = frozenset(".?!,;…")


def late_style(odds: float, is_written: bool) -> int:
    """The first look's verdict, in steps of a half, as a feature of the second."""
    return 2 * int(2 * (min(max(odds, DOUBTFUL), SURE) - DOUBTFUL)) + is_written


def written_after(form: str, written: int) -> int:
    """For how many more words the text counts as punctuated, so that a boundary needs a mark.

    A stream that opens with a capitalized word is taken to be punctuated before any mark is seen.
    """
    if _PUNCTUATION.issuperset(form):
        return _WRITTEN_SPAN
    if written == UNKNOWN_STYLE and form.istitle() and form != "I":
        return _WRITTEN_SPAN
    return max(written - 1, 0)


def pause_log_odds(pause: float | None) -> float:
    """The evidence of a silence. It is set, not learned: no training corpus has times.

    Running speech counts against a boundary, a quarter of a second is neutral, and from a second
    or so the pause outweighs any words.
    """
    if pause is None:
        return 0.0
    seconds = max(pause, 0.0)
    return 6 * (seconds - 0.25) + 12 * max(seconds - 0.75, 0.0)
