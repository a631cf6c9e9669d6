# cython: nonecheck=True
"""Matches any number of patterns at once, in time that is linear in the input.

A state is the set of the items that the input so far can end on. A part of the input fits the items that its
tags, its role and its words all fit, and leads to those of them that may follow. So each step is a few
intersections, and each intersection is made once.
"""

from mink_py.ccg.labels import WordLabels
from mink_py.memo import Memo
from mink_py.semantics.reader.patterns import WORD_FIELDS
from mink_py.semantics.shapes.items import START, ItemGraph

MOST_REMEMBERED = 50_000
BYTE = 8


class ItemSet:
    """Some items of an automaton, as a `row` of bits: a state, or those that a part of the input fits."""

    __slots__ = ("_bits", "allowed", "following", "is_guarded", "is_live", "row")

    def __init__(self, row: bytes, guarded: bytes) -> None:
        self.row = row
        self._bits: int | None = None
        self.is_live = _overlap(row, row, len(row))
        self.is_guarded = _overlap(row, guarded, len(row))  # some have an `is` test
        self.following: ItemSet | None = None  # the items that may come next
        self.allowed: ItemSet | None = None  # those whose `is` tests a phrase passes, if it ends here

    @property
    def bits(self) -> int:
        if self._bits is None:
            self._bits = int.from_bytes(self.row, "little")
        return self._bits


class WordFit:
    """The items that a word fits in each field, and in those that one word of an utterance often fills."""

    __slots__ = ("as_all", "as_base", "as_first", "as_last", "as_lemma", "as_word")

    def __init__(self, automaton: "Automaton", fields: list[ItemSet]) -> None:
        self.as_word, self.as_lemma, self.as_first, self.as_last = fields
        self.as_base = automaton.meet(self.as_word, self.as_lemma, None)
        self.as_all = automaton.meet(self.as_base, self.as_first, self.as_last)


class Automaton:
    """Threads may share it: two sets of the same items do as well as one.

    `guards` has for each `is` test the bits that it guards, the states that meet it, and if that is wanted.
    """

    __slots__ = (
        "_all",
        "_blank",
        "_follow",
        "_guarded",
        "_guards",
        "_items",
        "_memo",
        "_named",
        "_sets",
        "_unnamed",
        "_width",
        "nothing",
        "start",
    )

    def __init__(self, items: ItemGraph, guards: list[tuple[int, int, bool]]) -> None:
        self._items, self._guards = items, guards
        self._width = len(items.follow) // BYTE + 1
        self._blank = bytearray(self._width)
        self._all = (START << len(items.follow)) - 1
        self._follow = [_trimmed(bits) for bits in items.follow]
        guarded = 0
        for bits, _, _ in guards:
            guarded |= bits
        self._guarded = guarded.to_bytes(self._width, "little")
        self._sets: dict[bytes, ItemSet] = {}
        self._memo = Memo()
        self.nothing, self.start = self._set_of(0), self._set_of(START)
        self._unnamed = self._new_fit(None)
        # Each word that some test names, with its fit once it has been met.
        self._named: dict[str, WordFit | None] = {
            word: None for field in WORD_FIELDS for word in items.fields[field].naming
        }

    def after(
        self, state: ItemSet, labels: WordLabels, word: str, lemma: str, first: str, last: str
    ) -> ItemSet:
        """The state after one more part of the input, leaving the `is` tests aside."""
        words = self._fitted_by(word, lemma, first, last)
        fitted = self._memo.get(labels, words, None)
        if fitted is None:
            fitted = self.meet(self._by_tags(labels), self._by_role(labels), words)
            self._memo.keep(labels, words, None, fitted)
        return self.meet(self._following(state), fitted, None)

    def guarded(self, state: ItemSet, inner: ItemSet) -> ItemSet:
        """The state, less the items whose `is` test fails on a phrase that has ended in `inner`."""
        if inner.allowed is None:
            reached, failed = inner.bits, 0
            for bits, finals, wanted in self._guards:
                if (reached & finals != 0) != wanted:
                    failed |= bits
            inner.allowed = self._all_but(failed)
        return self.meet(state, inner.allowed, None)

    def meet(self, one: ItemSet, other: ItemSet, third: ItemSet | None) -> ItemSet:
        """The items that are in each."""
        known = self._memo.get(one, other, third)
        if known is not None:
            return known
        row = self._blank.copy()
        _add_shared(row, one.row, other.row, other.row if third is None else third.row, self._width)
        return self._memo.keep(one, other, third, self._interned(_frozen(row, self._width)))

    def _by_tags(self, labels: WordLabels) -> ItemSet:
        known = self._memo.get("tag", labels.upos, labels.xpos)
        if known is not None:
            return known
        failed = self._items.failed_by_tags(labels.upos, labels.xpos)
        return self._memo.keep("tag", labels.upos, labels.xpos, self._all_but(failed))

    def _by_role(self, labels: WordLabels) -> ItemSet:
        known = self._memo.get("role", labels.role, None)
        if known is not None:
            return known
        failed = self._items.fields["role"].failed_by(labels.role)
        return self._memo.keep("role", labels.role, None, self._all_but(failed))

    def _fitted_by(self, word: str, lemma: str, first: str, last: str) -> ItemSet:
        own = self._fit_of(word)
        of_lemma = own if lemma is word else self._fit_of(lemma)
        of_first = own if first is word else self._fit_of(first)
        of_last = own if last is word else self._fit_of(last)
        if of_lemma is own and of_first is own and of_last is own:
            return own.as_all
        base = own.as_base if of_lemma is own else self.meet(own.as_word, of_lemma.as_lemma, None)
        return self.meet(base, of_first.as_first, of_last.as_last)

    def _fit_of(self, word: str) -> WordFit:
        fit = self._named.get(word, self._unnamed)
        if fit is None:
            fit = self._named[word] = self._new_fit(word)
        return fit

    def _new_fit(self, word: str | None) -> WordFit:
        tests = self._items.fields
        return WordFit(self, [self._all_but(tests[field].failed_by(word)) for field in WORD_FIELDS])

    def _following(self, state: ItemSet) -> ItemSet:
        if state.following is None:
            row = self._blank.copy()
            _add_following(row, state.row, self._width, self._follow)
            state.following = self._interned(_frozen(row, self._width))
        return state.following

    def _all_but(self, bits: int) -> ItemSet:
        return self._set_of(self._all ^ bits)

    def _set_of(self, bits: int) -> ItemSet:
        return self._interned(bits.to_bytes(self._width, "little"))

    def _interned(self, row: bytes) -> ItemSet:
        found = self._sets.get(row)
        if found is None:
            found = ItemSet(row, self._guarded)
            if len(self._sets) < MOST_REMEMBERED:
                self._sets[row] = found
        return found


def _trimmed(bits: int) -> tuple[int, bytes]:
    """The bytes from the first that has a bit to the last, with how many come before."""
    row = bits.to_bytes((bits.bit_length() + BYTE - 1) // BYTE, "little")
    rest = row.lstrip(b"\0")
    return len(row) - len(rest), rest


# Compiled, the rows below are C pointers and no bounds are checked. All have the automaton's width.


def _overlap(one: bytes, other: bytes, width: int) -> bool:
    shared = 0
    for at in range(width):
        shared |= one[at] & other[at]
    return shared != 0


def _frozen(row: bytearray, width: int) -> bytes:
    return b"" + row[:width]  # compiled, this makes one copy where `bytes` would make a slow call too


def _add_shared(row: bytearray, one: bytes, other: bytes, third: bytes, width: int) -> None:
    for at in range(width):
        row[at] |= one[at] & other[at] & third[at]


def _add_following(row: bytearray, items: bytes, width: int, follow: list[tuple[int, bytes]]) -> None:
    for at in range(width):
        bits, item = items[at], BYTE * at
        while bits:
            if bits & 1:
                offset, following = follow[item]
                _add(row, offset, following, len(following))
            bits, item = bits >> 1, item + 1


def _add(row: bytearray, offset: int, added: bytes, width: int) -> None:
    for at in range(width):
        row[offset + at] |= added[at]
