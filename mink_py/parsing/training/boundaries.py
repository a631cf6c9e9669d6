"""Examples for the closing action: sentences run together, as written and as spoken."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from mink_py.parsing import closing
from mink_py.parsing.editing import spoken_form
from mink_py.parsing.engine import Engine, Tables
from mink_py.parsing.model import Model
from mink_py.parsing.training.disfluencies import disfluent
from mink_py.parsing.training.teacher import Examples
from mink_py.parsing.tree import Tree

_WRITTEN_SHARE = 0.3
_KNOWN_STYLE_SHARE = 0.8  # at first, a stream does not know that its text is punctuated
_DISFLUENT_SHARE = 0.3
_USUAL_LENGTH = 6
_OPENERS = ("and", "and", "and", "so", "so", "but", "but", "um", "uh", "well", "yeah", "now", "okay")
_OPENER_SHARE = 0.15


class Junction(NamedTuple):
    """A sentence, and the two words that come after it."""

    forms: list[str]
    following: list[str]
    is_written: bool


def junctions(trees: Sequence[Tree], random: Random) -> Iterator[Junction]:
    for tree, following in _with_following(trees):
        if random.random() < _WRITTEN_SHARE:
            yield Junction(tree.forms, following, random.random() < _KNOWN_STYLE_SHARE)
    for tree, following in _with_following(list(filter(None, map(spoken_form, trees)))):
        # Talk with children is most of the sentences, and would teach that every short phrase is one.
        if random.random() * _USUAL_LENGTH < len(tree):
            said = spoken_form(disfluent(tree, random)) if random.random() < _DISFLUENT_SHARE else tree
            if random.random() < _OPENER_SHARE and following[0] not in _OPENERS:
                following = [random.choice(_OPENERS), following[0]]
            yield Junction(said.forms, following, False)


def first_looks(model: Model, heard: Iterable[Junction], examples: Examples) -> None:
    """At every word: did the sentence end before it?"""
    tables = Tables(model)
    for forms, following, is_written in heard:
        engine = Engine(tables, len(forms) + 1, False)
        for word, form in enumerate([*forms, following[0]], 1):
            engine.hear(form)
            if word > 1:
                examples.keys.fromlist(engine.features(model.classifiers.closer, word, is_written))
                examples.answers.append(word > len(forms))


def second_looks(model: Model, heard: Iterable[Junction], examples: Examples) -> None:
    """Where the model's first look does not rule a boundary out: the same question, a word later."""
    tables, classifiers = Tables(model), model.classifiers
    for forms, following, is_written in heard:
        engine, odds = Engine(tables, len(forms) + 2, False), closing.DOUBTFUL
        for word, form in enumerate([*forms, *following], 1):
            engine.hear(form)
            if odds > closing.DOUBTFUL:
                style = closing.late_style(odds, is_written)
                examples.keys.fromlist(engine.features(classifiers.late_closer, word, style))
                examples.answers.append(word == len(forms) + 2)
            if word > 1:
                odds = engine.log_odds(classifiers.closer, word, is_written)


def _with_following(trees: Sequence[Tree]) -> Iterator[tuple[Tree, list[str]]]:
    for tree, second, third in zip(trees, trees[1:], trees[2:], strict=False):
        yield tree, (second.forms + third.forms)[:2]
