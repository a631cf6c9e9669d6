"""The spelling under which names are compared: no case, accent or mark, and numbers in digits."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from mink_py.semantics.amounts.reading import NUMBER, ORDINAL, Amounts

ARTICLES = frozenset({"the", "a", "an", "my", "our", "your", "this", "that", "these", "those"})
NUMERAL = "#"  # on both sides of a number, so that "1 2" is not "12"
_SPOKEN_MARKS = {"&": "and", "+": "plus", "@": "at", "'s": "s"}
_DIGITS = re.compile(r"[0-9]+")
_HISSING = ("ches", "shes", "xes", "sses")
_SOUNDS = [
    (re.compile(letters), sound)
    for letters, sound in (
        ("c(?=[eiy])|z", "s"), ("ph", "f"), ("ck|c(?!h)|q", "k"), ("ight", "ite"),
        ("kn", "n"), ("wr", "r"), ("wh", "w"), ("ea|ee|ei|ie", "E"), ("ai|ay|ey", "A"),
        ("y", "i"), ("our|ore|oor", "or"), (r"([a-z])\1", r"\1"),
    )
]  # fmt: skip

# What the words from one place on may be read as: how it is spelt, and where it ends.
Spelt = tuple[str, int]


def spelt_at(keys: Sequence[str], amounts: Amounts, at: int) -> list[Spelt]:
    """The longest comes first. A mark is spelt as nothing."""
    numbers = [
        (f"{NUMERAL}{each.value}{'th' * (each.kind == ORDINAL)}{NUMERAL}", each.end)
        for each in amounts.at(at)
        if each.kind in (NUMBER, ORDINAL) and each.sure and keys[at] not in ARTICLES
    ]
    return numbers or [(_folded(keys[at]), at + 1)]


def spelt(keys: Sequence[str]) -> list[str]:
    """The words of a name."""
    words: list[str] = []
    amounts, at = Amounts(keys), 0
    while at < len(keys):
        word, end = spelt_at(keys, amounts, at)[0]
        if keys[at] == "'s" and words:
            words[-1] += word
        elif word:
            words.append(word)
        at = end
    return words


@lru_cache(maxsize=20_000)
def _folded(key: str) -> str:
    letters = "".join(filter(str.isalnum, unicodedata.normalize("NFKD", key.casefold())))
    return _SPOKEN_MARKS.get(key) or _DIGITS.sub(rf"{NUMERAL}\g<0>{NUMERAL}", letters)


def singular(word: str) -> str:
    """It need not be a word: it is only compared with others that were made so."""
    if len(word) < 3 or word[-1] != "s" or word[-2] == "s":
        return word
    if word.endswith("ies") and len(word) > 4:
        return word[:-3] + "y"
    return word[:-2] if word.endswith(_HISSING) else word[:-1]


def sound_of(spelling: str) -> str:
    """The same for spellings that a recognizer cannot tell apart: "sealing" and "ceiling"."""
    for letters, sound in _SOUNDS:
        spelling = letters.sub(sound, spelling)
    return spelling
