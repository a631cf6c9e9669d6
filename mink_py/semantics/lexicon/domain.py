"""What a dictionary knows beyond general English: the words for which it may overrule the parser."""

import re

from mink_py.logic.terms import Abstraction, Variable
from mink_py.parsing.lemmatizer import regular_forms, regular_lemmas
from mink_py.semantics.faults import Place
from mink_py.semantics.lexicon.frames import Frame
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.reader.statements import DIGITS, Choice, Entry, Inheritance

_CLITIC = re.compile(r"(?<=\w)(n't|'(?:s|m|d|re|ve|ll))\b")
_HYPHEN = re.compile(r"(?<=\w)-(?=\w)")
_NUMERAL = re.compile(r"\d+(?:[.,:]\d+)*")
NO_CLASSES: frozenset[str] = frozenset()


class Domain:
    """Each table is by a word's key; for several words, by their keys with spaces between."""

    def __init__(self) -> None:
        self.words: dict[str, list[Entry]] = {}  # the flat entries
        self.verbs: set[str] = set()  # those of them that head a clause
        self.frames: dict[str, list[Frame]] = {}
        self.plain_heads: set[str] = set()  # the words that head a frame whatever follows
        self.classes: dict[str, frozenset[str]] = {}
        self.asked: set[str] = set()  # the classes that some argument asks for
        self.quoted: set[str] = set()  # the words that some argument asks for
        self.marking_words: set[str] = set()  # and those of each that it asks for before a phrase
        self.marking_classes: set[str] = set()
        self.openings: set[str] = set()  # every row of words that a longer one in these tables begins with
        self.longest = 1  # of those rows
        self.known: set[str] = set()  # every word that is any part of the above
        self.triggers: set[str] = set()  # the verbs and the first words of frames, in any regular form
        self.idle: set[str] = set()  # the words of the entries that say nothing
        self.places: set[Place] = set()  # of the entries
        self.signs: dict[str, list[Inheritance]] = {}  # as they are written

    def add(self, entry: Entry, distance: int) -> None:
        self.places.add(entry.place)
        framed = entry.inheritance is not None and bool(entry.inheritance.arguments)
        for key in entry.keys:
            for words in spellings(key):
                self.known.update(words)
                if says_nothing(entry):
                    self.idle.update(words)
                if framed or len(words) > 1:
                    frame = Frame(entry, key, words, distance)
                    self.frames.setdefault(" ".join(frame.words), []).append(frame)
                    self._name(frame.words)
                    if frame.fixed:
                        self._quote(frame.slots[0].fillers[0].phrase)
                    else:
                        self.plain_heads.add(" ".join(frame.words))
                    self.triggers.update(regular_forms(words[0]) if len(frame.words) == 1 else words[:1])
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
                self._name(words)
                before = self.classes.get(" ".join(words))
                self.classes[" ".join(words)] = (
                    before | inheritance.classes if before else inheritance.classes
                )
        for argument in inheritance.arguments:
            for filler in argument.fillers:
                if filler.marker is not None:
                    self.marking_words.update(filler.marker.words)
                    self.marking_classes.update(reference.name for reference in filler.marker.classes)
                self._quote(filler.marker)
                self._quote(filler.phrase)

    def _quote(self, choice: Choice | None) -> None:
        self.asked.update(reference.name for reference in (choice.classes if choice else ()))
        for quoted in choice.words if choice else ():
            self.quoted.add(quoted)
            self._name(tuple(quoted.split()))

    def _name(self, words: tuple[str, ...]) -> None:
        self.known.update(words)
        self.longest = max(self.longest, len(words))
        for count in range(1, len(words)):
            self.openings.add(" ".join(words[:count]))

    def owns(self, entry: Entry) -> bool:
        return entry.place in self.places

    def has_frames(self, keys: list[str], lemmas: list[str]) -> bool:
        """Could a frame apply to these words?"""
        frames = self.frames
        if not self.plain_heads.isdisjoint(keys):
            return True
        for at, key in enumerate(keys) if frames else ():
            for head in (key, self.lemma(key, lemmas[at])):
                for frame in frames.get(head, ()):
                    if not frame.fixed or frame.fixed[0] in keys:
                        return True
            row, last = key, at + 1
            while row in self.openings and last < len(keys):
                inflected = f"{row} {self.lemma(keys[last], lemmas[last])}"
                row, last = f"{row} {keys[last]}", last + 1
                if row in frames or inflected in frames:
                    return True
        return False

    def may_join_name(self, keys: list[str], lemmas: list[str], at: int) -> bool:
        """Could the word at this index be one of several that are named together, if more words follow?"""
        for first in range(max(at + 1 - self.longest, 0), at + 1):
            row, last = keys[first], first + 1
            while row in self.openings:
                if last == len(keys):
                    return True
                rows = (
                    f"{row} {keys[last]}",
                    f"{row} {self.lemma(keys[last], lemmas[last])}",
                    f"{row} {DIGITS}",
                )
                if last >= at and any(
                    r in self.frames or r in self.quoted or r in self.classes for r in rows
                ):
                    return True
                row, last = rows[0], last + 1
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


def says_nothing(entry: Entry) -> bool:
    r"""As `mate : X|X : \p. p`. A term takes `$word` first."""
    term = entry.term
    if not (isinstance(term, Abstraction) and isinstance(term.body, Abstraction)):
        return False
    return isinstance(term.body.body, Variable) and term.body.body.index == 0


def is_numeral(key: str) -> bool:
    return _NUMERAL.fullmatch(key) is not None


def spellings(key: str) -> list[tuple[str, ...]]:
    """The rows of words that a key may be heard as: "t-shirt" is one word to some and three to others."""
    if "-" not in key and "'" not in key:
        return [tuple(key.split())]
    split = _CLITIC.sub(r" \1", key)
    rows = (key, split, _HYPHEN.sub(" - ", split), _HYPHEN.sub(" ", split))
    return [tuple(row.split()) for row in dict.fromkeys(rows)]
