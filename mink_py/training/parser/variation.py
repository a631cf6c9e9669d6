"""The forms in which sentences are taught."""

from collections.abc import Iterator, Sequence
from random import Random

from mink_py.parsing.editing import spoken_form, tree_of, words_of
from mink_py.parsing.tree import Tree
from mink_py.training.parser.disfluencies import disfluent
from mink_py.training.parser.phrasebook import shipped_phrasebook
from mink_py.training.parser.phrases import cut_phrases

_WORDS_FOR_EACH_NEW_SENTENCE = 12
_SPOKEN_SHARE = 0.65
_DISFLUENT_SHARE = 0.15


def lessons(trees: Sequence[Tree], random: Random, augment: bool) -> Iterator[Tree]:
    """Each sentence as written and as spoken. With `augment`, new sentences and disfluencies too."""
    share = _DISFLUENT_SHARE if augment else 0.0
    for tree in trees:
        # Where only the final mark tells the two forms apart, one of them teaches as much.
        if "PUNCT" in tree.upos[:-1]:
            yield tree
            yield from _in_one_form(tree, random, 1.0, share)
        else:
            yield from _in_one_form(tree, random, _SPOKEN_SHARE, share)
    if augment:
        for tree in new_sentences(trees, random):
            yield from _in_one_form(_with_some_commas(tree, random), random, _SPOKEN_SHARE, share)


def new_sentences(trees: Sequence[Tree], random: Random) -> Iterator[Tree]:
    """The phrasebook's sentences, made partly of these trees' phrases."""
    count = sum(map(len, trees)) // _WORDS_FOR_EACH_NEW_SENTENCE
    return shipped_phrasebook().sentences(count, cut_phrases(trees), random)


def _in_one_form(tree: Tree, random: Random, spoken_share: float, disfluent_share: float) -> Iterator[Tree]:
    if random.random() < disfluent_share:
        tree = disfluent(tree, random)
    if tree := spoken_form(tree) if random.random() < spoken_share else tree:
        yield tree


def _with_some_commas(tree: Tree, random: Random) -> Tree:
    return tree_of(word for word in words_of(tree) if word.form != "," or random.random() < 0.8)
