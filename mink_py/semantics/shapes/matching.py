# cython: nonecheck=True
"""Clause shapes: which utterances a dictionary takes for its own.

A clause is seen as a row of parts, its head and the head's dependents, or else as a row of words.
"""

from typing import NamedTuple

from mink_py.ccg.phrases import role_of
from mink_py.semantics.reader.statements import Test
from mink_py.semantics.shapes.automaton import START, Automaton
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

    def matches(self, utterance: Utterance, over_words: bool, finals: int) -> bool:
        if over_words:
            if utterance.shape_of_words is None:
                utterance.shape_of_words = self._run_words(utterance)
            return utterance.shape_of_words & finals != 0
        if utterance.shape_of_clause is None:
            utterance.shape_of_clause = self._run_phrase(utterance, utterance.dependents[0][0], 0)
        return utterance.shape_of_clause & finals != 0

    def _run_words(self, utterance: Utterance) -> int:
        automaton, state = self.words, START
        deprels, keys, lemmas = utterance.deprels, utterance.keys, utterance.lemmas
        upos, xpos = utterance.upos, utterance.xpos
        for at in range(len(deprels)):
            key = keys[at]
            fitted = automaton.fitted_by(role_of(deprels[at]), upos[at], xpos[at], key, lemmas[at], key, key)
            state = automaton.successors(state) & fitted
        return state

    def _run_phrase(self, utterance: Utterance, head: int, depth: int) -> int:
        automaton, state = self.clauses, START
        keys, dependents = utterance.keys, utterance.dependents
        for word in parts_of(utterance, head):
            at = word - 1
            if word == head:
                role, first, last = "head", keys[at], keys[at]
            else:
                role = role_of(utterance.deprels[at])
                first, last = keys[_edge(dependents, word, 0) - 1], keys[_edge(dependents, word, -1) - 1]
            state = automaton.successors(state) & automaton.fitted_by(
                role, utterance.upos[at], utterance.xpos[at], keys[at], utterance.lemmas[at], first, last
            )
            state = self._pass_guards(state, utterance, word, DEEPEST if word == head else depth)
            if not state:
                break
        return state

    def _pass_guards(self, state: int, utterance: Utterance, word: int, depth: int) -> int:
        inner = None
        for bits, finals, wanted in self.guards:
            if state & bits:
                if inner is None:
                    inner = self._run_phrase(utterance, word, depth + 1) if depth < DEEPEST else 0
                if (inner & finals != 0) != wanted:
                    state &= ~bits
        return state


def parts_of(utterance: Utterance, head: int) -> list[int]:
    parts = [head, *utterance.dependents[head]]
    parts.sort()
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
