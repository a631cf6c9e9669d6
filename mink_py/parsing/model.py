"""Everything that training learns."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from mink_py.parsing.classifier import Classifier
from mink_py.parsing.known_words import KnownWords
from mink_py.parsing.lemmatizer import Lemmatizer

UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)


class Tag(NamedTuple):
    upos: str
    xpos: str


class Classifiers(NamedTuple):
    tagger: Classifier
    guesser: Classifier  # the provisional tag of a lookahead word
    mover: Classifier
    labeller: Classifier
    closer: Classifier  # does the utterance end before the newest word?
    late_closer: Classifier  # did it end before the word before that?


@dataclass(frozen=True, slots=True)
class ParserModel:
    lookahead: int
    tags: tuple[Tag, ...]
    labels: tuple[str, ...]
    lexicon: KnownWords
    lemmatizers: tuple[Lemmatizer, ...]  # one for each tag
    classifiers: Classifiers
    about: dict[str, Any]  # its licence, training data and settings

    def nearest_tag(self, tag: Tag) -> int:
        """The number of the tag, or else of the commonest with its UPOS. Tags are in order of frequency."""
        if tag in self.tags:
            return self.tags.index(tag)
        return next((number for number, known in enumerate(self.tags) if known.upos == tag.upos), 0)
