# cython: nonecheck=True
"""Clause shapes: which utterances a dictionary takes for its own.

A clause is seen as a row of parts, its head and the head's dependents, or else as a row of words.
"""

from typing import NamedTuple

from mink_py.ccg.labels import labels_of
from mink_py.semantics.reader.statements import Test
from mink_py.semantics.shapes.automaton import MOST_REMEMBERED, Automaton, ItemSet
from mink_py.semantics.utterance import Utterance

# How far `is` tests look into phrases within phrases.
DEEPEST = 8


class Gate(NamedTuple):
    """An `accept` or `reject` line, with the automaton states that match it."""

    test: Test
    finals: int


class Shapes:
    """The patterns of every dictionary in a set, so that one pass over an utterance serves them all.

    It is empty until `GateCompiler.finish`.
    """

    __slots__ = ("clauses", "openings", "words")
    clauses: Automaton
    words: Automaton
    openings: Automaton

    def state_of(self, utterance: Utterance, over_words: bool) -> ItemSet:
        if over_words:
            if utterance.shape_of_words is None:
                utterance.shape_of_words = self._run_words(utterance)
            return utterance.shape_of_words
        if utterance.shape_of_clause is None:
            utterance.shape_of_clause = self._run_phrase(utterance, utterance.dependents[0][0], 0)
        return utterance.shape_of_clause

    def _run_words(self, utterance: Utterance) -> ItemSet:
        automaton, state = self.words, self.words.start
        labels, keys, lemmas = utterance.labels, utterance.keys, utterance.lemmas
        for at in range(len(keys)):
            key = keys[at]
            state = automaton.after(state, labels[at], key, lemmas[at], key, key)
        return state

    def _run_phrase(self, utterance: Utterance, head: int, depth: int) -> ItemSet:
        state, awaits_head = self.clauses.start, True
        dependents = utterance.dependents[head]
        for word in dependents:
            if awaits_head and word > head:
                state, awaits_head = self._after_head(state, utterance, head), False
            if not state.is_live:
                return state
            state = self._after_dependent(state, utterance, word, depth)
        return self._after_head(state, utterance, head) if awaits_head else state

    def _after_head(self, state: ItemSet, utterance: Utterance, head: int) -> ItemSet:
        at = head - 1
        labels, key = labels_of(utterance.upos[at], utterance.xpos[at], "head"), utterance.keys[at]
        state = self.clauses.after(state, labels, key, utterance.lemmas[at], key, key)
        return self.clauses.guarded(state, self.clauses.nothing) if state.is_guarded else state

    def _after_dependent(self, state: ItemSet, utterance: Utterance, word: int, depth: int) -> ItemSet:
        at, keys, dependents = word - 1, utterance.keys, utterance.dependents
        first, last = keys[_edge(dependents, word, 0) - 1], keys[_edge(dependents, word, -1) - 1]
        state = self.clauses.after(state, utterance.labels[at], keys[at], utterance.lemmas[at], first, last)
        if not state.is_guarded:
            return state
        inner = self._run_phrase(utterance, word, depth + 1) if depth < DEEPEST else self.clauses.nothing
        return self.clauses.guarded(state, inner)


class GateRow:
    """Those of a dictionary's gates that are `over_words`, or all the others, by their places among all."""

    __slots__ = ("_finals", "_firsts", "_none", "earliest", "over_words")

    def __init__(self, gates: list[Gate], over_words: bool) -> None:
        self.over_words = over_words
        self._finals = {
            at: gate.finals for at, gate in enumerate(gates) if gate.test.over_words == over_words
        }
        self._none = len(gates)
        self.earliest = min(self._finals, default=self._none)
        self._firsts: dict[ItemSet, int] = {}

    def first_before(self, limit: int, shapes: Shapes, utterance: Utterance) -> int:
        """The place of the first that matches, if it is less than `limit`; or else that."""
        if self.earliest >= limit:
            return limit
        state = shapes.state_of(utterance, self.over_words)
        first = self._firsts.get(state, -1)
        if first < 0:
            first, reached = self._none, state.bits
            for at, finals in self._finals.items():
                if reached & finals:
                    first = at
                    break
            if len(self._firsts) < MOST_REMEMBERED:
                self._firsts[state] = first
        return min(first, limit)


def _edge(dependents: list[list[int]], word: int, side: int) -> int:
    """The first (side 0) or the last (side -1) word of a word's phrase."""
    while True:
        own = dependents[word]
        outermost = own[side] if own else word
        if outermost == word or (outermost < word) != (side == 0):
            return word
        word = outermost


def describe_shape(utterance: Utterance) -> str:
    """The main clause's parts, as a message shows them: "det amod head(NOUN)"."""
    root, labels = utterance.root, utterance.labels
    head = f"head({utterance.upos[root - 1]})"
    parts = sorted([root, *utterance.dependents[root]])
    roles = [head if word == root else labels[word - 1].role for word in parts]
    return " ".join(roles if len(roles) <= 12 else [*roles[:12], "…"])
