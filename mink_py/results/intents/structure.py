"""What stands above a frame in the meaning. Only what is known to be part of a request may."""

import re
from collections.abc import Collection, Sequence

from mink_py.ccg.derivation import leaves
from mink_py.lazy import cached_property
from mink_py.parsing.speech.openings import GREETINGS
from mink_py.parsing.speech.word_classes import field_of
from mink_py.results.intents import reasons
from mink_py.results.intents.accounting import FrameClause, Ledger
from mink_py.results.intents.reasons import Reason
from mink_py.results.negation import NEGATIONS
from mink_py.results.outline import Mention, Part, outline
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.intents.wording import (
    CHOICES,
    CONDITIONS,
    EXCEPTIONS,
    NEGATORS,
    PERIODS,
    RETRACTIONS,
    TIMES,
    Function,
)
from mink_py.semantics.lexicon.domain import says_nothing
from mink_py.semantics.reader.statements import DIGITS
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict

_DENIALS = NEGATIONS | {"neither", "no", "nor"}
_TENSES = frozenset({"past", "perfect", "progressive", "passive"})
_POLITE = (
    Function.REQUEST,
    Function.HARMLESS,
    Function.REMARK,
    Function.CLOSING,
)  # whose "not" or "if" is none
_NO_NAMES = NEGATORS | RETRACTIONS | CONDITIONS | EXCEPTIONS | TIMES | PERIODS
# What a recognizer makes of "don't", "not" and "never": Don, Dawn, donut, Nat, Neva.
_MISHEARD_NEGATION = re.compile(r"d(o|aw|ough)n|k?n[ao]t|nev")


class Structure:
    """A verdict's meaning, as it bears on the clauses of a ledger."""

    def __init__(self, verdict: Verdict, ledger: Ledger) -> None:
        self._verdict, self._ledger = verdict, ledger
        self._polite = {word for each in ledger.wordings if each.function in _POLITE for word in each.ids}
        self._parts_above: dict[int, list[Part]] = {}  # by head

    @cached_property
    def _by_word(self) -> dict[int | None, Mention]:
        term = self._verdict.traced()
        mentions = [] if term is None else outline(term)
        return {each.word: each for each in sorted(mentions, key=lambda each: each.is_predicate)}

    def predicate(self, clause: FrameClause) -> Mention | None:
        return clause.mentions[0].predicate or self._by_word.get(clause.head)

    def is_tensed(self, clause: FrameClause) -> bool:
        """Is it told as something that happened, or is happening?"""
        return any(part.name in _TENSES and not part.is_word for part in self._above(clause))

    def denial(self, clause: FrameClause) -> Reason | None:
        for part in self._above(clause):
            if part.name in _DENIALS and part.role != "discourse":
                return reasons.negated(self._said(part))
        return None

    def condition(self, clause: FrameClause) -> Reason | None:
        """One that only the order of the words shows: "should the wind rise"."""
        for part in self._above(clause):
            if part.name in CONDITIONS and part.name not in self._ledger.keys:
                return reasons.conditional([])
        return None

    def objection(self, clause: FrameClause, unexplained: Collection[int]) -> Reason | None:
        """Why it is no plain request, where each of its words alone would pass."""
        if self.predicate(clause) is None:
            # The parser takes the "go" of "go, then stay" for an interjection, which has no meaning.
            is_plain = self._verdict.type == "command" and not self._ledger.has(Function.FORBID)
            return None if is_plain else reasons.UNSURE
        others = set()
        for each in self._ledger.clauses:
            if each.head > clause.head and not each.words.isdisjoint(clause.mentions[0].loose):
                return reasons.UNSURE  # "stop and open the door" need not be about the door twice
            if each is not clause:
                others.add(each.head)
        for part in self._above(clause):
            if part.name in CHOICES or part.word in others or part.word in unexplained:
                return reasons.UNSURE
        return None

    def _above(self, clause: FrameClause) -> list[Part]:
        if clause.head not in self._parts_above:
            predicate = self.predicate(clause)
            parts = () if predicate is None else predicate.ancestors()
            self._parts_above[clause.head] = [part for part in parts if part.word not in self._polite]
        return self._parts_above[clause.head]

    def _said(self, part: Part) -> Sequence[str]:
        forms = self._verdict.utterance.forms
        if part.word is None:
            return []
        return forms[part.word - 1 - (self._ledger.key(part.word) == "n't" and part.word > 1) : part.word]


def dismissed_words(verdict: Verdict) -> set[int]:
    r"""The listener's name, and the words to which the domain gives no meaning: `mate : X|X : \p. p`."""
    reading = verdict.winner
    if reading is None or reading.derivation is None:
        return set()
    lexicon = verdict.dictionaries[verdict.readings.index(reading)].lexicon
    words = reading.utterance
    dismissed: set[int] = set()
    domain = lexicon.domain
    if "vocative" in words.deprels:
        dismissed = {word for word in range(1, len(words.keys) + 1) if _is_name(word, words)}
    if domain is None or domain.idle.isdisjoint([DIGITS, *words.keys, *words.lemmas]):
        return dismissed
    for node in leaves(reading.derivation):
        sense = sense_of(node, reading.utterance, lexicon)
        entry = sense.entries[0] if sense is not None and sense.entries else None
        if entry and domain.owns(entry) and says_nothing(entry):
            dismissed.update(_row_around(node.head, entry.keys, reading.utterance.keys))
    return dismissed


def _is_name(word: int, words: Utterance) -> bool:
    """A parser may take any stray noun for a vocative, so a time or a place is none."""
    key, neighbours = words.keys[word - 1], words.keys[max(word - 2, 0) : word + 1]
    if words.deprels[word - 1] != "vocative" or key in _NO_NAMES or field_of(key) is not None:
        return False
    if "," in neighbours or neighbours[0] in GREETINGS:
        return True
    return words.upos[word - 1] == "PROPN" and not _MISHEARD_NEGATION.match(key)


def _row_around(word: int, spellings: Collection[str], keys: list[str]) -> range:
    for row in sorted((spelling.split() for spelling in spellings), key=len, reverse=True):
        for first in range(max(word - len(row), 0), word):
            if keys[first : first + len(row)] == row:
                return range(first + 1, first + len(row) + 1)
    return range(word, word + 1)
