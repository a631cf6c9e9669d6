"""Learns a grammar and its probabilities from trees."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np

from mink_py.connected.beam import features
from mink_py.connected.beam.model import (
    FIRST_AUXILIARY,
    HERE,
    ONWARD,
    BeamClassifiers,
    BeamModel,
    chain_group,
    move_group,
    site_group,
)
from mink_py.connected.grammar import Adjoining, Grammar, decompose, extract_grammar
from mink_py.connected.partial import EMPTY, Adjoin, Attach, Operation, PartialTree
from mink_py.connected.trees import Constituent
from mink_py.errors import MinkError
from mink_py.training.beam.fitting import GroupSettings, Situations, fit

FITS = {
    "moves": GroupSettings(c=0.2, epochs=4, min_count=3, min_effect=0.3),
    "tags": GroupSettings(c=0.2, epochs=3, min_count=4, min_effect=0.5),
    "fits": GroupSettings(c=0.2, epochs=4, min_count=3, min_effect=0.3),
    "chains": GroupSettings(c=0.3, epochs=4, min_count=2, min_effect=0.3),
    "spellings": GroupSettings(c=1.0, epochs=8, min_count=3, min_effect=0.3),
}
_RARE = 4  # words that are seen no more often than this teach what spelling says of a tag
_DECOYS = 2
_SMALL_TREEBANK = 200  # trees; below it, a chain that is seen once is kept


def train(
    trees: Sequence[Constituent],
    adjoining: Adjoining,
    *,
    seed: int = 0,
    report: Callable[[str], object] = lambda stage: None,
) -> BeamModel:
    report("Extracting the grammar")
    grammar = extract_grammar(trees, adjoining, min_count=1 if len(trees) < _SMALL_TREEBANK else 2)
    if not grammar.chains:
        raise MinkError("there is nothing to learn from: the sentences give no allowable chain")
    report("Building each tree word by word")
    lessons = _Lessons(grammar)
    for tree in trees:
        lessons.learn(decompose(tree, adjoining))
    examples = {
        "moves": (features.MOVES, lessons.moves.by_group()),
        "tags": (features.TAGS, lessons.tags.by_group()),
        "fits": (features.FITS, _with_decoys(lessons.fits.by_group(), np.random.default_rng(seed))),
        "chains": (features.CHAINS, lessons.chains.by_group()),
        "spellings": (features.SPELLING, _spellings(lessons.words).by_group()),
    }
    classifiers = {}
    for name, (templates, groups) in examples.items():
        report(f"Fitting the {name}")
        classifiers[name] = fit(templates, groups, FITS[name], seed)
    words, sites = _flattened(lessons.words), _flattened(lessons.sites)
    return BeamModel(grammar, list(lessons.tag_numbers), words, sites, BeamClassifiers(**classifiers))


class _Lessons:
    """The choices that were made in building the trees, but for those that the grammar left out."""

    def __init__(self, grammar: Grammar) -> None:
        self.moves, self.tags, self.fits, self.chains = Situations(), Situations(), Situations(), Situations()
        self.tag_numbers: dict[str, int] = {}
        self.words: defaultdict[str, Counter[int]] = defaultdict(Counter)
        self.sites: defaultdict[str, Counter[int]] = defaultdict(Counter)
        self._chains = {chain: number for number, chain in enumerate(grammar.chains)}
        self._auxiliaries = {each: number for number, each in enumerate(grammar.auxiliaries, FIRST_AUXILIARY)}
        self._adjoinable = {auxiliary.root.symbol for auxiliary in grammar.auxiliaries}

    def learn(self, operations: Iterable[Operation]) -> None:
        tree, history, adjoined = EMPTY, features.NO_HISTORY, False
        for operation in operations:
            if isinstance(operation, Attach):
                self._learn_attaching(tree, features.situation(tree, history), operation, adjoined)
                history = features.extended(history, *operation)
            elif tree.complete is None or tree.complete.label.symbol in self._adjoinable:
                move = self._auxiliaries.get(operation) if isinstance(operation, Adjoin) else ONWARD
                if move is not None:
                    self.moves.add(move_group(tree), features.situation(tree, history), move)
            tree, adjoined = tree.apply(operation), isinstance(operation, Adjoin)

    def _learn_attaching(
        self, tree: PartialTree, atoms: tuple[int, ...], attach: Attach, adjoined: bool
    ) -> None:
        site, word = site_group(tree.attachment_site().site), attach.word
        if not adjoined:  # or else attaching was no choice
            self.moves.add(site, atoms, HERE)
        if (chain := self._chains.get(attach.chain)) is None:
            return
        tag = self.tag_numbers.setdefault(word.tag, len(self.tag_numbers))
        self.words[word.key][tag] += 1
        self.sites[site][tag] += 1
        self.tags.add(site, atoms, tag)
        atoms += features.word_atoms(word.key)
        self.fits.add(word.tag, atoms, 1)
        self.chains.add(chain_group(site, word.tag), atoms, chain)


def _with_decoys(
    groups: Iterable[tuple[str, np.ndarray, np.ndarray]], random: np.random.Generator
) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    """Each site also with other words of the tag, so that the log-odds are log P(word | site) / P(word)."""
    for tag, atoms, answers in groups:
        decoys = np.tile(atoms, (_DECOYS, 1))
        decoys[:, -features.WORD_ATOMS :] = random.permutation(decoys[:, -features.WORD_ATOMS :])
        yield tag, np.vstack([atoms, decoys]), np.append(answers, np.zeros(len(decoys), answers.dtype))


def _spellings(words: dict[str, Counter[int]]) -> Situations:
    examples = Situations()
    rare = {key: tags for key, tags in words.items() if tags.total() <= _RARE}
    for key, tags in (rare or words).items():
        for tag in tags:
            examples.add("", features.spelling(key), tag)
    return examples


def _flattened(counts: dict[str, Counter[int]]) -> dict[str, list[int]]:
    return {key: [number for pair in counts[key].items() for number in pair] for key in sorted(counts)}
