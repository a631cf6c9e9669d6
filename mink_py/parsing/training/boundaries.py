"""Examples for the closing action: sentences run together, as written and as spoken."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random

from mink_py.parsing.editing import spoken_form
from mink_py.parsing.engine import Engine, Tables
from mink_py.parsing.model import Model
from mink_py.parsing.training.teacher import Examples
from mink_py.parsing.tree import Tree

_WRITTEN_SHARE = 0.4


def boundary_examples(
    model: Model, trees: Sequence[Tree], random: Random, early: Examples, late: Examples
) -> None:
    """Hear each sentence and then the start of the next, asking at every word whether one has ended."""
    tables = Tables(model)
    spoken = [forms for tree in trees if (forms := spoken_form(tree).forms)]
    pairs = [(pair, False) for pair in pairwise(spoken)]
    for pair in pairwise(tree.forms for tree in trees):
        if random.random() < _WRITTEN_SHARE:
            pairs.append((pair, random.random() < 0.8))
    for (sentence, following), written in pairs:
        engine = Engine(tables, len(sentence) + 1, False)
        for word, form in enumerate([*sentence, following[0]], 1):
            engine.hear(form)
            if word > 1:
                early.keys.fromlist(engine.features(model.classifiers.closer, word, written))
                early.answers.append(word > len(sentence))
