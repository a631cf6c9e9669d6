# cython: nonecheck=True
"""How the words put each clause: as a request, as a prohibition, or as neither."""

from collections.abc import Sequence

from mink_py.parsing.speech.word_classes import AUXILIARIES, DETERMINERS, SUBJECT_PRONOUNS, WH_WORDS
from mink_py.results.frame_uses import LISTENER
from mink_py.results.intents.accounting import FrameClause, Ledger
from mink_py.semantics.intents.wording import BEFORE_GERUND, NEGATORS, QUOTES, REPORTING, Function
from mink_py.semantics.verdict import Verdict

_OPENINGS = (Function.REQUEST, Function.WISH, Function.CLOSING, Function.ASK)
_PROHIBITIONS = (Function.FORBID, Function.EXCLUDE)
_TENSED = frozenset({"VBD", "VBN", "VBZ"})
_CITING = REPORTING | QUOTES
_PAST = frozenset({"did", "had", "was", "were"})
# The object of one of these may be the doer of a bare verb: "watch him open it".
_WITNESSING = frozenset({"hear", "help", "listen", "look", "notice", "observe", "see", "watch"})
# Before a verb, these make it part of some other sentence than an order.
_OF_ANOTHER_SENTENCE = AUXILIARIES | SUBJECT_PRONOUNS | WH_WORDS | REPORTING | {LISTENER}


class Stances:
    """Reads the lead of each clause, and what carries over from the clauses before it."""

    def __init__(self, verdict: Verdict, ledger: Ledger) -> None:
        self._verdict, self._ledger = verdict, ledger
        self._opening: dict[int, tuple[str, ...]] = {}  # by head, as the next three
        self._prohibition: dict[int, Sequence[int]] = {}
        self._takes_gerund: set[int] = set()
        self._witnessed: set[int] = set()
        self._marks = _question_marks(ledger.keys) if "?" in ledger.keys else []
        self._has_closing = _has_closing(ledger)
        self.forbidden: list[FrameClause] = []
        for at, clause in enumerate(ledger.clauses):
            if at or clause.lead:
                self._read(at)
                self.forbidden += [clause] if self.prohibition(clause) else []

    def prohibition(self, clause: FrameClause) -> Sequence[int]:
        """The words that forbid it, or may."""
        return self._prohibition.get(clause.head, ())

    def is_told(self, clause: FrameClause) -> bool:
        """Is it plainly something that is told or asked about, and no order of any kind?"""
        if clause.is_query:
            return not self._is_asked(clause)
        if clause.head in self._witnessed:
            return True
        tag, opening = self._tag(clause), self._opening.get(clause.head, ())
        if self.prohibition(clause):
            return tag in _TENSED or not (_PAST | SUBJECT_PRONOUNS).isdisjoint(self._unknown(clause))
        is_gerund = tag == "VBG" and clause.head not in self._takes_gerund
        return tag in _TENSED or is_gerund or not _may_be_asked(clause.mentions[0].doer, opening)

    def is_embedded(self, clause: FrameClause) -> bool:
        """Do the words before it make it part of a statement, a question or a quotation?"""
        keys, left_over = self._ledger.keys, self._ledger.left_over
        if not left_over:
            return False
        if not _CITING.isdisjoint([keys[word - 1] for word in left_over]):
            return True
        return not _OF_ANOTHER_SENTENCE.isdisjoint(self._unknown(clause))

    def is_requested(self, clause: FrameClause, is_part: bool) -> bool:
        """Is it an imperative, or has it the opening or the closing of a request?

        If it `is_part` of an utterance that goes on with another sentence, the type may be that one's.
        """
        ledger, type = self._ledger, self._verdict.type
        if clause.head in self._opening or self._has_closing:
            return True
        if self._marks and self._is_questioned(clause):
            return "please" in ledger.keys  # without it, this may be an echo
        if type not in ("question", "statement"):
            return True
        is_mixed = is_part or ledger.has(*_OPENINGS, *_PROHIBITIONS, Function.REMARK)
        return is_mixed or True in [each.is_query for each in ledger.clauses]

    def _is_questioned(self, clause: FrameClause) -> bool:
        marks = {word for word in self._marks if word > clause.head}
        return not marks <= clause.words and not self._ends_before_question(clause)

    def _ends_before_question(self, clause: FrameClause) -> bool:
        mark = self._ledger.keys.index("?", clause.head)
        later = [each for each in self._ledger.clauses if clause.head < each.head <= mark]
        return any(each.is_query or each.led_by(*_OPENINGS) for each in later)

    def _is_asked(self, clause: FrameClause) -> bool:
        ledger = self._ledger
        keys = [ledger.key(word) for word in sorted(clause.words)]
        if not _PAST.isdisjoint(keys):
            return False
        if clause.head in self._opening or "?" in ledger.keys or not WH_WORDS.isdisjoint(keys):
            return True
        is_inverted = keys[0] in AUXILIARIES - {"be"} and ledger.key(min(clause.words) - 1) != "there"
        if self._verdict.type == "question" or is_inverted:
            return True
        return (AUXILIARIES - {"'s"}).isdisjoint(keys) and not clause.mentions[0].loose  # "timer status"

    def _read(self, at: int) -> None:
        clause = self._ledger.clauses[at]
        before = self._ledger.clauses[at - 1] if at else None
        is_continued = not any(each.keys[0] in ".!;?" for each in clause.lead)
        if before is not None and not clause.lead and self._ledger.key(before.head) in _WITNESSING:
            self._witnessed.add(clause.head)
        if openings := clause.led_by(*_OPENINGS):
            self._opening[clause.head] = openings[-1].keys
        elif before is not None and before.head in self._opening and is_continued:
            self._opening[clause.head] = self._opening[before.head]
        if any(
            each.keys[-1] in BEFORE_GERUND for each in clause.lead if each.function != Function.UNKNOWN
        ) or (before is not None and before.head in self._takes_gerund and is_continued):
            self._takes_gerund.add(clause.head)
        own = [each for each in clause.lead if each.function in _PROHIBITIONS] or [
            each for each in clause.led_by(Function.UNKNOWN) if each.keys[0] in NEGATORS
        ]
        if own:
            ids = own[0].ids
            self._prohibition[clause.head] = range(ids.start - (own[0].keys[0] == "n't"), ids.stop)
        elif before is not None and self.prohibition(before) and not self._is_released(at):
            self._prohibition[clause.head] = self.prohibition(before)

    def _is_released(self, at: int) -> bool:
        """Has the prohibition of the clause before surely ended?"""
        clauses = self._ledger.clauses
        before, clause, later = clauses[at - 1], clauses[at], clauses[at + 1 : at + 2]
        if clause.led_by(Function.BREAK, *_OPENINGS) or clause.is_query:
            return True
        if self._tag(before) == "VBG":
            return self._tag(clause) != "VBG"
        if clause.led_by(Function.JOIN, Function.SEQUENCE, Function.UNKNOWN):
            return False
        # It may share the verb, or the verb before may only help it: "don't go open it".
        if self._ledger.key(min(clause.words)) in DETERMINERS or not (clause.lead or len(before.words) > 1):
            return False
        # "don't go, stay" is two orders, but "don't go, stay or wait" may be a list.
        is_second = at == 1 or self.prohibition(self._ledger.clauses[at - 2]) != self.prohibition(before)
        return is_second and not (later and not later[0].led_by(Function.BREAK))

    def _unknown(self, clause: FrameClause) -> list[str]:
        left_over = self._ledger.left_over
        return [key for each in clause.lead if each.ids.start in left_over for key in each.keys]

    def _tag(self, clause: FrameClause) -> str:
        return self._verdict.utterance.xpos[clause.head - 1]


def _may_be_asked(doer: str | None, opening: tuple[str, ...]) -> bool:
    """Can a request with this opening have this subject?"""
    if doer == "we":
        return "we" in opening or opening[:1] in (("let",), ("lets",))
    if doer == "I":
        return opening[-1:] != ("to",) and "i" in opening  # "I'd like the lamp off"
    return doer is None or doer == LISTENER


def _question_marks(keys: Sequence[str]) -> list[int]:
    return [word for word, key in enumerate(keys, 1) if key == "?"]


def _has_closing(ledger: Ledger) -> bool:
    for wording in ledger.wordings if ledger.clauses else ():
        if wording.function in _OPENINGS and wording.ids.start > max(ledger.clauses[-1].words):
            return True
    return False
