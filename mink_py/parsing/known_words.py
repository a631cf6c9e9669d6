# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""What is known of a word before it is tagged: its spelling, and its habits in the training data."""

from array import array
from collections.abc import Sequence

from mink_py.parsing.state import LEXICAL_FIELDS, State
from mink_py.parsing.tokenizer import normalize

try:
    import cython
except ImportError:  # only building needs Cython
    from mink_py import interpreted as cython

# The lexical fields that come from the training data. Those before them come from the spelling.
HABITS = ("ambiguity", "usual", "family", "stem", "cluster", "frame", "only", "likely", "topic")

_SPELLING_FIELDS = 7
_HABIT_FIELDS = len(HABITS)
_FAMILY, _USUAL = HABITS.index("family"), LEXICAL_FIELDS.index("usual")
_HASH_MASK = 0x7FFFFFFF
_HASH_PRIME = 16777619

# An ending, and what a base form may have in its place.
_INFLECTIONS = (
    ("s", ("",)),
    ("es", ("",)),
    ("ies", ("y",)),
    ("ed", ("", "e")),
    ("ied", ("y",)),
    ("ing", ("", "e")),
    ("er", ("", "e")),
    ("est", ("", "e")),
    ("ly", ("",)),
)


class KnownWords:
    """`habits` holds `HABITS` for each word in turn. Words are normalized, so case plays no part.

    A word's `family` has three bits for whether it is the lemma of a verb, a noun and an adjective,
    and three more for whether it looks like an inflection of one. A function word that hardly ever has
    a second tag has an `only` tag, counted from 1, and needs no tagger. `likely` stands for the tags
    that its vector suggests, and `topic` for the words whose vectors are near it.
    """

    def __init__(self, words: Sequence[str], habits: "array[int]", tags: int) -> None:
        if len(habits) != len(words) * len(HABITS) or min(habits, default=0) < 0:
            raise ValueError("the lexicon's tables do not match")
        if max(habits[HABITS.index("only") :: len(HABITS)], default=0) > tags:
            raise ValueError("the lexicon has a tag that the model has not")
        self.words = tuple(words)
        self.habits = habits
        self.index = dict(zip(words, range(0, len(habits), len(HABITS)), strict=True))

    def inflected_family(self, key: str) -> int:
        """The upper three bits of a word's `family`."""
        family = 0
        for ending, replacements in _INFLECTIONS:
            if key.endswith(ending) and len(key) > len(ending) + 1:
                stem = key[: len(key) - len(ending)]
                for replacement in replacements:
                    family |= self.lemma_family(stem + replacement)
                if stem.endswith(stem[len(stem) - 1] * 2):
                    family |= self.lemma_family(stem[: len(stem) - 1])
        return family << 3

    def lemma_family(self, key: str) -> int:
        start = self.index.get(key, -1)
        return self.habits[start + _FAMILY] & 7 if start >= 0 else 0


class WordType:
    """All that follows from one spelling, worked out once: its key and its `LEXICAL_FIELDS`."""

    def __init__(self, form: str, lexicon: KnownWords) -> None:
        self.read(form, lexicon)  # a method of its own, so that it can have C types

    def read(self, form: str, lexicon: KnownWords) -> None:
        self.key = key = normalize(form)
        if not cython.compiled:  # compiled, this is a C array
            self.fields = [0] * len(LEXICAL_FIELDS)
        length = len(key)
        self.fields[0] = _hash(key, 0, length)
        for letters in range(1, 5):
            self.fields[letters] = _hash(key, max(length - letters, 0), length)
        self.fields[5] = _hash(key, 0, min(length, 3))
        self.fields[6] = _shape(key)
        start = lexicon.index.get(key, -1)
        for habit in range(_HABIT_FIELDS):
            self.fields[_SPELLING_FIELDS + habit] = lexicon.habits[start + habit] if start >= 0 else 0
        if start < 0:
            self.fields[_SPELLING_FIELDS + _FAMILY] = lexicon.inflected_family(key)
        self.usual_tag = self.fields[_USUAL] - 1
        self.usual_lemma = key  # for the maker to correct
        self.upper = self.lower = 0
        for char in form:
            if char.islower():
                self.lower += 1
            elif char.isupper():
                self.upper += 1

    def describe(self, state: State, word: int) -> None:
        """Fill the lexical fields of the word's record."""
        cell = state.offset(word)
        for field in range(_SPELLING_FIELDS + _HABIT_FIELDS):
            state.cells[cell + field] = self.fields[field]


def _hash(key: str, start: int, end: int) -> int:
    """FNV-1a, with all digits alike."""
    value = 0x011C9DC5
    for index in range(start, end):
        code = ord(key[index])
        value = ((value ^ (48 if 48 <= code <= 57 else code)) * _HASH_PRIME) & _HASH_MASK
    return value


def _shape(key: str) -> int:
    """Which kinds of character the word has, and roughly how many."""
    shape = min(len(key) // 2, 5) << 6
    for char in key:
        if char.isalpha():
            shape |= 1
        elif char.isdigit():
            shape |= 2
        else:
            shape |= 4 if char == "-" else 8 if char == "." else 16 if char in "@/:" else 32
    return shape
