"""Trains a beam parser on the derivations that the tag builder makes of dependency trees."""

from collections.abc import Callable, Iterable

from mink_py.ccg.category import NP
from mink_py.ccg.derivation import leaves
from mink_py.connected.beam import relations
from mink_py.connected.beam.parser import BeamParser
from mink_py.connected.beam.storage import BeamWeights
from mink_py.connected.derivations import as_tree
from mink_py.connected.grammar import Adjoining
from mink_py.connected.trees import Constituent, TaggedWord
from mink_py.parsing.tree import Tree
from mink_py.semantics.utterance import Utterance
from mink_py.training.beam.fitting import GroupSettings, Situations, fit
from mink_py.training.beam.trainer import train

_LABELLER = GroupSettings(c=0.5, epochs=2, min_count=3, min_effect=0.5)


def train_beam_parser(lessons: Iterable[Tree], seed: int, report: Callable[[str], object]) -> BeamParser:
    """Learn from harmonized trees. `report` is told each stage."""
    report("Deriving the sentences")
    trees: list[Constituent] = []
    examples = Situations()
    names: dict[str, int] = {}
    for lesson in lessons:
        if (tree := _derived(lesson)) is not None:
            trees.append(tree)
            for id, group, atoms in relations.situations(tree, lesson.heads):
                examples.add(group, atoms, names.setdefault(lesson.deprels[id - 1], len(names)))
    parser = train(trees, Adjoining.MONOTONIC, seed=seed, report=report)
    report("Fitting the relations")
    labeller = fit(relations.TEMPLATES, examples.by_group(), _LABELLER, seed)
    return BeamParser(BeamWeights(parser, labeller, tuple(names)))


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
        derivation, [TaggedWord(id, key, f"{upos} {xpos}") for id, (key, upos, xpos) in tagged], tree.heads
    )
