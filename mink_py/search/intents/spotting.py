"""Matches patterns against a row of words. Each is tried once at each place."""

from collections.abc import Callable, Iterable, Iterator

from mink_py.search.intents import scores
from mink_py.search.intents.hearing import UNWRITTEN, HeardRow
from mink_py.search.intents.values import Hit, amount_hits, free_value, label_hits, name_hits, text_hits
from mink_py.semantics.amounts.reading import DURATION, TIME
from mink_py.semantics.intents import patterns
from mink_py.semantics.intents.matches import (
    ASSUMED,
    LABEL,
    ORDER,
    STATED,
    SUPPLIED,
    TEXT,
    UNCLEAR,
    FramedClause,
    SaidWords,
    SlotValue,
)
from mink_py.semantics.intents.names import NEAR
from mink_py.semantics.intents.patterns import WordPattern
from mink_py.semantics.intents.words import CONTRACTED, COURTESIES, DEGREES, SEPARATORS, WISHES
from mink_py.semantics.reader.rows import NO_VALUE, Supply, Typed

MOST_ALIKE = 3  # hits of one pattern on the same words
AT_START = "^"  # the name of a binding that only a frame's first part may have
_BEFORE_ORDER = SEPARATORS | COURTESIES | WISHES | {"to", "not", "time"}

# Gives the clause that some words are, if they are wholly one order.
OrderReader = Callable[[SaidWords], FramedClause | None]


class Spotter:
    """With no `read_order`, `$order` matches nothing, so orders do not nest."""

    def __init__(self, row: HeardRow, read_order: OrderReader | None) -> None:
        self.row = row
        self._read_order = read_order
        self._hits: dict[tuple[WordPattern, int], list[Hit]] = {}
        self._everywhere: dict[WordPattern, list[tuple[int, Hit]]] = {}

    def everywhere(self, pattern: WordPattern) -> list[tuple[int, Hit]]:
        """Each hit that has words, with its start."""
        if pattern not in self._everywhere:
            firsts = pattern.firsts
            self._everywhere[pattern] = [
                (start, hit)
                for start, cues in enumerate(self.row.ahead)
                if not firsts.isdisjoint(cues)
                for hit in self.hits(pattern, start)
                if hit.end > start
            ]
        return self._everywhere[pattern]

    def unspoken(self, pattern: WordPattern) -> Hit | None:
        """What a pattern gives where none of it is said."""
        return next(iter(self.hits(pattern, len(self.row.keys))), None)

    def hits(self, pattern: WordPattern, start: int) -> list[Hit]:
        if not pattern.may_be_empty and pattern.firsts.isdisjoint(self.row.ahead[start]):
            return []
        found = self._hits.get((pattern, start))
        if found is None:
            found = self._hits[pattern, start] = _best(self._match(pattern, start))
        return found

    def _match(self, pattern: WordPattern, start: int) -> list[Hit]:
        kind = pattern.kind
        if kind == patterns.OPTIONS:
            return [hit for item in pattern.items for hit in self.hits(item, start)]
        if kind == patterns.SERIES:
            return self._series(pattern, start)
        if kind == patterns.START:
            return [Hit(start, 0, None, ((AT_START, SlotValue(AT_START, SUPPLIED)),))]
        if isinstance(pattern.written, Supply):
            constants = tuple((slot, SlotValue(value, SUPPLIED)) for slot, value in pattern.written.constants)
            return [Hit(start, 0, None, constants)]
        if not pattern.items:
            return self._past_article(pattern, start)
        inner = self.hits(pattern.items[0], start)
        if kind == patterns.OPTIONAL:
            return [*inner, Hit(start, 0)]
        if kind == patterns.WEAK and pattern.items[0].kind == patterns.SUPPLY:
            assumed = tuple((slot, value._replace(source=ASSUMED)) for slot, value in inner[0].bindings)
            return [Hit(start, 0, None, assumed)]
        if kind == patterns.WEAK:
            return [hit._replace(score=hit.score - scores.LAST_RESORT) for hit in inner]
        return [captured(hit, pattern.slot) for hit in inner]

    def _series(self, pattern: WordPattern, start: int) -> list[Hit]:
        found = [Hit(start, 0)]
        for item in pattern.items:
            is_optional = item.kind == patterns.OPTIONAL
            found = _best(
                [
                    Hit(
                        hit.end,
                        before.score + hit.score,
                        before.value or hit.value,
                        before.bindings + hit.bindings,
                        before.quoted if is_optional else hit.quoted or before.quoted,
                        hit.may_hide or (before.may_hide and (is_optional or hit.end == before.end)),
                        before.verb or hit.verb,
                    )
                    for before in found
                    for hit in self.hits(item, before.end)
                ]
            )
        if pattern.value is None:
            return found
        value, source = (None, UNCLEAR) if pattern.value == NO_VALUE else (pattern.value, STATED)
        if source == UNCLEAR:
            found = [hit for hit in found if not self._hides_name(hit)]
        words = self.row.words
        return [hit._replace(value=SlotValue(value, source, words[start : hit.end])) for hit in found]

    def _hides_name(self, hit: Hit) -> bool:
        """A label is not unclear if a listed name begins with it."""
        if hit.value is None or hit.value.source != LABEL:
            return False
        names = self.row.names[self.row.words.index(hit.value.words[0])]
        return any(likeness.closeness < NEAR for _, likeness in names)

    def _past_article(self, pattern: WordPattern, start: int) -> list[Hit]:
        found = list(self._leaf(pattern, start))
        keeps_article = isinstance(pattern.written, Typed) and pattern.written.kind in ("text", "order")
        is_verb = pattern.cues[0].startswith(patterns.VERB_CUE)  # "after that open it"
        if (
            self.row.keys[start] in UNWRITTEN
            and start + 1 < len(self.row.keys)
            and not (keeps_article or is_verb)
        ):
            later = self._leaf(pattern, start + 1)
            found += [hit._replace(score=hit.score + scores.WORD - scores.PART) for hit in later]
        return found

    def _leaf(self, pattern: WordPattern, start: int) -> Iterable[Hit]:
        if pattern.kind == patterns.WORDS:
            return self._words(pattern, start)
        if pattern.kind == patterns.NAME:
            return name_hits(self.row, start, str(pattern.value))
        typed = pattern.written
        assert isinstance(typed, Typed)
        if typed.kind == "order":
            return self._orders(start)
        free = {"text": text_hits, "label": label_hits}.get(typed.kind)
        return amount_hits(self.row, start, typed) if free is None else free(self.row, start)

    def _words(self, pattern: WordPattern, start: int) -> list[Hit]:
        row, at, score = self.row, start, 0
        if start and pattern.cues[0].startswith(patterns.VERB_CUE) and row.keys[start - 1] in DEGREES:
            return []
        for cue in pattern.cues:
            if at > start and cue not in row.cues[at] and "-" in row.cues[at]:
                at, score = at + 1, score + scores.WORD
            if cue not in row.cues[at]:
                return []
            is_exact = CONTRACTED.get(row.keys[at], row.keys[at]) == cue.removeprefix(patterns.VERB_CUE)
            at, score = at + 1, score + scores.WORD - (0 if is_exact else scores.INFLECTED)
        return [Hit(at, score, quoted=SlotValue(pattern.value, STATED, row.words[start:at]))]

    def _orders(self, start: int) -> Iterator[Hit]:
        row, read_order = self.row, self._read_order
        if read_order is None or not self._may_begin_order(start):
            return
        for end in filter(self._may_end_order, range(start + 1, len(row.keys) + 1)):
            order = read_order(row.words[start:end])
            if order and not (start == 0 and _ends_in_clause(order)):
                yield Hit(
                    end, order.score - scores.INFLECTED, free_value(row, start, end, ORDER), verb=order.verb
                )

    def _may_begin_order(self, start: int) -> bool:
        row = self.row
        if start == 0 or row.keys[start - 1] in _BEFORE_ORDER:
            return True
        return any(each.end == start for at in range(start) for each in row.amounts.at(at))

    def _may_end_order(self, end: int) -> bool:
        """At the end of the clause, or before when it is to be done."""
        row = self.row
        if end == len(row.keys) or row.keys[end] in SEPARATORS or row.keys[end] in COURTESIES:
            return True
        return any(each.kind in (DURATION, TIME) for at in (end, end + 1) for each in row.amounts.at(at))


def _ends_in_clause(order: FramedClause) -> bool:
    """Then what follows may be a part of its text: "announce that we leave in five minutes"."""
    texts = (value.words for value in order.matches[-1].slots.values() if value.source == TEXT)
    return any(
        text[-1] == order.words[-1] and any(word.upos in ("VERB", "AUX") for word in text) for text in texts
    )


def captured(hit: Hit, slot: str) -> Hit:
    """The hit with its value put into a slot. Words that fill no other slot are their own value."""
    value = hit.value or (None if any(name != AT_START for name, _ in hit.bindings) else hit.quoted)
    bindings = hit.bindings if value is None else ((slot, value), *hit.bindings)
    return hit._replace(value=None, quoted=None, bindings=bindings)


def _best(hits: list[Hit]) -> list[Hit]:
    """The few best for each end. Of equals, the first written stays first."""
    if len(hits) <= MOST_ALIKE:
        return hits
    by_end: dict[int, list[Hit]] = {}
    for hit in sorted(hits, key=lambda hit: -hit.score):
        alike = by_end.setdefault(hit.end, [])
        if len(alike) < MOST_ALIKE and hit not in alike:
            alike.append(hit)
    return [hit for alike in by_end.values() for hit in alike]
