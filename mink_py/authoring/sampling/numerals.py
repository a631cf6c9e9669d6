"""Says numbers in words, and makes up the amounts that a pattern asks for."""

import math
import re
from fractions import Fraction

from mink_py.authoring.sampling.dealing import Dealer
from mink_py.semantics.amounts.durations import SECONDS_IN
from mink_py.semantics.amounts.numbers import ORDINALS, SCALES, SMALL
from mink_py.semantics.reader.rows import Typed, Value

_NAMES = {0: "zero"} | {value: word for word, value in reversed(SMALL.items())}
_ORDINAL_NAMES = {value: word for word, value in ORDINALS.items()}
_SCALES = sorted(((value, word) for word, value in SCALES.items() if value >= 100), reverse=True)
_SPOKEN_MARKS = {"%": "percent", "&": "and", "+": "plus", "@": "at", "°": "degrees"}
_WRITTEN = re.compile(r"(?<!\w)-(?=\d)|\d+(?:st|nd|rd|th)\b|\d+(?:\.\d+)?|[^\W\d_]+(?:'[^\W\d_]+)*|[%&+@°]")
_LONGEST_NUMBER = 15  # digits; a longer row of them is said one by one
_USUAL_BOUNDS = (1, 100)
_COUNTS = {"hours": range(1, 13), "minutes": range(1, 60), "seconds": range(5, 60, 5)}
_UNITS = (("minutes",), ("hours",), ("seconds",), ("hours", "minutes"), ("minutes", "seconds"))


def in_words(text: str) -> str:
    """As a recognizer writes it: in lower case, with no digit and no punctuation.

    >>> in_words("Dave's 2nd A/C, 21.5%")
    "dave's second a c twenty one point five percent"
    """
    return " ".join(map(_said, _WRITTEN.findall(text.lower().replace("’", "'"))))


def _said(written: str) -> str:
    if not written[0].isdecimal():
        return "minus" if written == "-" else _SPOKEN_MARKS.get(written, written)
    digits, _, decimals = written.rstrip("stndrh").partition(".")
    if len(digits) > _LONGEST_NUMBER or (len(digits) > 1 and digits[0] == "0"):
        return _one_by_one(digits + decimals)
    whole = _cardinal(int(digits))
    if written[-1].isalpha():
        *before, last = whole.split()
        return " ".join([*before, _ORDINAL_NAMES.get((SMALL | SCALES).get(last, 0), "zeroth")])
    return f"{whole} point {_one_by_one(decimals)}" if decimals else whole


def _one_by_one(digits: str) -> str:
    return " ".join(_NAMES[int(digit)] for digit in digits)


def _cardinal(number: int) -> str:
    if number in _NAMES:
        return _NAMES[number]
    scale, word = next((each for each in _SCALES if number >= each[0]), (10, ""))
    count, rest = divmod(number, scale)
    head = f"{_cardinal(count)} {word}" if word else _NAMES[count * scale]
    return f"{head} {_cardinal(rest)}" if rest else head


def some_number(typed: Typed, dealer: Dealer) -> tuple[str, Value]:
    """A `$number` or an `$ordinal` in digits, and its value. Round ones are said most."""
    low, high = typed.bounds or ((1, 12) if typed.kind == "ordinal" else _USUAL_BOUNDS)
    first, last = math.ceil(low), math.floor(high)
    number: int | float = low
    if first <= last:
        number = dealer.randint(first, last)
        step = 10 ** (len(str(last - first)) - 2) if last - first > 200 else 5 if last - first > 20 else 1
        if dealer.chance(0.7) and number - number % step >= first:
            number -= number % step
    value = Fraction(str(number)) * Fraction(str(typed.scale))
    ending = _ordinal_ending(int(number)) if typed.kind == "ordinal" else ""
    return f"{number}{ending}", int(value) if value.denominator == 1 else float(value)


def _ordinal_ending(number: int) -> str:
    return "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")


def some_duration(dealer: Dealer) -> tuple[str, dict[str, int]]:
    """Its words, and how many it has of each unit."""
    counts = {unit: dealer.deal(unit, _COUNTS[unit]) for unit in dealer.deal("units", _UNITS, 5)}
    if dealer.chance(0.05):
        return "half an hour", {"minutes": 30}
    said = (f"{count} {unit[:-1] if count == 1 else unit}" for unit, count in counts.items())
    return " and ".join(said), counts


def seconds_in(counts: dict[str, int]) -> int:
    return int(sum(count * SECONDS_IN[unit] for unit, count in counts.items()))


def some_time(dealer: Dealer, is_spoken: bool) -> tuple[str, str]:
    """A time of day, and its value."""
    hour, minute = dealer.deal("hour", range(1, 12)), dealer.deal("minute", (0, 10, 15, 20, 30, 45), 3)
    half = dealer.choice(("am", "pm"))
    clock = f"{hour}{' ' if is_spoken else ':'}{minute}" if minute else str(hour)
    return f"{clock} {half}", f"{hour + 12 * (half == 'pm'):02}:{minute:02}"
