"""The best word sequences in a PocketSphinx lattice, with scores that can be compared."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable
from itertools import groupby
from typing import Any, NamedTuple

from mink_py.formats.arpa import END, START
from mink_py.integrations.sphinx import NOT_SPOKEN

NATS = math.log(1.0001)  # in one unit of PocketSphinx's scores
LANGUAGE_WEIGHT = 9.0  # an acoustic score counts each frame as if it were news, so it is divided by this
BEAM = 25.0  # nats
MOST_AT_A_FRAME = 30  # paths that go on from it, which bounds the work however unclear the sound is
MOST_RIVALS = 20

# The logarithm of a word's chance after the two before it, the nearest first.
Chance = Callable[[str, str, str], float]
Trail = tuple[Any, ...]  # a path's last node and the trail before it, or nothing


class FramedWord(NamedTuple):
    word: str
    start: int  # in frames
    end: int


class Rival(NamedTuple):
    score: float  # in nats
    words: tuple[str, ...]
    framed: tuple[FramedWord, ...]


class WordLattice:
    """Read from PocketSphinx's own format. A link has the acoustic score of the word that it leaves."""

    def __init__(self, text: str) -> None:
        self.words: dict[int, str] = {}  # empty for a silence or a noise
        self.starts: dict[int, int] = {}
        self.links: dict[int, list[tuple[int, float]]] = defaultdict(list)
        self.marks: dict[str, int] = {}
        section = ""
        for first, *rest in filter(None, map(str.split, text.splitlines())):
            if first[0].isalpha():
                section = first
                self.marks[first] = int(rest[0]) if rest and rest[0].isdigit() else 0
            elif first != "#" and section == "Nodes":
                self.words[int(first)], self.starts[int(first)] = NOT_SPOKEN.sub("", rest[0]), int(rest[1])
            elif first != "#" and section == "Edges":
                self.links[int(first)].append((int(rest[0]), int(rest[1]) * NATS / LANGUAGE_WEIGHT))

    def rivals(self, chance: Chance) -> list[Rival]:
        """The best path for each of the best sequences of words, the best first."""
        first, last = self.marks["Initial"], self.marks["Final"]
        order = sorted(self.starts, key=self.starts.__getitem__)
        ahead = self._best_ahead(order, last)
        arriving: dict[int, dict[tuple[str, ...], tuple[float, Trail]]] = defaultdict(dict)
        arriving[first][START, START] = 0.0, ()
        for _, nodes in groupby((node for node in order if node != last), self.starts.__getitem__):
            paths = []
            for node in nodes:
                word = self.words[node]
                for words, (score, trail) in arriving.pop(node, {}).items():
                    if word:
                        score, words = score + chance(word, words[-1], words[-2]), (*words, word)
                    paths.append((score + ahead[node], node, words, score, trail))
            paths = heapq.nlargest(MOST_AT_A_FRAME, paths)
            for promise, node, words, score, trail in paths:
                if promise <= paths[0][0] - BEAM:
                    break
                longer = (node, trail)
                for after, sound in self.links[node]:
                    known = arriving[after].get(words)
                    if known is None or score + sound > known[0]:
                        arriving[after][words] = score + sound, longer
        ended, word = [], self.words[last]
        for words, (score, trail) in arriving[last].items():
            if word:
                score, words = score + chance(word, words[-1], words[-2]), (*words, word)
            ended.append((score + chance(END, words[-1], words[-2]), words[2:], (last, trail)))
        best = heapq.nlargest(MOST_RIVALS, ended)
        return [Rival(score, words, self._framed(trail)) for score, words, trail in best]

    def _framed(self, trail: Trail) -> tuple[FramedWord, ...]:
        framed, end = [], self.marks["Frames"]
        while trail:
            node, trail = trail
            if word := self.words[node]:
                framed.append(FramedWord(word, self.starts[node], end))
            end = self.starts[node]
        return tuple(reversed(framed))

    def _best_ahead(self, order: list[int], last: int) -> dict[int, float]:
        """The best acoustic score from each node to the end."""
        ahead = dict.fromkeys(order, -math.inf) | {last: 0.0}
        for node in reversed(order):
            if node != last:
                ahead[node] = max(
                    (sound + ahead[after] for after, sound in self.links[node]), default=-math.inf
                )
        return ahead
