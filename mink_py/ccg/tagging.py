# cython: nonecheck=True
"""From a tree of arcs to a category for each word, and their derivation."""

from typing import Any

from mink_py.ccg import english
from mink_py.ccg.builder import Builder
from mink_py.ccg.category import NP, Category
from mink_py.ccg.derivation import DerivationError, Node
from mink_py.ccg.labels import WordLabels
from mink_py.ccg.phrases import Phrase, is_word
from mink_py.ccg.places import own_category
from mink_py.ccg.provisional import try_derive
from mink_py.ccg.regrouping import make_phrase

# Shared by all the words that have none, and so never added to.
_NO_DEPENDENTS: list[Any] = []


class Tagging:
    """Each word's category, and their derivation; or else None, and the id of the word that fits nowhere."""

    __slots__ = ("categories", "derivation", "misfit")

    def __init__(self, categories: list[Category], derivation: Node | None, misfit: int) -> None:
        self.categories = categories
        self.derivation = derivation
        self.misfit = misfit


def build_tags(
    keys: list[str], lemmas: list[str], labels: list[WordLabels], dependents: list[list[int]]
) -> Tagging:
    """Tag a projective tree. `keys` and `lemmas` are normalized, and `dependents` is from `dependents_of`."""
    if not keys:
        return Tagging([], None, 0)
    root = _root_phrase(keys, lemmas, labels, dependents)
    builder = Builder()
    try:
        derivation = builder.derive(root, own_category(root))
    except DerivationError as error:
        categories = [each.category for each in labels]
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


def _root_phrase(
    keys: list[str], lemmas: list[str], labels: list[WordLabels], dependents: list[list[int]]
) -> Phrase:
    order = top_down(dependents)
    phrases: list[Any] = [None] * len(dependents)
    for word in reversed(order):
        own, before = dependents[word], 0
        for dependent in own:
            before += dependent < word
        left = _phrases_of(own, before - 1, -1, before, phrases)
        right = _phrases_of(own, before, 1, len(own) - before, phrases)
        at = word - 1
        phrases[word] = make_phrase(word, keys[at], lemmas[at], labels[at], left, right)
    return phrases[order[0]]


def _phrases_of(words: list[int], nearest: int, step: int, count: int, phrases: list[Any]) -> list[Phrase]:
    if not count:
        return _NO_DEPENDENTS
    side: list[Any] = [None] * count
    for at in range(count):
        word = words[nearest + step * at]
        side[at] = phrases[word]
    return side


def top_down(dependents: list[list[int]]) -> list[int]:
    """The first root and all the words under it, each after its head."""
    order = dependents[0][:1]
    for word in order:
        own = dependents[word]
        for dependent in own:
            order.append(dependent)
    return order


def dependents_of(heads: list[int]) -> list[list[int]]:
    """The ids of each word's dependents, in order; the root's id is at 0. The lists are not to be changed."""
    dependents: list[list[int]] = [_NO_DEPENDENTS] * (len(heads) + 1)
    for at in range(len(heads)):
        head = heads[at]
        own = dependents[head]
        if own:
            own.append(at + 1)
        else:
            dependents[head] = [at + 1]
    return dependents
