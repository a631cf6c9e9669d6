# cython: nonecheck=True
"""Clause shapes: which utterances a dictionary takes for its own.

A clause is seen as a row of parts, its head and the head's dependents, or else as a row of words.
"""

from typing import NamedTuple

from mink_py.ccg.phrases import role_of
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
    """The patterns of every dictionary in a set, so that one pass over an utterance serves them all."""

    __slots__ = ("clauses", "guards", "openings", "words")

    def __init__(self) -> None:
        self.clauses = Automaton()
        self.words = Automaton()
        self.openings = Automaton()
        # For each `is` test: the bits that it guards, the states that meet it, and whether that is wanted.
        self.guards: list[tuple[int, int, bool]] = []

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
        deprels, keys, lemmas = utterance.deprels, utterance.keys, utterance.lemmas
        upos, xpos = utterance.upos, utterance.xpos
        for at in range(len(deprels)):
            key = keys[at]
            state = automaton.after(
                state, role_of(deprels[at]), upos[at], xpos[at], key, lemmas[at], key, key
            )
        return state

    def _run_phrase(self, utterance: Utterance, head: int, depth: int) -> ItemSet:
        automaton, state = self.clauses, self.clauses.start
        keys, dependents = utterance.keys, utterance.dependents
        for word in parts_of(utterance, head):
            at = word - 1
            if word == head:
                role, first, last = "head", keys[at], keys[at]
            else:
                role = role_of(utterance.deprels[at])
                first, last = keys[_edge(dependents, word, 0) - 1], keys[_edge(dependents, word, -1) - 1]
            state = automaton.after(
                state,
                role,
                utterance.upos[at],
                utterance.xpos[at],
                keys[at],
                utterance.lemmas[at],
                first,
                last,
            )
            if state.is_guarded:
                looks_inside = word != head and depth < DEEPEST
                inner = self._run_phrase(utterance, word, depth + 1) if looks_inside else automaton.nothing
                state = automaton.guarded(state, inner, self.guards)
            if not state.is_live:
                break
        return state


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
            first = self._none
            for at, finals in self._finals.items():
                if state.bits & finals:
                    first = at
                    break
            if len(self._firsts) < MOST_REMEMBERED:
                self._firsts[state] = first
        return min(first, limit)


def parts_of(utterance: Utterance, head: int) -> list[int]:
    parts = utterance.dependents[head][:]
    at = 0
    while at < len(parts) and parts[at] < head:
        at += 1
    parts.insert(at, head)
    return parts


def _edge(dependents: list[list[int]], word: int, side: int) -> int:
    """The first (side 0) or the last (side -1) word of a word's phrase."""
    while True:
        own = dependents[word]
        if not own or (own[side] < word) != (side == 0):
            return word
        word = own[side]


def describe_shape(utterance: Utterance) -> str:
    """The main clause's parts, as a message shows them: "det amod head(NOUN)"."""
    root, deprels = utterance.root, utterance.deprels
    head = f"head({utterance.upos[root - 1]})"
    roles = [head if word == root else role_of(deprels[word - 1]) for word in parts_of(utterance, root)]
    return " ".join(roles if len(roles) <= 12 else [*roles[:12], "…"])
