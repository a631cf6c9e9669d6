# cython: nonecheck=True
"""From a tree of arcs to a category for each word, and their derivation."""

from typing import Any

from mink_py.ccg import english
from mink_py.ccg.builder import Builder, own_category
from mink_py.ccg.category import NP, Category
from mink_py.ccg.derivation import DerivationError, Node
from mink_py.ccg.phrases import Phrase, is_word
from mink_py.ccg.provisional import try_derive
from mink_py.ccg.regrouping import make_phrase
from mink_py.parsing.tree import Tree


class Tagging:
    """Each word's category, and their derivation; or else None, and the id of the word that fits nowhere."""

    __slots__ = ("categories", "derivation", "misfit")

    def __init__(self, categories: list[Category], derivation: Node | None, misfit: int) -> None:
        self.categories = categories
        self.derivation = derivation
        self.misfit = misfit


def build_tags(tree: Tree, keys: list[str], lemmas: list[str], dependents: list[list[int]]) -> Tagging:
    """Tag a projective tree. `keys` and `lemmas` are normalized, and `dependents` is from `dependents_of`."""
    if not keys:
        return Tagging([], None, 0)
    root = _root_phrase(tree, keys, lemmas, dependents)
    builder = Builder()
    try:
        derivation = builder.derive(root, own_category(root))
    except DerivationError as error:
        categories = [return_type(upos) for upos in tree.upos]
        return Tagging(_filled(categories, builder.leaves + _noun_phrase_leaves(root)), None, error.word)
    return Tagging(_filled([NP] * len(keys), builder.leaves), derivation, 0)


def return_type(upos: str) -> Category:
    return english.RETURN_TYPES.get(upos, english.NOUN_TYPE)[1]


def _filled(categories: list[Category], leaves: list[Node]) -> list[Category]:
    for node in leaves:
        categories[node.head - 1] = node.category
    return categories


def _noun_phrase_leaves(root: Phrase) -> list[Node]:
    """Noun phrases keep their categories where the whole does not derive: a stream has called them final."""
    leaves: list[Node] = []
    pending = [root]
    while pending:
        phrase = pending.pop()
        if phrase.kind == english.NOMINAL and not is_word(phrase):
            derivation, own = try_derive(phrase, NP)
            if derivation is not None:
                leaves += own
                continue
        pending += phrase.left + phrase.right + ([] if phrase.predicate is None else [phrase.predicate])
    return leaves


def _root_phrase(tree: Tree, keys: list[str], lemmas: list[str], dependents: list[list[int]]) -> Phrase:
    upos, xpos, deprels = tree.upos, tree.xpos, tree.deprels
    top_down = dependents[0][:]
    for word in top_down:
        top_down.extend(dependents[word])
    phrases: list[Any] = [None] * len(dependents)
    for word in reversed(top_down):
        left: list[Phrase] = []
        right: list[Phrase] = []
        own = dependents[word]
        for dependent in own:
            if dependent < word:
                left.append(phrases[dependent])
            else:
                right.append(phrases[dependent])
        left.reverse()
        at = word - 1
        phrases[word] = make_phrase(word, keys[at], lemmas[at], upos[at], xpos[at], deprels[at], left, right)
    return phrases[top_down[0]]


def dependents_of(heads: list[int]) -> list[list[int]]:
    """The ids of each word's dependents, in order; the root's id is at 0."""
    dependents: list[list[int]] = [[] for _ in range(len(heads) + 1)]
    for at in range(len(heads)):
        own = dependents[heads[at]]
        own.append(at + 1)
    return dependents
