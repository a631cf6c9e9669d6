"""Finds the words that say when."""

from collections.abc import Sequence

from mink_py.parsing.speech.word_classes import MARKS, NUMBER, PREPOSITIONS, field_of
from mink_py.semantics.amounts.reading import DURATION, TIME, Amounts
from mink_py.semantics.intents.wording import BEFORE_A_TIME, PERIODS, TIMES

_BEFORE_A_DELAY = BEFORE_A_TIME | {"", "after", "about"}
_AFTER_A_DELAY = frozenset({"from", "later", "ago"})
_AFTER_A_TIME = PREPOSITIONS | MARKS | {"", "and", "please"}


def time_words(keys: Sequence[str]) -> set[int]:
    """Their indices.

    >>> sorted(time_words("play the morning mix in five minutes".split()))
    [5, 6]
    """
    found: set[int] = set()
    amounts, padded = Amounts(keys), ["", "", *keys, ""]
    for at, key in enumerate(keys):
        earlier, before, after = padded[at], padded[at + 1], padded[at + 3]
        is_marked = before in BEFORE_A_TIME or (before in ("the", "a") and earlier in BEFORE_A_TIME)
        is_closed = after in _AFTER_A_TIME or at < 3
        is_hour = before == "at" and field_of(key) == NUMBER and is_closed and after not in ("of", "out")
        if (key in TIMES and after != "'s") or (key in PERIODS and is_marked and is_closed) or is_hour:
            found.add(at)
        is_counted = key in PERIODS and field_of(before) == NUMBER  # months and years are no durations
        if is_counted and (earlier in _BEFORE_A_DELAY or after in _AFTER_A_DELAY):
            found.update((at - 1, at))
        for amount in amounts.at(at):
            is_delay = before in _BEFORE_A_DELAY or padded[amount.end + 2] in _AFTER_A_DELAY
            if amount.sure and (amount.kind == TIME or (amount.kind == DURATION and is_delay)):
                found.update(range(at, amount.end))
    return found
