# cython: nonecheck=True
"""What stands above a frame in the meaning. Only what is known to be part of a request may."""

import re
from collections.abc import Collection, Sequence

from mink_py.ccg.derivation import bottom_up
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
_REMARKABLE = _DENIALS | _TENSES | CONDITIONS | CHOICES
_NO_NAMES = NEGATORS | RETRACTIONS | CONDITIONS | EXCEPTIONS | TIMES | PERIODS
# What a recognizer makes of "don't", "not" and "never": Don, Dawn, donut, Nat, Neva.
_MISHEARD_NEGATION = re.compile(r"d(o|aw|ough)n|k?n[ao]t|nev")


class Structure:
    """A verdict's meaning, as it bears on the clauses of a ledger."""

    def __init__(self, verdict: Verdict, ledger: Ledger, doubted: set[int]) -> None:
        """The `doubted` words are left over, or swallowed by a slot."""
        self._verdict, self._ledger = verdict, ledger
        self._polite: set[int] = set()
        for wording in ledger.wordings:
            if wording.function in _POLITE:
                self._polite.update(wording.ids)
        self._heads: set[int] = set()
        self._last_head: dict[int, int] = {}  # of the clauses that have each word
        for clause in ledger.clauses:
            self._heads.add(clause.head)
            for word in clause.words:
                self._last_head[word] = clause.head
        self._doubted = doubted
        self._parts_above: dict[Part, list[Part]] = {}
        self._by_word: dict[int | None, Mention] | None = None

    def predicate(self, clause: FrameClause) -> Mention | None:
        if (predicate := clause.mentions[0].predicate) is not None:
            return predicate
        if self._by_word is None:
            self._by_word = _mentions_by_word(self._verdict)
        return self._by_word.get(clause.head)

    def is_tensed(self, clause: FrameClause) -> bool:
        """Is it told as something that happened, or is happening?"""
        return True in [part.name in _TENSES and not part.is_word for part in self._above(clause)]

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
        for word in clause.mentions[0].loose:
            if self._last_head.get(word, 0) > clause.head:
                return reasons.UNSURE  # "stop and open the door" need not be about the door twice
        for part in self._above(clause):
            is_other_order = part.word != clause.head and part.word in self._heads
            if part.name in CHOICES or is_other_order or part.word in unexplained:
                return reasons.UNSURE
        return None

    def _above(self, clause: FrameClause) -> list[Part]:
        """What may matter of it, from the inside out. The orders of a long list share most of it."""
        part: Part | None = self.predicate(clause)
        known, path = self._parts_above, []
        while part is not None and part not in known:
            path.append(part)
            part = part.parent
        above = [] if part is None else known[part]
        while path:
            if part is not None and self._matters(part):
                above = [part, *above]
            part = path.pop()
            known[part] = above
        return above

    def _matters(self, part: Part) -> bool:
        word = part.word
        is_suspect = part.name in _REMARKABLE or word in self._last_head or word in self._doubted
        return is_suspect and word not in self._polite

    def _said(self, part: Part) -> Sequence[str]:
        forms = self._verdict.utterance.forms
        if part.word is None:
            return []
        return forms[part.word - 1 - (self._ledger.key(part.word) == "n't" and part.word > 1) : part.word]


def _mentions_by_word(verdict: Verdict) -> dict[int | None, Mention]:
    term = verdict.traced()
    mentions = [] if term is None else outline(term)
    return {each.word: each for each in sorted(mentions, key=lambda each: each.is_predicate)}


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
    for node in bottom_up(reading.derivation):
        sense = None if node.children else sense_of(node, words, lexicon)
        entry = sense.entries[0] if sense is not None and sense.entries else None
        if entry is not None and domain.owns(entry) and says_nothing(entry):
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
