"""The best word sequences in a PocketSphinx lattice, with scores that can be compared."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from mink_py.formats.arpa import END, START
from mink_py.integrations.sphinx import NOT_SPOKEN

NATS = math.log(1.0001)  # in one unit of PocketSphinx's scores
LANGUAGE_WEIGHT = 9.0  # an acoustic score counts each frame as if it were news, so it is divided by this
BEAM = 25.0  # nats
MOST_AT_A_NODE = 12

# The logarithm of a word's chance after the two before it, the nearest first.
Chance = Callable[[str, str, str], float]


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
        arriving: dict[int, dict[tuple[str, ...], tuple[float, tuple[FramedWord, ...]]]] = defaultdict(dict)
        arriving[first][START, START] = 0.0, ()
        best_at: dict[int, float] = defaultdict(lambda: -math.inf)  # by frame
        for node in order:
            word, start = self.words[node], self.starts[node]
            links = [(last, 0.0)] if node == last else self.links[node]
            paths = [
                (score + chance(word, words[-1], words[-2]), (*words, word), framed)
                if word
                else (score, words, framed)
                for words, (score, framed) in arriving.pop(node, {}).items()
            ]
            for score, words, framed in heapq.nlargest(MOST_AT_A_NODE * (1 + 9 * (node == last)), paths):
                for after, sound in links:
                    end = self.marks["Frames"] if node == last else self.starts[after]
                    promise = score + sound + ahead[after]
                    if promise < best_at[end] - BEAM or promise == -math.inf:
                        continue
                    best_at[end] = max(best_at[end], promise)
                    if score + sound > arriving[after].get(words, (-math.inf,))[0]:
                        longer = (*framed, FramedWord(word, start, end)) if word else framed
                        arriving[after][words] = score + sound, longer
            if node == last:
                break
        ended = [
            Rival(score + chance(END, words[-1], words[-2]), words[2:], framed)
            for words, (score, framed) in arriving[last].items()
        ]
        return sorted(ended, reverse=True)

    def _best_ahead(self, order: list[int], last: int) -> dict[int, float]:
        """The best acoustic score from each node to the end."""
        ahead = dict.fromkeys(order, -math.inf) | {last: 0.0}
        for node in reversed(order):
            if node != last:
                ahead[node] = max(
                    (sound + ahead[after] for after, sound in self.links[node]), default=-math.inf
                )
        return ahead
