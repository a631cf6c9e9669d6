"""What a dictionary knows beyond general English: the words for which it may overrule the parser."""

import re

from mink_py.parsing.lemmatizer import regular_forms, regular_lemmas
from mink_py.semantics.faults import Place
from mink_py.semantics.lexicon.frames import Frame
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.lexicon.uses import USES
from mink_py.semantics.reader.statements import DIGITS, Choice, Entry, Inheritance
from mink_py.semantics.schemata import generality, match, specialize

_CLITIC = re.compile(r"(?<=\w)(n't|'(?:s|m|d|re|ve|ll))\b")
_HYPHEN = re.compile(r"(?<=\w)-(?=\w)")
_NUMERAL = re.compile(r"\d+(?:[.,:]\d+)*")
_FUNCTION_WORDS = frozenset({"ADP", "INTJ", "SCONJ"})
NO_CLASSES: frozenset[str] = frozenset()


class Domain:
    """Each table is by a word's key; for several words, by the first."""

    def __init__(self) -> None:
        self.words: dict[str, list[Entry]] = {}  # the flat entries
        self.verbs: set[str] = set()  # those of them that head a clause
        self.frames: dict[str, list[Frame]] = {}
        self.classes: dict[str, frozenset[str]] = {}  # by all of the words, with spaces between
        self.asked: set[str] = set()  # the classes that some argument asks for
        self.phrases: dict[str, set[tuple[str, ...]]] = {}  # several words that a class or an argument names
        self.known: set[str] = set()  # every word that is any part of the above
        self.triggers: set[str] = set()  # the verbs and the first words of frames, in any regular form
        self.places: set[Place] = set()  # of the entries
        self.signs: dict[str, list[Inheritance]] = {}  # as they are written

    def add(self, entry: Entry, distance: int) -> None:
        self.places.add(entry.place)
        framed = entry.inheritance is not None and bool(entry.inheritance.arguments)
        for key in entry.keys:
            for words in spellings(key):
                self.known.update(words)
                if framed or len(words) > 1:
                    for instance in _instances(entry):
                        frame = Frame(instance, key, words, distance)
                        self.frames.setdefault(words[0], []).append(frame)
                        self.name(frame.fixed)
                    self.triggers.update(regular_forms(words[0]))
                else:
                    self.words.setdefault(key, []).append(entry)
                    if is_verbal(entry.category):
                        self.verbs.add(key)
                        self.triggers.update(regular_forms(key))

    def is_triggered(self, keys: list[str], lemmas: list[str]) -> bool:
        """A quick test, which most utterances fail, of whether any word could be a verb or begin a frame."""
        return not (self.triggers.isdisjoint(keys) and self.triggers.isdisjoint(lemmas))

    def classify(self, inheritance: Inheritance) -> None:
        """Put a sign's words into its classes, and note the words that its arguments quote."""
        for key in inheritance.lineage[0].keys:
            self.signs.setdefault(key, []).append(inheritance)
            for words in spellings(key) if inheritance.classes else ():
                self.name(words)
                before = self.classes.get(" ".join(words))
                self.classes[" ".join(words)] = (
                    before | inheritance.classes if before else inheritance.classes
                )
        for argument in inheritance.arguments:
            for filler in argument.fillers:
                self._quote(filler.marker)
                self._quote(filler.phrase)

    def _quote(self, choice: Choice | None) -> None:
        self.asked.update(reference.name for reference in (choice.classes if choice else ()))
        for quoted in choice.words if choice else ():
            self.name(tuple(quoted.split()))

    def name(self, words: tuple[str, ...]) -> None:
        self.known.update(words)
        if len(words) > 1:
            self.phrases.setdefault(words[0], set()).add(words)

    def owns(self, entry: Entry) -> bool:
        return entry.place in self.places

    def has_frames(self, keys: list[str], lemmas: list[str]) -> bool:
        """Could a frame apply to these words?"""
        for at, key in enumerate(keys) if self.frames else ():
            lemma = self.lemma(key, lemmas[at])
            if (key in self.frames or lemma in self.frames) and self._begins_frame(key, lemma, keys, at):
                return True
        return False

    def _begins_frame(self, key: str, lemma: str, keys: list[str], at: int) -> bool:
        """Does a frame's head stand at this index of `keys`, with any fixed words after it?"""
        for frame in self.frames.get(key, []) + (self.frames.get(lemma, []) if lemma != key else []):
            if len(frame.words) == 1:
                if not frame.fixed or frame.fixed[0] in keys:
                    return True
            elif at + 1 < len(keys) and keys[at + 1].startswith(frame.words[1][:-1]):  # it may be inflected
                return True
        return False

    def lists_as_digits(self, key: str) -> bool:
        return DIGITS in self.known and is_numeral(key)

    def lemma(self, key: str, guessed: str) -> str:
        """The word's lemma as the domain has it. A mis-tagged word is seldom given the right one."""
        if guessed in self.known or key in self.known:
            return guessed if guessed in self.known else key
        for stem in regular_lemmas(key):
            if stem in self.known and (key[-1] == "s" or stem in self.verbs or stem in self.frames):
                return stem
        return guessed


def is_numeral(key: str) -> bool:
    return _NUMERAL.fullmatch(key) is not None


def _instances(entry: Entry) -> list[Entry]:
    """An entry whose category is a schema, in each usual category that fits it."""
    if not generality(entry.category):
        return [entry]
    return [
        entry._replace(category=category, term=specialize(entry.term, entry.category, category))
        for category in dict.fromkeys(use.category for use in USES if use.upos in _FUNCTION_WORDS)
        if match(entry.category, category, {})
    ]


def spellings(key: str) -> list[tuple[str, ...]]:
    """The rows of words that a key may be heard as: "t-shirt" is one word to some and three to others."""
    if "-" not in key and "'" not in key:
        return [tuple(key.split())]
    split = _CLITIC.sub(r" \1", key)
    rows = (key, split, _HYPHEN.sub(" - ", split), _HYPHEN.sub(" ", split))
    return [tuple(row.split()) for row in dict.fromkeys(rows)]
