"""What is found where an intent's parts are matched against an utterance."""

from typing import NamedTuple

from mink_py.semantics.intents.patterns import IntentFrame
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.rows import Value

# Where a slot's value is from. `STATED` is one that the dictionary gives to some words, and
# `UNCLEAR` words are about the slot, but do not say what fills it. `ASSUMED` is a constant marked with `~`.
# A name may be said as it is `LISTED`, or `MISSPELT`, or `ABRIDGED` to a part of it.
SUPPLIED, STATED, AMOUNT, LISTED, MISSPELT, ABRIDGED = range(6)
PRONOUN, LABEL, TEXT, ORDER, UNCLEAR, ASSUMED = range(6, 12)
GUESSED = (MISSPELT, ABRIDGED)
AS_WRITTEN = (LABEL, TEXT, ORDER)


class SaidWord(NamedTuple):
    """A word as the parser heard it. One that is recalled from an earlier turn has an id below 1."""

    id: int
    key: str
    form: str
    lemma: str
    upos: str


SaidWords = tuple[SaidWord, ...]


class SlotValue(NamedTuple):
    """With `candidates`, for a pronoun and for unclear words, there is no `value`."""

    value: Value | None
    source: int
    words: SaidWords = ()
    candidates: tuple[Value, ...] = ()


class SpokenPart(NamedTuple):
    """The words of one part of a frame, and the slots that they filled."""

    words: SaidWords
    slots: tuple[str, ...]
    is_verb: bool


class FrameMatch(NamedTuple):
    """A frame with its slots. The names of fields begin with `FIELD`."""

    frame: IntentFrame
    score: int
    slots: dict[str, SlotValue]
    missing: tuple[str, ...]
    spoken: tuple[SpokenPart, ...]
    words: SaidWords
    verb: SaidWord | None

    @property
    def is_indirect(self) -> bool:
        """Is it a request only because examples showed such words to be one: "this book gets five stars"?"""
        return self.frame.is_learned and self.verb is None


class FramedClause(NamedTuple):
    """The matches that share a head, one for each conjunct, and all the words that they account for."""

    matches: tuple[FrameMatch, ...]
    words: SaidWords
    score: int

    @property
    def verb(self) -> SaidWord | None:
        return self.matches[0].verb

    @property
    def is_query(self) -> bool:
        return self.matches[0].frame.is_query

    @property
    def is_indirect(self) -> bool:
        return self.matches[0].is_indirect

    @property
    def head(self) -> int:
        """With no verb, an order's is its last word: the "off" of "lights off"."""
        return (self.verb or self.words[0 if self.is_query or self.is_indirect else -1]).id


class Framing(NamedTuple):
    """All that a repertoire found in the `words` of an utterance."""

    repertoire: Repertoire
    words: SaidWords
    clauses: tuple[FramedClause, ...]
