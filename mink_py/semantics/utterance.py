# cython: nonecheck=True
"""What the dictionaries are given: the words, their arcs, their categories and their derivation."""

from typing import Any

from mink_py.ccg.labels import labels_in
from mink_py.ccg.mending.mender import mended
from mink_py.ccg.tagging import Tagging, build_tags, dependents_of
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree


class Words:
    """Lists that are indexed by id - 1. `keys` and `lemmas` are normalized, for looking up."""

    __slots__ = ("forms", "keys", "lemmas", "upos", "xpos")

    def __init__(self, forms: list[str], lemmas: list[str], upos: list[str], xpos: list[str]) -> None:
        self._begin(forms, lemmas, upos, xpos)

    def _begin(self, forms: list[str], lemmas: list[str], upos: list[str], xpos: list[str]) -> None:
        self.forms, self.upos, self.xpos = forms, upos, xpos
        self.keys, self.lemmas = forms[:], lemmas[:]
        for at in range(len(forms)):
            form, lemma = forms[at], lemmas[at]
            key = self.keys[at] = normalize(form)
            # A lemma that is the key itself, and not a copy, need not be looked up as well.
            is_key = lemma is form or (len(lemma) == len(key) and lemma == key)
            self.lemmas[at] = key if is_key else normalize(lemma)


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

    __slots__ = ("dependents", "deprels", "labels", "shape_of_clause", "shape_of_words", "tagging", "tree")

    def __init__(self, tree: Tree, tagging: Tagging | None = None) -> None:
        self._begin(tree.forms, tree.lemmas, tree.upos, tree.xpos)
        self.tree = tree
        self.dependents = dependents_of(tree.heads)
        self.deprels = tree.deprels
        self.labels = labels_in(self.upos, self.xpos, self.deprels)
        self.tagging: Tagging = tagging or self._tagged()
        self.shape_of_clause: Any = None
        self.shape_of_words: Any = None

    def _tagged(self) -> Tagging:
        keys = self.keys
        better = mended(self.tree, keys, self.lemmas, self.labels, self.dependents) if keys else None
        if better is not None:
            is_moved = better.heads != self.tree.heads
            dependents = dependents_of(projectivize(better.heads)) if is_moved else self.dependents
            tagging = build_tags(keys, better.lemmas, better.labels, dependents)
            if tagging.derivation is not None:
                self.lemmas, self.upos, self.xpos = better.lemmas, better.upos, better.xpos
                self.dependents, self.deprels, self.labels = dependents, better.deprels, better.labels
                return tagging
        return build_tags(keys, self.lemmas, self.labels, self.dependents)

    @property
    def root(self) -> int:
        return self.dependents[0][0]
