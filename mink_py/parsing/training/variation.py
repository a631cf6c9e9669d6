"""The forms in which one treebank sentence is taught."""

from collections.abc import Iterator
from random import Random

from mink_py.parsing.editing import spoken_form
from mink_py.parsing.tree import Tree


def variants(tree: Tree, random: Random, augment: bool) -> Iterator[Tree]:
    """The sentence as written and as spoken."""
    yield tree
    if spoken := spoken_form(tree):
        yield spoken
