"""The forms in which sentences are taught."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from mink_py.parsing.editing import spoken_form, tree_of, words_of
from mink_py.parsing.tree import Tree
from mink_py.training.parser.disfluencies import disfluent
from mink_py.training.parser.phrasebook import shipped_phrasebook
from mink_py.training.parser.phrases import cut_phrases

_WORDS_FOR_EACH_NEW_SENTENCE = 8
_SPOKEN_SHARE = 0.65
_DISFLUENT_SHARE = 0.15
_LABELLED_SPOKEN_SHARE = 0.45
_MOST_REPEATS = 2
# People capitalize every word of a title, and phones only the first of a sentence.
_TITLE_SHARE, _FIRST_CAPITAL_SHARE = 0.03, 0.06


def lessons(trees: Sequence[Tree], random: Random, augment: bool) -> Iterator[Tree]:
    """Each sentence as written and as spoken. With `augment`, new sentences and disfluencies too."""
    share = _DISFLUENT_SHARE if augment else 0.0
    for tree in trees:
        if "PUNCT" in tree.upos:
            yield _recased(tree, random)
            yield from _in_one_form(tree, random, 1.0, share)
        else:
            yield from _in_one_form(tree, random, _SPOKEN_SHARE, share)
    if augment:
        for tree in new_sentences(trees, random):
            yield from _in_one_form(_as_written(tree, random), random, _SPOKEN_SHARE, share)


def model_labelled_lessons(trees: Sequence[Tree], random: Random) -> Iterator[Tree]:
    """Each sentence as written, as spoken, or both if it is punctuated. Those that recur are thinned."""
    seen: Counter[tuple[str, ...]] = Counter()
    for tree in trees:
        seen[tuple(tree.forms)] += 1
        if seen[tuple(tree.forms)] > _MOST_REPEATS:
            continue
        if tree.upos[-1] == "PUNCT" and "PUNCT" in tree.upos[:-1]:
            yield from filter(None, (_recased(tree, random), spoken_form(tree)))
        else:
            yield from _in_one_form(tree, random, _LABELLED_SPOKEN_SHARE, 0.0)


def new_sentences(trees: Sequence[Tree], random: Random) -> Iterator[Tree]:
    """The phrasebook's sentences, made partly of these trees' phrases."""
    count = sum(map(len, trees)) // _WORDS_FOR_EACH_NEW_SENTENCE
    return shipped_phrasebook().sentences(count, cut_phrases(trees), random)


def _in_one_form(tree: Tree, random: Random, spoken_share: float, disfluent_share: float) -> Iterator[Tree]:
    if random.random() < disfluent_share:
        tree = disfluent(tree, random)
    if tree := spoken_form(tree) if random.random() < spoken_share else _recased(tree, random):
        yield tree


def _recased(tree: Tree, random: Random) -> Tree:
    """Now and then, with letter case that says nothing of which words are names."""
    chance = random.random()
    if chance < _TITLE_SHARE:
        return replace(tree, forms=[form.capitalize() for form in tree.forms])
    if chance < _TITLE_SHARE + _FIRST_CAPITAL_SHARE:
        return replace(tree, forms=[tree.forms[0].capitalize(), *map(str.lower, tree.forms[1:])])
    return tree


def _as_written(tree: Tree, random: Random) -> Tree:
    """A new sentence with its capitals, and with most of its commas."""
    words = [word for word in words_of(tree) if word.form != "," or random.random() < 0.8]
    for word in words:
        if word is words[0] or word.upos == "PROPN" or word.form == "i":
            word.form = word.form[0].upper() + word.form[1:]
        elif word.form.istitle() and word.form != "I":  # it began the sentence that it was cut from
            word.form = word.form.lower()
    return tree_of(words)
