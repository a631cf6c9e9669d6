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
    corrector: Classifier  # a doubtful tag again, once the word's arcs are known
    closer: Classifier  # does the utterance end before the newest word?
    late_closer: Classifier  # did it end before the word before that?


def class_counts(tags: int, labels: int) -> tuple[int, ...]:
    """How many classes each of `Classifiers` has."""
    return tags, tags, 4, labels, tags, 2, 2


class Thresholds(NamedTuple):
    """The log odds of a boundary at which the closing action acts."""

    sure: float  # the first look closes above this
    doubtful: float  # and asks for a second above this
    late: float  # which closes above this


@dataclass(frozen=True, slots=True)
class ParserModel:
    lookahead: int
    tags: tuple[Tag, ...]
    labels: tuple[str, ...]
    lexicon: KnownWords
    lemmatizers: tuple[Lemmatizer, ...]  # one for each tag
    classifiers: Classifiers
    about: dict[str, Any]  # its licence, training data and settings
    thresholds: Thresholds

    @property
    def corrects_tags(self) -> bool:
        """Whether a tag may change after it was reported. In a model of version 1 it may not."""
        return self.classifiers.corrector.absent > 0

    @property
    def knows_times(self) -> bool:
        """Whether the closers learned from speech with times."""
        return any("now.pause" in template for template in self.classifiers.closer.templates)

    def nearest_tag(self, tag: Tag) -> int:
        """The number of the tag, or else of the commonest with its UPOS. Tags are in order of frequency."""
        if tag in self.tags:
            return self.tags.index(tag)
        return next((number for number, known in enumerate(self.tags) if known.upos == tag.upos), 0)
