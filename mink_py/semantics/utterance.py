# cython: nonecheck=True
"""What the dictionaries are given: the words, their arcs, their categories and their derivation."""

from typing import Any

from mink_py.ccg.mending.mender import mended
from mink_py.ccg.tagging import Tagging, build_tags, dependents_of
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree


class Words:
    """Lists that are indexed by id - 1. `keys` and `lemmas` are normalized, for looking up."""

    __slots__ = ("forms", "keys", "lemmas", "upos", "xpos")

    def __init__(self, forms: list[str], lemmas: list[str], upos: list[str], xpos: list[str]) -> None:
        self.forms = forms
        self.keys = _normalized(forms)
        self.lemmas = _normalized(lemmas)
        self.upos = upos
        self.xpos = xpos


def keyed_words(
    forms: list[str], keys: list[str], lemmas: list[str], upos: list[str], xpos: list[str]
) -> Words:
    """For keys and lemmas that are normalized already."""
    words = Words.__new__(Words)
    words.forms, words.keys, words.lemmas, words.upos, words.xpos = forms, keys, lemmas, upos, xpos
    return words


class Utterance(Words):
    """A projective tree, tagged. The states of the shape automata are kept here for all the dictionaries.

    `tree` is as it was given. The other columns are those that the tag builder read, which may be mended.
    """

    __slots__ = ("dependents", "deprels", "shape_of_clause", "shape_of_words", "tagging", "tree")

    def __init__(self, tree: Tree, tagging: Tagging | None = None) -> None:
        Words.__init__(self, tree.forms, tree.lemmas, tree.upos, tree.xpos)
        self.tree = tree
        self.dependents = dependents_of(tree.heads)
        self.deprels = tree.deprels
        self.tagging: Tagging = tagging or self._tagged()
        self.shape_of_clause: Any = None
        self.shape_of_words: Any = None

    def _tagged(self) -> Tagging:
        better = mended(self.tree, self.keys, self.lemmas, self.dependents) if self.keys else None
        if better is not None:
            dependents = dependents_of(better.heads)
            tagging = build_tags(better, self.keys, better.lemmas, dependents)
            if tagging.derivation is not None:
                self.lemmas, self.upos, self.xpos = better.lemmas, better.upos, better.xpos
                self.dependents, self.deprels = dependents, better.deprels
                return tagging
        return build_tags(self.tree, self.keys, self.lemmas, self.dependents)

    @property
    def root(self) -> int:
        return self.dependents[0][0]


def _normalized(forms: list[str]) -> list[str]:
    return [normalize(form) for form in forms]
