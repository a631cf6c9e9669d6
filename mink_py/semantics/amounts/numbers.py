"""Reads numbers and ordinals. A reader yields each reading from an atom: where it ends, and its value."""

import re
import unicodedata
from collections.abc import Iterator
from fractions import Fraction

from mink_py.semantics.amounts.atoms import VULGAR, Atoms

Value = int | Fraction
Found = Iterator[tuple[int, Value]]


def _counted(words: str, start: int, step: int = 1) -> dict[str, int]:
    return {word: start + step * index for index, word in enumerate(words.split())}


UNITS = _counted("one two three four five six seven eight nine", 1)
TEENS = _counted("ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 10)
TENS = _counted("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10) | {"fourty": 40}
SMALL = UNITS | TEENS | TENS
ZEROS = ("zero", "nought", "naught")
DIGITS = UNITS | dict.fromkeys((*ZEROS, "oh", "o"), 0)
SCALES = {
    "dozen": 12,
    "hundred": 100,
    "thousand": 10**3,
    "million": 10**6,
    "billion": 10**9,
    "trillion": 10**12,
}
ORDINALS = (
    _counted("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth", 1)
    | {f"{word}th": value for word, value in (TEENS | SCALES).items() if value > 12}
    | {f"{word[:-1]}ieth": value for word, value in TENS.items()}
)
PARTS = {"half": 2, "quarter": 4} | {word: value for word, value in ORDINALS.items() if value > 2}
ARTICLES = ("a", "an")
SIGNS = ("minus", "negative")
MOST_DECIMALS = 15

_WRITTEN = re.compile(r"(?:[0-9]+|[0-9]{1,3}(?:,[0-9]{3})+)(?:\.[0-9]+)?|\.[0-9]+")
_DECIMAL_COMMA = re.compile(r"[0-9]+,[0-9]{1,2}")
_RATIO = re.compile(r"([0-9]{1,2})/([1-9][0-9]?)")


def numbers(atoms: Atoms, at: int) -> Found:
    """Any number, with its sign."""
    if atoms[at] in SIGNS:
        start = at + 1 + (atoms[at + 1] in ("$", "£", "€"))
        yield from ((end, -value) for end, value in magnitudes(atoms, start))
        return
    for end, value in magnitudes(atoms, at):
        yield end, value
        below = atoms.past(end, "degrees")
        if (atoms[below], atoms[below + 1]) == ("below", "zero"):
            yield below + 2, -value


def magnitudes(atoms: Atoms, at: int) -> Found:
    """A number without a sign: "307", "one point two million", "two and a half", "half a dozen"."""
    wholes = list(_wholes(atoms, at))
    yield from wholes
    broken = [*fractions(atoms, at), *_decimals(atoms, at)]
    for end, whole in wholes:
        if isinstance(whole, int):
            broken += [(last, whole + part) for last, part in _decimals(atoms, end)]
            scale = SCALES.get(atoms[end - 1], 1)  # "a million and a half"
            broken += [(last, whole + scale * part) for last, part in added_fractions(atoms, end)]
    for end, value in broken:
        yield end, value
        scale_at = atoms.past(end, "of", "a")
        if atoms[scale_at] in SCALES:
            yield scale_at + 1, value * SCALES[atoms[scale_at]]


def small(atoms: Atoms, at: int) -> Iterator[tuple[int, int]]:
    """One to ninety-nine, in words."""
    if value := SMALL.get(atoms[at]):
        yield at + 1, value
        if atoms[at] in TENS and atoms[at + 1] in UNITS:
            yield at + 2, value + UNITS[atoms[at + 1]]


def two_digits(atoms: Atoms, at: int) -> Iterator[tuple[int, int]]:
    """The second half of a year or a time, in words: "oh five", "forty five"."""
    if DIGITS.get(atoms[at]) == 0 and atoms[at + 1] in UNITS:
        yield at + 2, UNITS[atoms[at + 1]]
    yield from ((end, value) for end, value in small(atoms, at) if value >= 10)


def paired(atoms: Atoms, at: int) -> Found:
    """A number whose "hundred" is left out: "one eighty", "nineteen eighty four"."""
    for middle, hundreds in small(atoms, at):
        if hundreds <= 20:
            yield from ((end, 100 * hundreds + rest) for end, rest in two_digits(atoms, middle))


def fractions(atoms: Atoms, at: int) -> Found:
    """ "half", "a third", "three quarters", "3/4", "½"."""
    atom = atoms[at]
    if atom in ("half", "quarter"):
        yield at + 1, Fraction(1, PARTS[atom])
    elif ratio := _RATIO.fullmatch(atom):
        yield at + 1, Fraction(int(ratio[1]), int(ratio[2]))
    elif len(atom) == 1 and atom in VULGAR:
        yield at + 1, Fraction(unicodedata.numeric(atom)).limit_denominator(10)
    for end, count in [(at + 1, 1)] if atom in ARTICLES else _plain(atoms, at):
        name = atoms[end]
        parts = PARTS.get(name.removesuffix("s"), 0)
        if count < parts and (name.endswith("s") == (count > 1) or name == "quarter"):
            yield end + 1, Fraction(count, parts)


def added_fractions(atoms: Atoms, at: int) -> Found:
    """What follows a whole: "and a half", or the "1/2" of "1 1/2"."""
    if atoms[at] == "and" or not atoms[at].isalpha():
        yield from (found for found in fractions(atoms, atoms.past(at, "and")) if found[1] < 1)


def ordinals(atoms: Atoms, at: int) -> Found:
    """ "third", "3rd", "twenty first", "one hundred and second"."""
    if atoms[at] in ORDINALS:
        yield at + 1, ORDINALS[atoms[at]]
    for end, whole in _wholes(atoms, at):
        if atoms[end] in ("st", "nd", "rd", "th") and atoms.is_joined(end):
            yield end + 1, whole
        room = SCALES.get(atoms[end - 1]) or (10 if atoms[end - 1] in TENS else 0)
        last = atoms.past(end, "and") if room > 10 else end
        if ORDINALS.get(atoms[last], room) < room:
            yield last + 1, whole + ORDINALS[atoms[last]]
        elif (scale := ORDINALS.get(atoms[end], 0)) >= 100:
            above = whole - whole % 1000  # the thousands of "two thousand seven hundredth"
            yield end + 1, above + (whole - above) * scale if above > scale else whole * scale


def _plain(atoms: Atoms, at: int) -> Found:
    atom = atoms[at]
    if _WRITTEN.fullmatch(atom):
        digits = atom.replace(",", "")
        yield at + 1, Fraction(digits) if "." in digits else int(digits)
    elif _DECIMAL_COMMA.fullmatch(atom):
        yield at + 1, Fraction(atom.replace(",", "."))
    else:
        yield from small(atoms, at)


def _wholes(atoms: Atoms, at: int) -> Found:
    """A number that is counted out, or written in digits."""
    atom = atoms[at]
    if atom in ZEROS:
        yield at + 1, 0
    elif atom in SCALES:
        yield from _scaled(atoms, at, 1, 10**15)
    elif atom == "a" and atoms[at + 1] == "couple":
        yield at + 2, 2
        yield from _scaled(atoms, atoms.past(at + 2, "of"), 2, 10**15)
    elif atom == "a":
        yield from _scaled(atoms, at + 1, 1, 10**15)
    else:
        yield from _below(atoms, at, 10**15)


def _below(atoms: Atoms, at: int, ceiling: int) -> Found:
    """A number with no scale as great as `ceiling`. That falls at each step, which bounds the depth."""
    for end, value in _plain(atoms, at):
        yield end, value
        if atoms[end] == "k" and value < 1000 < ceiling:  # "5k", "fifty k"; but "2700 K" is in kelvin
            yield end + 1, value * 1000
        yield from _scaled(atoms, end, value, ceiling)


def _scaled(atoms: Atoms, at: int, count: Value, ceiling: int) -> Found:
    """So many of the scale that stands here, and whatever is added to that."""
    scale = SCALES.get(atoms[at], ceiling)
    if scale >= ceiling:
        return
    totals = [(at + 1, count * scale)]
    if scale >= 100:
        start = atoms.past(at + 1, ",", "and") if scale > 100 else atoms.past(at + 1, "and")
        totals += [(end, count * scale + rest) for end, rest in _below(atoms, start, scale) if rest < scale]
    for end, total in totals:
        yield end, total
        if scale == 100 and SCALES.get(atoms[end], 0) > 100:  # "two hundred and ten thousand"
            yield from _scaled(atoms, end, total, ceiling)


def _decimals(atoms: Atoms, at: int) -> Found:
    """ "point oh five", "point twenty five", "point 5"."""
    if atoms[at] != "point":
        return
    digits, end = "", at + 1
    while atoms[end] in DIGITS and len(digits) < MOST_DECIMALS:
        digits, end = digits + str(DIGITS[atoms[end]]), end + 1
        yield end, Fraction(f".{digits}")
    if not digits:
        yield from ((last, Fraction(value, 100)) for last, value in small(atoms, end))
        if atoms[end].isascii() and atoms[end].isdigit():
            yield end + 1, Fraction(f".{atoms[end]}")
