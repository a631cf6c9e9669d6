"""A corrected amount of several words, which is replaced whole: "an hour and a half no two hours"."""

from collections.abc import Sequence

from mink_py.parsing.speech.alignment import Replaced
from mink_py.parsing.speech.saying import Uttered, key_at
from mink_py.parsing.speech.word_classes import NUMBER, field_of

_FRACTIONS = ("half", "quarter", "quarters", "third", "thirds")
_SCALES = ("hundred", "thousand", "million")
_MINUTES = ("five", "ten", "twenty", "quarter", "half")


def replaced_amount(before: Sequence[Uttered], repair: Sequence[Uttered]) -> Replaced | None:
    """Where the words end in an amount and the repair begins with one, and either has a joining word."""
    start = len(before)
    while start and _is_in_amount(before, start - 1):
        start -= 1
    length = 0
    while length < len(repair) and _is_in_amount(repair, length):
        length += 1
    old, new = before[start:], repair[:length]
    if not old or not new or not all(_is_counted(each) for each in (old, new)):
        return None
    if all(_is_numeral(word) or _is_unit(word) for word in (*old, *new)):
        return None
    keeps_unit = _is_unit(old[-1]) and not any(map(_is_unit, new))
    return Replaced(2, start, len(before) - keeps_unit)


def _is_in_amount(words: Sequence[Uttered], at: int) -> bool:
    key, previous, following = words[at].key, key_at(words, at - 1), key_at(words, at + 1)
    if key in ("a", "an"):
        return following in _FRACTIONS + _SCALES or field_of(following) == "unit"
    if key == "and":
        is_fraction = following == "a" and key_at(words, at + 2) in _FRACTIONS
        return is_fraction or (field_of(following) == NUMBER and (previous in _SCALES or "hour" in previous))
    if key == "past" or key == "to":
        is_clock = previous in _MINUTES if key == "past" else previous == "quarter"
        return is_clock and field_of(following) == NUMBER
    if key == "of":
        return previous in _FRACTIONS and following in ("a", "an")
    return _is_numeral(words[at]) or _is_unit(words[at]) or (key == "point" and field_of(following) == NUMBER)


def _is_counted(amount: Sequence[Uttered]) -> bool:
    return amount[0].key in ("a", "an") or _is_numeral(amount[0])


def _is_numeral(word: Uttered) -> bool:
    return field_of(word.key) == NUMBER or word.key in _FRACTIONS


def _is_unit(word: Uttered) -> bool:
    return field_of(word.key) == "unit"
