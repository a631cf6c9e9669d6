"""How incremental each shift-reduce strategy is, on the derivations of a treebank's own trees."""

from collections.abc import Iterable
from dataclasses import replace
from statistics import fmean
from typing import Any

from mink_py.connected.stacks import stack_sizes, waits
from mink_py.connected.strategies import STRATEGIES
from mink_py.errors import MinkError
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree
from mink_py.semantics.utterance import Utterance


def score_strategies(trees: Iterable[Tree]) -> dict[str, Any]:
    """Both means are over words."""
    projective = (replace(tree, heads=projectivize(tree.heads)) for tree in trees)
    found = [Utterance(tree).tagging.derivation for tree in projective]
    derivations = [derivation for derivation in found if derivation is not None]
    if not derivations:
        raise MinkError("there are no derivations to score")
    means = {}
    for name, strategy in STRATEGIES.items():
        runs = list(map(strategy, derivations))
        means[name] = {
            "stack": round(fmean(size for steps in runs for size in stack_sizes(steps)), 3),
            "wait": round(fmean(wait for steps in runs for wait in waits(steps)), 3),
        }
    words = sum(derivation.end for derivation in derivations)
    return {"sentences": len(found), "derived": len(derivations), "words": words, "strategies": means}
