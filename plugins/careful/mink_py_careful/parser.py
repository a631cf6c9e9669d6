"""Words to a tree, by the network on ONNX Runtime. A long utterance is parsed in parts."""

from collections.abc import Sequence
from math import exp
from statistics import fmean
from typing import NamedTuple

import numpy as np
from onnxruntime import InferenceSession

from mink_py.plugin.api import Tree, lemma_of
from mink_py_careful.decoding import best_heads
from mink_py_careful.pieces import Splitter

WINDOW_PIECES = 128  # a little over the longest sentence that is taught
_LINKS = ("conj", "list", "parataxis")  # what may join a later part's root to the first's


class RatedTree(NamedTuple):
    """`confidence` is the mean probability that the network gives to a word's head and relation."""

    tree: Tree
    confidence: float


class _Choice(NamedTuple):
    upos: str
    xpos: str
    head: int
    relation: str
    probability: float


class CarefulParser:
    """A tagger and parser that sees the whole utterance. Its trees are projective, with one root."""

    def __init__(
        self, session: InferenceSession, splitter: Splitter, tags: list[tuple[str, str]], relations: list[str]
    ) -> None:
        self._session, self._splitter = session, splitter
        self._tags, self._relations = tags, relations
        self._root = relations.index("root")

    def parse(self, forms: Sequence[str]) -> RatedTree:
        """Tag and parse one utterance."""
        if not forms:
            return RatedTree(Tree([], [], [], [], [], []), 1.0)
        choices = self._in_parts(forms)
        upos, xpos, heads, relations, probabilities = map(list, zip(*choices, strict=True))
        lemmas = list(map(lemma_of, forms, upos, xpos))
        return RatedTree(Tree(list(forms), lemmas, upos, xpos, heads, relations), fmean(probabilities))

    def _in_parts(self, forms: Sequence[str]) -> list[_Choice]:
        """Each part ends where a first look at a window finds a joint, and hangs from the first part."""
        choices: list[_Choice] = []
        root, link = 0, "root"
        while (start := len(choices)) < len(forms):
            window = self._window(forms[start : start + WINDOW_PIECES])
            part, next_link = self._choose(window), "parataxis"
            if start + len(window) < len(forms):
                cut, relation = _joint(part)
                part, next_link = self._choose(window[:cut]), relation if relation in _LINKS else next_link
            choices += [
                each._replace(head=start + each.head)
                if each.head
                else each._replace(head=root, relation=link)
                for each in part
            ]
            root = root or 1 + [each.head for each in part].index(0)
            link = next_link
        return choices

    def _window(self, forms: Sequence[str]) -> Sequence[str]:
        """As many of the first words as the network reads at once."""
        room = WINDOW_PIECES
        for count, form in enumerate(forms):
            room -= len(self._splitter.word(form))
            if room < 0:
                return forms[:count]
        return forms

    def _choose(self, forms: Sequence[str]) -> list[_Choice]:
        inputs = {
            name: np.array([row], np.int64) for name, row in self._splitter.split(forms)._asdict().items()
        }
        tags, arcs, relations = self._session.run(None, inputs)  # the last two are log probabilities
        if (tags.shape[1], relations.shape[2]) != (len(self._tags), len(self._relations)):
            raise ValueError("the network does not fit its lists of tags and relations")
        relations[:, 0] = np.where(np.arange(len(self._relations)) == self._root, 0, -np.inf)
        relations[:, 1:, self._root] = -np.inf
        choices = []
        for at, head in enumerate(best_heads(arcs)):
            relation = relations[at, head].argmax()
            probability = exp(arcs[at, head] + relations[at, head, relation])
            upos, xpos = self._tags[tags[at].argmax()]
            choices.append(_Choice(upos, xpos, head, self._relations[relation], probability))
        return choices


def _joint(choices: list[_Choice]) -> tuple[int, str]:
    """The last place in a window's second half that only the highest arcs pass, and the relation it cuts."""
    depths = []
    for choice in choices:
        depth = 0
        while choice.head:
            choice, depth = choices[choice.head - 1], depth + 1
        depths.append(depth)

    def deepest_arc(cut: int) -> tuple[int, int]:
        passing = (at for at, each in enumerate(choices) if each.head and (at < cut) != (each.head <= cut))
        return min((-depths[at], at) for at in passing)

    # The last few words were parsed without what follows them.
    cuts = range(len(choices) * 9 // 10, len(choices) // 2, -1)
    cut = max(cuts, key=lambda cut: deepest_arc(cut)[0])
    return cut, choices[deepest_arc(cut)[1]].relation
