"""Drafts an utterance from an `intent` or a `query`, by one way through each of its parts."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from mink_py.authoring.sampling import numerals, phrasing
from mink_py.authoring.sampling.dealing import Dealer
from mink_py.authoring.sampling.phrasing import PARTICLES, PREPOSITIONS, Chunk, Chunking
from mink_py.semantics.intents import patterns
from mink_py.semantics.intents.patterns import IntentFrame, IntentPart, WordPattern
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.rows import NO_VALUE, Supply, Typed, Value

# Any words would do for these.
TEXTS = ("apples", "fresh bread", "jazz", "green tea", "summer rain", "batteries", "blue moon", "olive oil")
LABELS = ("pizza", "laundry", "pasta", "tea", "egg", "homework")
TRIES = 20  # for a draft whose parts agree
MOST_CHUNKS = 60
ASSUMED, SUPPLIED, SPOKEN = range(3)  # a firmer value replaces the others


class Drawn(NamedTuple):
    """What a match of a pattern has, in the fields of the search's `Hit`."""

    chunks: tuple[Chunk, ...] = ()
    value: Value | None = None
    bindings: tuple[tuple[str, Value, int], ...] = ()
    quoted: Value | None = None
    is_first: bool = False


class DrawnPart(NamedTuple):
    part: IntentPart
    drawn: Drawn


class WordingDrafter:
    """A row that leaves a slot open (`=> ?`) is never taken, as it gives no intent."""

    def __init__(self, repertoire: Repertoire, dealer: Dealer, is_spoken: bool) -> None:
        self._dealer, self._is_spoken = dealer, is_spoken
        self._names: dict[str, list[tuple[str, Value]]] = {}
        for kind in repertoire.classes:
            listed = (each for each in repertoire.names.listed if kind in each.classes)
            self._names[kind] = sorted({(phrasing.joined(e.keys), e.value) for e in listed}, key=str)
        self._is_sayable, self._choices = cache(self._can_say), cache(self._sayable_items)
        self._fills, self._words_in = cache(self._has_value), cache(self._quoted_words)
        self._orders: list[IntentFrame] = []  # with none, no frame that has an `$order` can be said
        self._orders = [
            each for each in self._sayable(repertoire.written) if not (each.is_query or each.is_alone)
        ]
        self._is_sayable.cache_clear()
        self.frames = list(self._sayable(repertoire.written))
        self._is_nested = False

    def _sayable(self, frames: Sequence[IntentFrame]) -> Iterator[IntentFrame]:
        return (frame for frame in frames if all(self._is_sayable(part.pattern) for part in frame.parts))

    def draft(self, frame: IntentFrame) -> tuple[str, dict[str, Value]] | None:
        """The words, and the slots and @fields that they fill."""
        for _ in range(TRIES):
            parts = self._parts(frame)
            values = _values(parts)
            chunks = [chunk for each in _ordered(parts, self._dealer) for chunk in each.drawn.chunks]
            if values is not None and 0 < len(chunks) <= MOST_CHUNKS:
                is_fixed = frame.is_alone and len(chunks) == 1
                order = chunks[0].text if is_fixed else phrasing.phrased(chunks, self._dealer)
                if self._is_nested or frame.is_query:
                    return order + "?" * (frame.is_query and chunks[0].text[:2] in _QUESTIONS), values
                return phrasing.requested(order, _forms(frame, chunks), self._dealer), values
        return None

    def _parts(self, frame: IntentFrame) -> list[DrawnPart]:
        parts = []
        for part in frame.parts:
            drawn = self._draw(part.pattern, bool(part.slot))
            if part.is_verb:
                drawn = drawn._replace(chunks=tuple(Chunk(each.text, Chunking.VERB) for each in drawn.chunks))
            parts.append(DrawnPart(part, _captured(drawn, part.slot) if part.slot else drawn))
        return parts

    def _draw(self, pattern: WordPattern, is_captured: bool) -> Drawn:
        kind = pattern.kind
        if kind == patterns.WORDS:
            return Drawn((Chunk(str(pattern.value), Chunking.WORDS),), quoted=pattern.value)
        if kind == patterns.OPTIONS:
            return self._option(pattern, is_captured)
        if kind == patterns.SERIES:
            return self._series(pattern, is_captured)
        if kind == patterns.OPTIONAL:
            return self._optional(pattern, is_captured)
        if kind == patterns.NAME:
            name, value = self._dealer.deal(pattern.cues, self._names[str(pattern.value)])
            return Drawn((Chunk(name, Chunking.NAME),), value)
        if kind == patterns.START:
            return Drawn(is_first=True)
        if isinstance(pattern.written, Supply):
            return Drawn(bindings=tuple((*each, SUPPLIED) for each in pattern.written.constants))
        if isinstance(pattern.written, Typed):
            return self._typed(pattern.written)
        if kind == patterns.CAPTURE:
            return _captured(self._draw(pattern.items[0], True), pattern.slot)
        inner = self._draw(pattern.items[0], is_captured)
        if pattern.items[0].kind == patterns.SUPPLY:
            return Drawn(bindings=tuple((slot, value, ASSUMED) for slot, value, _ in inner.bindings))
        return inner

    def _option(self, pattern: WordPattern, is_captured: bool) -> Drawn:
        """Authors write the usual word first. Values are all equally likely."""
        items, words = self._choices(pattern), self._words_in(pattern)
        if words == {"is", "are"} and not is_captured:
            return Drawn((Chunk("is", Chunking.BE),))
        is_plain = not (is_captured or self._fills(pattern))
        favour = 2 * len(items) if words <= PREPOSITIONS else len(items) // 2 if is_plain else 0
        return self._draw(self._dealer.deal(pattern, items, favour), is_captured)

    def _optional(self, pattern: WordPattern, is_captured: bool) -> Drawn:
        inner = pattern.items[0]
        if not self._is_sayable(inner):
            return Drawn()
        if not self._fills(inner) and self._words_in(inner) <= PREPOSITIONS and inner.kind != patterns.SERIES:
            drawn = self._draw(inner, is_captured)
            if not (len(drawn.chunks) == 1 and self._words_in(inner) <= PARTICLES):
                return Drawn(tuple(Chunk(each.text, Chunking.LINK) for each in drawn.chunks))
        is_verb = any(cue.startswith(patterns.VERB_CUE) for cue in inner.firsts)
        odds = _VERB_ODDS if is_verb else _SLOT_ODDS if self._fills(inner) else _WORD_ODDS
        return self._draw(inner, is_captured) if self._dealer.deal(pattern, odds) else Drawn()

    def _series(self, pattern: WordPattern, is_captured: bool) -> Drawn:
        chunks, value, bindings, quoted, is_first = Drawn()
        for item in pattern.items:
            drawn = self._draw(item, is_captured)
            if item.kind == patterns.SUPPLY and chunks and chunks[-1].kind is Chunking.WORDS:
                chunks = (*chunks[:-1], Chunk(chunks[-1].text, Chunking.KIND))
            chunks, bindings = chunks + drawn.chunks, bindings + drawn.bindings
            value = drawn.value if value is None else value
            quoted = quoted if item.kind == patterns.OPTIONAL else drawn.quoted or quoted
            is_first = is_first or drawn.is_first
        if pattern.value is not None:
            chunks, value = _as_value(chunks), pattern.value
        return Drawn(chunks, value, bindings, quoted, is_first)

    def _typed(self, typed: Typed) -> Drawn:
        dealer = self._dealer
        value: Value
        if typed.kind in ("text", "label", "order"):
            text = (
                self._order()
                if typed.kind == "order"
                else dealer.deal(typed, TEXTS if typed.kind == "text" else LABELS)
            )
            return Drawn((Chunk(text, Chunking.LABEL if typed.kind == "label" else Chunking.TEXT),), text)
        if typed.kind == "duration":
            text, counts = numerals.some_duration(dealer)
            if typed.slots:
                slots = dict(zip(("hours", "minutes", "seconds"), typed.slots, strict=True))
                bindings = tuple((slots[unit], count, SPOKEN) for unit, count in counts.items())
                return Drawn((Chunk(text, Chunking.AMOUNT),), bindings=bindings)
            value = numerals.seconds_in(counts)
        elif typed.kind == "time":
            text, value = numerals.some_time(dealer, self._is_spoken)
        else:
            text, value = numerals.some_number(typed, dealer)
        return Drawn((Chunk(text, Chunking.AMOUNT),), value)

    def _order(self) -> str:
        if self._is_nested:  # a row that the outer frame could do without
            return LABELS[0]
        self._is_nested = True
        drafts = (self.draft(self._dealer.deal("order", self._orders)) for _ in range(TRIES))
        text = next(filter(None, drafts), (LABELS[0],))[0]
        self._is_nested = False
        return numerals.in_words(text) if self._is_spoken else text

    def _can_say(self, pattern: WordPattern) -> bool:
        if pattern.kind == patterns.NAME:
            return bool(self._names.get(str(pattern.value)))
        if isinstance(pattern.written, Typed):
            return pattern.written.kind != "order" or bool(self._orders)
        if pattern.kind == patterns.OPTIONS:
            return any(map(self._is_sayable, pattern.items))
        is_open = pattern.kind == patterns.SERIES and pattern.value == NO_VALUE
        return pattern.kind == patterns.OPTIONAL or (
            not is_open and all(map(self._is_sayable, pattern.items))
        )

    def _sayable_items(self, pattern: WordPattern) -> list[WordPattern]:
        return list(filter(self._is_sayable, pattern.items))

    def _has_value(self, pattern: WordPattern) -> bool:
        if pattern.kind in (patterns.NAME, patterns.TYPED, patterns.CAPTURE, patterns.SUPPLY):
            return True
        is_valued = pattern.kind == patterns.SERIES and pattern.value is not None
        return is_valued or any(map(self._fills, pattern.items))

    def _quoted_words(self, pattern: WordPattern) -> frozenset[str]:
        return frozenset(pattern.cues).union(*map(self._words_in, pattern.items))


_VERB_ODDS, _SLOT_ODDS, _WORD_ODDS = (True, True, False), (True, False), (True, *[False] * 5)
_QUESTIONS = ("wh", "ho", "is", "ar", "do")


def _as_value(chunks: tuple[Chunk, ...]) -> tuple[Chunk, ...]:
    return tuple(
        Chunk(each.text, Chunking.VALUE) if each.kind in (Chunking.WORDS, Chunking.KIND) else each
        for each in chunks
    )


def _captured(drawn: Drawn, slot: str) -> Drawn:
    chunks, value = drawn.chunks, drawn.value
    if value is None and not drawn.bindings:
        chunks, value = _as_value(chunks), drawn.quoted
    bindings = drawn.bindings if value is None else ((slot, value, SPOKEN), *drawn.bindings)
    return Drawn(chunks, None, bindings, None, drawn.is_first)


def _values(parts: Sequence[DrawnPart]) -> dict[str, Value] | None:
    """None if two parts disagree."""
    firmest: dict[str, tuple[int, Value]] = {}
    for slot, value, firmness in (binding for each in parts for binding in each.drawn.bindings):
        other = firmest.setdefault(slot, (firmness, value))
        if firmness > other[0]:
            firmest[slot] = firmness, value
        elif firmness == other[0] and value != other[1]:
            return None
    return {slot: value for slot, (_, value) in firmest.items() if value != NO_VALUE}


def _ordered(parts: Sequence[DrawnPart], dealer: Dealer) -> list[DrawnPart]:
    """As they are written, but for neighbours that English lets change places."""
    said = [each for each in parts if each.drawn.chunks]
    said.sort(key=lambda each: not each.drawn.is_first)
    for at in range(1, len(said) - 1):
        if _may_swap(said[at], said[at + 1], said[at - 1].part.is_verb) and dealer.chance(0.35):
            said[at : at + 2] = said[at + 1], said[at]
    return said


def _may_swap(one: DrawnPart, other: DrawnPart, follows_verb: bool) -> bool:
    first, second = one.drawn.chunks, other.drawn.chunks
    if one.part.is_verb or other.part.is_verb or any(each.kind is Chunking.TEXT for each in first + second):
        return False
    is_particle = [len(each) == 1 and each[0].text in PARTICLES for each in (first, second)]
    is_led = [len(each) > 1 and each[0].text in PREPOSITIONS for each in (first, second)]
    if follows_verb and any(is_particle):  # "turn on the lamp", "turn the lamp on"
        return not any(is_led)
    are_qualities = all(each.part.slot and not each.part.is_needed for each in (one, other)) and not any(
        is_led
    )
    return all(is_led) or are_qualities


def _forms(frame: IntentFrame, chunks: Sequence[Chunk]) -> Sequence[str]:
    if frame.is_alone:
        return phrasing.PLAIN
    if chunks[0].kind is Chunking.VERB:
        return phrasing.REQUESTS
    lacks_verb = any(part.is_verb for part in frame.parts) and all(
        e.kind is not Chunking.VERB for e in chunks
    )
    return phrasing.WISHES if lacks_verb else phrasing.PLAIN
