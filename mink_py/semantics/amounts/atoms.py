"""Cuts words into the atoms that amounts are made of: "7:30pm" is two, and a hyphen is none."""

import re
from collections.abc import Sequence

from mink_py.parsing.tokenizer import normalize

LONGEST_WORD = 24  # a longer run of digits is a code, and costs time to convert
VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
# What may be written against digits. With any other letters, as in "3d" or "7up", they are a name.
SUFFIXES = frozenset(
    """
    st nd rd th am pm a.m a.m. p.m p.m. h hr hrs hour hours m min mins minute minutes s sec secs second
    seconds day days week weeks % ° °c °f c f k mm cm km kg g mg ml l oz lb lbs ft mph w v x
    """.split()
)
_SIGNED = re.compile(r"([-−+]?)[$£€]?(?=\.?[0-9]|[" + VULGAR + "])(.*)")
_ATOM = re.compile(rf"\.?[0-9]+(?:[.,:/][0-9]+)*|[{VULGAR}]|[^0-9{VULGAR}]+")
_HYPHENATED = re.compile(r"(?:[a-z]+|[0-9]+)(?:-[a-z]+)+")


class Atoms:
    """The atoms of some words. Past the end there is "", so a reader may look ahead freely."""

    def __init__(self, words: Sequence[str]) -> None:
        self._texts: list[str] = []
        self.owners: list[int] = []  # each atom's word
        self.firsts: dict[int, int] = {}  # each word's first atom
        for index, word in enumerate(map(normalize, words)):
            if word == "-" and 0 < index < len(words) - 1 and words[index + 1].isalpha():
                continue
            self.firsts[index] = len(self._texts)
            for atom in (word,) if word.isalpha() else _cut(word):
                self._texts.append(atom)
                self.owners.append(index)

    def __getitem__(self, at: int) -> str:
        return self._texts[at] if at < len(self._texts) else ""

    def past(self, at: int, *optional: str) -> int:
        """The place after whichever of these atoms stand here, in this order."""
        for atom in optional:
            at += self[at] == atom
        return at

    def is_joined(self, at: int) -> bool:
        """Whether this atom is of one word with the last."""
        return at < len(self.owners) and self.owners[at] == self.owners[at - 1]


def _cut(word: str) -> list[str]:
    if len(word) > LONGEST_WORD or any(char.isdigit() and not char.isascii() for char in word):
        return ["?"]
    if _HYPHENATED.fullmatch(word):
        return word.split("-")
    if signed := _SIGNED.fullmatch(word.replace("⁄", "/")):
        sign, rest = signed.groups()
        atoms = _ATOM.findall(rest)
        if all(atom in SUFFIXES or atom[-1].isnumeric() for atom in atoms):
            return ["minus", *atoms] if sign in ("-", "−") else atoms
    return [word]
