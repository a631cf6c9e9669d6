"""Divides an utterance into the clauses that are intents, and the words that are left."""

from itertools import pairwise

from mink_py.search.intents import scores
from mink_py.search.intents.choosing import hiding_texts, ranked_matches, with_rivals
from mink_py.search.intents.coordination import contrasted, coordinated, may_coordinate
from mink_py.search.intents.hearing import word_cues
from mink_py.semantics.intents import words as english
from mink_py.semantics.intents.matches import ORDER, TEXT, FramedClause, FrameMatch, SaidWords
from mink_py.semantics.intents.remarks import closing_complaint, opening_complaint
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.intents.spelling import ARTICLES

MOST_ROWS = 400  # that are matched for one utterance
LONGEST_CLAUSE = 60
_APART = frozenset({"now", "then", "but"})


class TooManyRowsError(Exception):
    """The search has met its limit."""


class ClauseFinder:
    """Finds the clauses of one utterance. Unless `nests`, `$order` matches nothing."""

    def __init__(self, repertoire: Repertoire, words: SaidWords, nests: bool = True) -> None:
        self._repertoire, self._words = repertoire, words
        self._keys = [word.key for word in words]
        self._read_order = ClauseFinder(repertoire, words, False).whole_order if nests else None
        self._best: dict[SaidWords, FrameMatch | None] = {}

    def clauses(self) -> list[FramedClause]:
        """No frame crosses the end of a sentence, unless that is within quotes."""
        found: list[FramedClause] = []
        start, is_quoted = 0, False
        for at, word in enumerate(self._words):
            is_quoted = is_quoted != (word.key == '"')
            if word.key in english.SENTENCE_ENDS and not is_quoted:
                found += self._sentence(self._words[start:at])
                start = at + 1
        return found + self._sentence(self._words[start:])

    def _sentence(self, words: SaidWords) -> list[FramedClause]:
        if len(words) > LONGEST_CLAUSE:
            raise TooManyRowsError
        if beside := self._beside_complaint(words):
            return beside
        whole = self.best(words) if words else None
        if whole is not None and _leaves_nothing(whole, words):
            return [_clause(whole)]
        if contrast := contrasted(words, self.best):
            return [_clause(match) for match in contrast]
        hidden = frozenset().union(*hiding_texts(whole)) if whole else frozenset()
        cuts = [at for at in range(1, len(words)) if self._may_begin(words, at, words[at] in hidden)]
        # The best score and clauses of the words before each cut.
        ways: dict[int, tuple[int, list[FramedClause]]] = {0: (0, [])}
        for end in (*cuts, len(words)) if words else ():
            best = next(reversed(ways.values()))
            for start, (score, before) in ways.items():
                if clause := self.clause(_trimmed(words[start:end])):
                    joint = _joint_score(clause, words[start - 1].key) if before else 0
                    # However poor, a frame is better than none.
                    if (total := score + max(clause.score - scores.CLAUSE, 1) + joint) > best[0]:
                        best = (total, [*before, clause])
            ways[end] = best
        return self._outside_delays(ways[len(words)][1])

    def _beside_complaint(self, words: SaidWords) -> list[FramedClause]:
        """The "dark" of "it's dark, turn on the lights" is no level. Free text may end in a complaint."""
        keys = [word.key for word in words]
        first, stop = opening_complaint(keys), len(words) - closing_complaint(keys)
        if stop <= first or stop - first == len(words):
            return []
        clauses = self._sentence(_trimmed(words[first:stop]))
        matches = (match for clause in clauses for match in clause.matches)
        has_text = any(value.source == TEXT for match in matches for value in match.slots.values())
        is_order = all(clause.verb is not None for clause in clauses)
        return clauses if is_order and not (has_text and stop < len(words)) else []

    def _outside_delays(self, clauses: list[FramedClause]) -> list[FramedClause]:
        """The "in five minutes" of one order may hold for its neighbours too. Their words are left unused."""
        doubtful: set[int] = set()
        for at, clause in enumerate(clauses):
            if (order := _inner_order(clause)) is None:
                continue
            if order[0] != clause.words[0]:
                doubtful.update(range(at + 1, len(clauses)))
            elif at and _APART.isdisjoint(self._keys[clauses[at - 1].words[-1].id : order[0].id - 1]):
                doubtful.update(range(at))
        return [each for at, each in enumerate(clauses) if at not in doubtful or _inner_order(each)]

    def _may_begin(self, words: SaidWords, at: int, is_hidden: bool) -> bool:
        word, before = words[at], words[at - 1].key
        if word.key in english.SEPARATORS or before in english.SEPARATORS:
            return word.key not in english.SEPARATORS
        if is_hidden or before in ARTICLES:
            return False
        return before in english.CONDITIONAL or not self._repertoire.verbs.isdisjoint(
            word_cues(word.key, word.lemma)
        )

    def clause(self, words: SaidWords) -> FramedClause | None:
        match = self.best(words) if words else None
        single = None if match is None else _clause(match)
        if not may_coordinate(words) or (match and _leaves_nothing(match, words)):
            return single
        several = coordinated(words, lambda row: self.best(row, True))
        if several is not None and not self._is_plausible(several, words):
            several = None
        return max(filter(None, (single, several)), key=lambda clause: clause.score, default=None)

    def best(self, words: SaidWords, is_conjunct: bool = False) -> FrameMatch | None:
        if words not in self._best:
            if len(self._best) == MOST_ROWS:
                raise TooManyRowsError
            matches = ranked_matches(self._repertoire, words, self._read_order)
            match = next(
                (each for each in matches if self._is_plausible(_clause(each), words, is_conjunct)), None
            )
            self._best[words] = match and with_rivals(match, matches)
        return self._best[words]

    def whole_order(self, words: SaidWords) -> FramedClause | None:
        """The words as an order that could be carried out as it stands."""
        clause = None if words[0].key in english.COURTESIES else self.clause(words)
        if clause is None or clause.is_query or clause.words != words:
            return None
        is_settled = all(
            not match.missing and all(value.value is not None for value in match.slots.values())
            for match in clause.matches
        )
        return clause if is_settled else None

    def _is_plausible(self, clause: FramedClause, words: SaidWords, is_conjunct: bool = False) -> bool:
        """With no verb of its own, an order must not be a part of another clause: "I left the light on"."""
        if clause.matches[0].frame.is_alone:
            return all(
                each in clause.words or _is_idle(each.key) or each.key in english.ADDRESSES
                for each in self._words
            )
        if clause.is_query:
            return True
        if clause.verb is not None:  # the "get" of "can I get the lights on" is the wish's
            return clause.verb.key in english.WISHES or not english.ends_in_wish(self._keys[: clause.verb.id])
        first, last = clause.words[0].id, clause.words[-1].id
        others = [word for word in words if word not in clause.words and not _is_idle(word.key)]
        is_wished = english.ends_in_wish(self._keys[: first - 1]) and all(word.id < first for word in others)
        if others and not is_wished and any(match.missing for match in clause.matches):
            return False
        if self._tells(clause) or _is_place(clause):
            return False
        before = [word for word in others if first < word.id < last]
        for word in () if is_conjunct else reversed(self._words[: first - 1]):
            if word.key in english.SEPARATORS or english.ends_in_wish(self._keys[: word.id]):
                break
            before += [] if _is_idle(word.key) else [word]
        if any(word.upos == "VERB" or word.key in english.CLAUSE_WORDS for word in before):
            return False
        after = [word for word in others if word.id > last]
        return len(before) < len(clause.words) and not (after and after[0].key in english.CLAUSE_WORDS)

    def _tells(self, clause: FramedClause) -> bool:
        """Less its verb, "make sure the lamp is off" is no order. Yet "I want the lamp to be off" is."""
        return any(
            word.key in english.BE and word.key != "be" and word.upos != "PART" for word in clause.words
        )


def _clause(match: FrameMatch) -> FramedClause:
    return FramedClause((match,), match.words, match.score)


def _is_place(clause: FramedClause) -> bool:
    """With no verb, the "on" of "on TV" and of "the lights on the first floor" switches nothing."""
    parts = clause.matches[0].spoken
    return any(
        len(part.words) == 1
        and part.words[0].key in english.PLACING
        and (part is parts[0] or after.words[0].key in ARTICLES)
        for part, after in pairwise(parts)
    )


def _inner_order(clause: FramedClause) -> SaidWords | None:
    return next((value.words for value in clause.matches[0].slots.values() if value.source == ORDER), None)


def _is_idle(key: str) -> bool:
    return key in english.COURTESIES or not any(map(str.isalnum, key))


def _leaves_nothing(match: FrameMatch, words: SaidWords) -> bool:
    """Then no other division could do better, unless free text holds a second clause."""
    texts = (word.key for value in match.slots.values() if value.source == TEXT for word in value.words)
    return english.SEPARATORS.isdisjoint(texts) and all(
        word in match.words or _is_idle(word.key) for word in words
    )


def _joint_score(clause: FramedClause, joint: str) -> int:
    """The "and" between clauses is as well accounted for as one between conjuncts."""
    if joint in english.SEPARATORS:
        return 0 if clause.verb is None else scores.WORD
    return 0 if joint in english.BARRIERS or joint == "of" else -scores.UNMARKED_CLAUSE


def _trimmed(words: SaidWords) -> SaidWords:
    while words and words[-1].key in english.SEPARATORS:
        words = words[:-1]
    return words
