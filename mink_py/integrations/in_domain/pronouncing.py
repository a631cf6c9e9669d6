"""Pronunciations, in ARPAbet: the recognizer's own, and for other words by parts and by analogy."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cached_property

import numpy as np

Sounds = tuple[str, ...]

SHORTEST_PART = 4  # letters in each half of a compound; shorter words are found inside almost anything
LONGEST_INITIALS = 4  # letters in an unknown word that may be spelt out, though it has a vowel
MOST_ANALOGIES = 9
_VARIANT = re.compile(r"\(\d+\)$")
_SAYABLE = re.compile(r"'?[a-z][a-z']*")
_VOWELS = "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW"
# What each letter may stand for, besides nothing. They only line a known word up with its sounds.
_LETTERS = {
    letter: {tuple(sounds.split("_")) for sounds in row.split()}
    for letter, row in {
        "a": _VOWELS, "b": "B", "c": "K S CH SH", "d": "D T JH", "e": f"{_VOWELS} Y Y_UW", "f": "F V",
        "g": "G JH ZH F", "h": "HH", "i": f"{_VOWELS} Y AY_AH", "j": "JH Y HH ZH", "k": "K", "l": "L AH_L",
        "m": "M AH_M", "n": "N NG", "o": f"{_VOWELS} W W_AH", "p": "P F", "q": "K", "r": "R ER",
        "s": "S Z SH ZH IH_Z", "t": "T TH DH SH CH", "u": f"{_VOWELS} W Y_UW Y_AH Y_UH", "v": "V",
        "w": "W V", "x": "K_S G_Z Z", "y": f"{_VOWELS} Y", "z": "Z S ZH T_S", "'": "",
    }.items()
}  # fmt: skip
# In a word that is spelt so, this sound may be that one.
_ACCENTS = (
    ("alm", "AA M", "AO L M"),  # "calm", "palm"
    ("^[^ow]*a[^o]*o?$", "AA(?! [RML])", "AE"),  # "pasta", "taco"
)
_HISSING = frozenset(["S", "Z", "SH", "ZH", "CH", "JH"])
_VOICELESS = frozenset(["P", "T", "K", "F", "TH"])


class Pronouncer:
    """Made from the lines of a CMU dictionary. `known` has its words."""

    def __init__(self, lines: Iterable[str]) -> None:
        self.known: dict[str, list[Sounds]] = {}
        for word, *sounds in filter(None, map(str.split, lines)):
            self.known.setdefault(_VARIANT.sub("", word), []).append(tuple(sounds))

    def __call__(self, word: str) -> list[Sounds]:
        """The ways to say a word in lower case. There are none if it has other signs than a to z."""
        if word in self.known:
            return self.known[word]
        if not _SAYABLE.fullmatch(word):
            return []
        if word.endswith("'"):
            return self(word[:-1])
        stem = word.removesuffix("s").removesuffix("'")
        if word.endswith("'s") or (stem in self.known and len(stem) > 2):
            return [(*sounds, *_plural_ending(sounds[-1])) for sounds in self(stem)]
        spelt = tuple(sound for letter in word.replace("'", "") for sound in self.known[f"{letter}."][0])
        if set(word).isdisjoint("aeiouy"):
            return [spelt]
        ways = [self._by_parts(word), self.by_analogy(word), spelt if len(word) <= LONGEST_INITIALS else ()]
        return list(dict.fromkeys(filter(None, ways))) or [spelt]

    def widely(self, word: str) -> list[Sounds]:
        """Also as other accents have it."""
        ways = [" ".join(way) for way in self(word)]
        for spelling, sound, other in _ACCENTS:
            if re.search(spelling, word):
                ways += [re.sub(sound, other, way) for way in ways]
        return [tuple(way.split()) for way in dict.fromkeys(ways)]

    def _by_parts(self, word: str) -> Sounds:
        cuts = range(SHORTEST_PART, len(word) - SHORTEST_PART + 1)
        for cut in sorted(cuts, key=lambda cut: abs(2 * cut - len(word))):
            if word[:cut] in self.known and word[cut:] in self.known:
                return self.known[word[:cut]][0] + self.known[word[cut:]][0]
        return ()

    def by_analogy(self, word: str) -> Sounds:
        """Each letter sounds as it does in the known words that share the most letters around it."""
        sounds: list[str] = []
        for at in range(len(word)):
            votes = Counter(self._sound_at(place) for place in self._alike(f" {word} ".encode(), at + 1))
            votes.pop(None, None)
            for sound in votes.most_common(1)[0][0] or () if votes else ():
                if sounds[-1:] != [sound]:
                    sounds.append(sound)
        return tuple(sounds)

    @cached_property
    def _text(self) -> str:
        return f" {' '.join(filter(_SAYABLE.fullmatch, self.known))} "

    @cached_property
    def _codes(self) -> np.ndarray:
        return np.frombuffer(self._text.encode(), np.uint8)

    @cached_property
    def _places(self) -> dict[int, np.ndarray]:
        return {ord(letter): np.flatnonzero(self._codes == ord(letter)) for letter in _LETTERS}

    def _alike(self, word: bytes, at: int) -> list[int]:
        """Places in the text. The match grows to the right and the left in turn, as far as it can."""
        places, open_sides = self._places[word[at]], [1, -1]
        for reach in range(1, len(word)):
            for side in open_sides.copy():
                offset = side * reach
                is_inside = 0 <= at + offset < len(word)
                kept = places[self._codes[places + offset] == word[at + offset]] if is_inside else places[:0]
                if len(kept):
                    places = kept
                else:
                    open_sides.remove(side)
        return [int(place) for place in places[:: -(-len(places) // MOST_ANALOGIES) or 1]]

    def _sound_at(self, place: int) -> Sounds | None:
        start = self._text.rindex(" ", 0, place) + 1
        word = self._text[start : self._text.index(" ", place)]
        aligned = _aligned(word, self.known[word][0])
        return None if aligned is None else aligned[place - start]


def _aligned(word: str, sounds: Sounds) -> list[Sounds] | None:
    """The sounds of each letter. Of two letters that make one sound, the first has it."""
    ways: dict[int, list[Sounds]] = {0: []}  # by the number of sounds used
    for letter in word:
        longer: dict[int, list[Sounds]] = {}
        for used, way in sorted(ways.items(), reverse=True):
            for own in ((), sounds[used : used + 1], sounds[used : used + 2]):
                if not own or own in _LETTERS.get(letter, ()):
                    longer.setdefault(used + len(own), [*way, own])
        ways = longer
    return ways.get(len(sounds))


def _plural_ending(last: str) -> Sounds:
    return ("IH", "Z") if last in _HISSING else ("S",) if last in _VOICELESS else ("Z",)
