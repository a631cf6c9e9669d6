"""A grammar with the probabilities of its operations.

A word costs P(the moves that lead to its site) × P(tag | site) × P(word | tag, site) × P(chain | all those).
No factor sees a later word. The third is known only up to P(word), which is the same for every tree.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mink_py.connected.beam.choices import NO_OUTCOME, Choices
from mink_py.connected.beam.features import spelling
from mink_py.connected.grammar import Grammar
from mink_py.connected.partial import PartialTree, Site
from mink_py.connected.trees import HEAD

# The outcomes of a move: nil-adjoin or close; attach here; or adjoin that auxiliary tree.
ONWARD, HERE, FIRST_AUXILIARY = range(3)

_SPELLING_WEIGHT = 0.7  # a word's spelling counts for this many sightings of it
_ONLY_GROUP = np.zeros(1, np.intp)


class BeamClassifiers(NamedTuple):
    moves: Choices  # by `move_group`
    tags: Choices  # by `site_group`
    fits: Choices  # by tag: is this the word that came here, or another with its tag?
    chains: Choices  # by `chain_group`
    spellings: Choices  # the tag of a rare word


def site_group(site: Site) -> str:
    return site[0] + HEAD if site[1] else site[0]


def move_group(tree: PartialTree) -> str:
    if tree.complete is not None:
        return "at " + tree.complete.label.symbol
    return site_group(tree.attachment_site().site)


def chain_group(site: str, tag: str) -> str:
    return f"{site} {tag}"


class BeamModel:
    """`words` counts each word's tags, and `sites` those at each site, as tag, count, tag, count…"""

    def __init__(
        self,
        grammar: Grammar,
        tags: Sequence[str],
        words: Mapping[str, Sequence[int]],
        sites: Mapping[str, Sequence[int]],
        classifiers: BeamClassifiers,
    ) -> None:
        self.grammar = grammar
        self.tags = tuple(tags)
        self.words = words
        self.sites = sites
        self.classifiers = classifiers
        names = list(classifiers.tags.groups)
        counts = np.array([self._counted(sites[name]) for name in names])
        self._prior = counts.sum(axis=0) / counts.sum()
        self._tags_at_sites = counts / counts.sum(axis=1, keepdims=True)
        self.site_after = self._sites_after_moves()
        self.fit_group = np.array([classifiers.fits.number[tag] for tag in tags])
        self.chain_group = np.zeros((len(names), len(tags)), np.intp)
        for site, (name, seen) in enumerate(classifiers.tags.groups.items()):
            self.chain_group[site, seen] = [
                classifiers.chains.number[chain_group(name, tags[t])] for t in seen
            ]
        if classifiers.chains.outcomes.max() >= len(grammar.chains):
            raise ValueError("a classifier chooses a chain that the grammar lacks")

    def tag_odds(self, key: str) -> np.ndarray:
        """P(tag | word) / P(tag), for each tag."""
        spellings = self.classifiers.spellings
        counts = self._counted(self.words.get(key, ()))
        guessed = np.exp(spellings.log_probabilities(_ONLY_GROUP, np.array([spelling(key)])))
        counts[spellings.outcomes[0]] += _SPELLING_WEIGHT * guessed[0]
        return counts / counts.sum() / self._prior

    def site_odds(self, tag_odds: np.ndarray) -> np.ndarray:
        """How well each kind of site suits the word, whatever its context; and last, 0 for no site."""
        return np.append((self._tags_at_sites * tag_odds).sum(axis=1), 0)

    def _counted(self, pairs: Sequence[int]) -> np.ndarray:
        counts = np.zeros(len(self.tags))
        counts[list(pairs[0::2])] = pairs[1::2]
        return counts

    def _sites_after_moves(self) -> np.ndarray:
        """The site at which each outcome of each move attaches the next word, if it does."""
        moves, number = self.classifiers.moves, self.classifiers.tags.number
        after = np.full(moves.outcomes.shape, NO_OUTCOME)
        for row, (name, outcomes) in enumerate(moves.groups.items()):
            for column, outcome in enumerate(outcomes):
                if outcome == HERE:
                    after[row, column] = number.get(name, NO_OUTCOME)
                elif outcome != ONWARD:
                    root, foot = self.grammar.auxiliaries[outcome - FIRST_AUXILIARY]
                    site = (root.symbol if root.takes is None else root.takes[1], foot == HEAD)
                    after[row, column] = number.get(site_group(site), NO_OUTCOME)
        return after
