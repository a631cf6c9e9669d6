"""What the dictionaries are given: the words, their arcs, their categories and their derivation."""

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


class Utterance(Words):
    """A projective tree, tagged. The states of the shape automata are kept here for all the dictionaries."""

    __slots__ = ("dependents", "shape_of_clause", "shape_of_words", "tagging", "tree")

    def __init__(self, tree: Tree, tagging: Tagging | None = None) -> None:
        Words.__init__(self, tree.forms, tree.lemmas, tree.upos, tree.xpos)
        self.tree = tree
        self.dependents = dependents_of(tree.heads)
        self.tagging: Tagging = tagging or build_tags(tree, self.keys, self.dependents)
        self.shape_of_clause: int | None = None
        self.shape_of_words: int | None = None

    @property
    def root(self) -> int:
        return self.dependents[0][0]


def _normalized(forms: list[str]) -> list[str]:
    return [form.lower() if form.isascii() else normalize(form) for form in forms]
