"""Makes another parser's tree fit for the tag builder."""

from dataclasses import replace

from mink_py.ccg.tagging import dependents_of
from mink_py.errors import Limit, LimitError, MinkError
from mink_py.parsing.parser import Parser, shipped_parser
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree

_MISSING = ("_", "")


def completed(tree: Tree, parser: Parser | None = None) -> Tree:
    """The tree without crossing arcs, and with our own lemmas and tags where it has none."""
    _check(tree)
    tree = replace(tree, heads=projectivize(tree.heads))
    if not any(value in _MISSING for column in (tree.lemmas, tree.upos, tree.xpos) for value in column):
        return tree
    parser = parser or shipped_parser()
    own = parser.parse(tree.forms)
    upos = _filled(tree.upos, own.upos)
    # Our fine tag serves only where we agree with the tree on the coarse one.
    agreed = [
        fine if ours == theirs else "_" for fine, ours, theirs in zip(own.xpos, own.upos, upos, strict=True)
    ]
    own = parser.parse_tagged(tree.forms, upos, _filled(tree.xpos, agreed))
    return replace(
        tree, upos=upos, xpos=_filled(tree.xpos, own.xpos), lemmas=_filled(tree.lemmas, own.lemmas)
    )


def _filled(given: list[str], own: list[str]) -> list[str]:
    return [ours if theirs in _MISSING else theirs for theirs, ours in zip(given, own, strict=True)]


def _check(tree: Tree) -> None:
    if len(tree) > Limit.UTTERANCE_WORDS:
        raise LimitError(f"the utterance is longer than the limit of {Limit.UTTERANCE_WORDS:,} words")
    if len(tree.heads) != len(tree) or not all(0 <= head <= len(tree) for head in tree.heads):
        raise MinkError("each word of a tree needs a head: another word's id, or 0 for the root")
    dependents = dependents_of(tree.heads)
    reached = dependents[0][:1]
    for word in reached:
        reached += dependents[word]
    if len(reached) < len(tree):
        word = min(set(range(1, len(tree) + 1)).difference(reached))
        raise MinkError(f"the arcs are not one tree: word {word} does not hang from the root")
