"""From a finished derivation back to Universal Dependencies, by which the dictionaries tell clause shapes."""

from collections.abc import Iterator, Sequence

import numpy as np

from mink_py.ccg.tagging import dependents_of
from mink_py.connected.beam.choices import AtomTemplates, Choices
from mink_py.connected.trees import Constituent, arcs, code_of, terminals, top_down
from mink_py.parsing.projective import projectivize

ATOMS = (
    *("word", "tag", "leaf", "phrase", "first", "first.leaf", "dependents", "distance"),
    *("head.word", "head.tag", "head.leaf", "head.dependents", "head.is_root", "before", "after"),
)
TEMPLATES = AtomTemplates(
    (
        *(
            "",
            *ATOMS,
            "word leaf",
            "phrase head.leaf",
            "phrase head.tag",
            "first head.tag",
            "first head.word",
        ),
        *("word head.word", "tag head.tag", "phrase before after", "phrase head.dependents", "word after"),
        *("dependents phrase", "first.leaf head.tag head.is_root"),
    ),
    ATOMS,
)


def heads_of(tree: Constituent) -> list[int]:
    """One projective tree. Words that the derivation leaves loose hang from its main word."""
    found, root = arcs(tree), tree.head.id
    return projectivize([0 if id == root else found.get(id, root) for id in range(1, tree.last.id + 1)])


def situations(tree: Constituent, heads: Sequence[int]) -> Iterator[tuple[int, str, tuple[int, ...]]]:
    """The id, the group and the atoms of each word that has a head."""
    leaves = [tree, *terminals(tree)]  # by id
    phrases = {node.head.id: node for node in reversed(list(top_down(tree)))}
    dependents = dependents_of(list(heads))
    outlines = [
        code_of(" ".join(leaves[each].head.tag[:4] for each in own[:6] if each < id))
        for id, own in enumerate(dependents)
    ]
    for head, own in enumerate(dependents[1:], 1):
        tags = [0, *(leaves[id].head.tag_code for id in own), 0]
        governor = leaves[head]
        for place, id in enumerate(own):
            leaf, word = leaves[id], leaves[id].head
            first = leaves[phrases[id].first.id]
            atoms = (
                *(word.code, word.tag_code, leaf.label.code, phrases[id].label.code),
                *(first.head.code, first.label.code, outlines[id], min(abs(head - id), 5)),
                *(governor.head.code, governor.head.tag_code, governor.label.code, outlines[head]),
                *(heads[head - 1] == 0, tags[place], tags[place + 2]),
            )
            yield id, word.tag.partition(" ")[0] + (" before" if id < head else " after"), atoms


def relations_of(
    tree: Constituent, heads: Sequence[int], labeller: Choices, names: Sequence[str]
) -> list[str]:
    deprels = ["dep" if head else "root" for head in heads]
    known = [each for each in situations(tree, heads) if each[1] in labeller.number]
    if known:
        ids, groups, atoms = zip(*known, strict=True)
        numbers = np.array([labeller.number[group] for group in groups])
        for id, relation in zip(ids, labeller.best(numbers, np.array(atoms)), strict=True):
            deprels[id - 1] = names[relation]
    return deprels
