"""Trains the engine on the derivations that the tag builder makes of dependency trees."""

from collections.abc import Callable, Iterator
from random import Random

from mink_py.ccg.category import NP
from mink_py.ccg.derivation import leaves
from mink_py.incremental.beam.fitting import Examples, Fit, fit
from mink_py.incremental.beam.training import train
from mink_py.incremental.derivations import as_tree
from mink_py.incremental.grammar import Adjoining
from mink_py.incremental.trees import Constituent, Word
from mink_py.parsing.editing import spoken_form
from mink_py.parsing.training.harmonizing import harmonize
from mink_py.parsing.tree import Tree
from mink_py.semantics.utterance import Utterance
from mink_py.treebanks import TrainingData

from . import relations
from .model_file import EngineModel

_WRITTEN_SHARE = 0.35
_LABELLER = Fit(c=0.5, epochs=2, min_count=3, min_effect=0.5)


def train_engine(data: TrainingData, seed: int, report: Callable[[str], object]) -> EngineModel:
    report("Deriving the sentences")
    trees: list[Constituent] = []
    examples = Examples()
    names: dict[str, int] = {}
    for lesson in _lessons(data.trees, Random(seed)):
        if (tree := _derived(lesson)) is not None:
            trees.append(tree)
            for id, group, atoms in relations.situations(tree, lesson.heads):
                examples.add(group, atoms, names.setdefault(lesson.deprels[id - 1], len(names)))
    parser = train(trees, Adjoining.MONOTONIC, seed=seed, report=report)
    report("Fitting the relations")
    labeller = fit(relations.TEMPLATES, examples.by_group(), _LABELLER, seed)
    return EngineModel(parser, labeller, tuple(names), {**data.about, "settings": {"seed": seed}})


def _lessons(trees: list[Tree], random: Random) -> Iterator[Tree]:
    """Each sentence once, as written or as spoken: a copy would make a rare chain look common."""
    for tree in harmonize(trees):
        yield tree if random.random() < _WRITTEN_SHARE else spoken_form(tree)


def _derived(tree: Tree) -> Constituent | None:
    utterance = Utterance(tree)
    derivation = utterance.tagging.derivation
    if derivation is None:
        return None
    for leaf in leaves(derivation):
        if leaf.category is NP:
            leaf.role = ""  # it would only tell whether the noun has dependents to come
    tagged = enumerate(zip(utterance.keys, tree.upos, tree.xpos, strict=True), 1)
    return as_tree(
        derivation, [Word(id, key, f"{upos} {xpos}") for id, (key, upos, xpos) in tagged], tree.heads
    )
