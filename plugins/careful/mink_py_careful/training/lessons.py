"""What the network is taught: an endless, seeded run of sentences in written and spoken form."""

from collections.abc import Collection, Iterator
from math import ceil
from random import Random
from typing import NamedTuple

from mink_py.plugin.api import Tree
from mink_py.training.api import TrainingData, disfluent, harmonize, new_sentences, spoken_form, wording

# The share of a treebank that one pass takes, by a word of its title. These two repeat themselves.
_SHARES = {"ATIS": 0.15, "CHILDES": 0.35}
_NEW_SENTENCE_SHARE = 0.07
_DISFLUENT_SHARE = 0.06
_SPOKEN_SHARE_OF_PROSE = 0.35
_SPOKEN_SHARE_OF_TALK = 0.65


class TaughtTree(NamedTuple):
    """A sentence. Where a treebank has no Penn tags they are guesses, and only UPOS is taught."""

    tree: Tree
    has_xpos: bool


class _Source(NamedTuple):
    lessons: list[TaughtTree]
    share: float


class Course:
    """The treebanks in one convention, and commands and questions made of their phrases."""

    def __init__(self, data: TrainingData, withheld: Collection[str], seed: int) -> None:
        self._seed = seed
        trees = harmonize(data.trees)
        lessons = [
            TaughtTree(new, set(old.xpos) != {"_"}) for new, old in zip(trees, data.trees, strict=True)
        ]
        sources, start = [], 0
        for source in data.about["data"]:
            share = next((share for word, share in _SHARES.items() if word in source["title"]), 1.0)
            sources.append(_Source(lessons[start : start + source["sentences"]], share))
            start += source["sentences"]
        made = [TaughtTree(tree, True) for tree in new_sentences(trees, Random(seed))]
        self._sources = [
            _Source([each for each in lessons if wording(" ".join(each.tree.forms)) not in withheld], share)
            for lessons, share in (*sources, _Source(made, _NEW_SENTENCE_SHARE))
        ]
        self.trees = taught = [lesson.tree for source in self._sources for lesson in source.lessons]
        tags = {tag for tree in taught for tag in zip(tree.upos, tree.xpos, strict=True)}
        relations = {relation for tree in taught for relation in tree.deprels}
        # What `disfluent` adds, and a few sentences may lack.
        self.tags = sorted(tags | {("INTJ", "UH"), ("PUNCT", ","), ("PRON", "PRP"), ("VERB", "VBP")})
        self.relations = sorted(relations | {"discourse", "nsubj", "parataxis", "punct", "reparandum"})

    def __iter__(self) -> Iterator[TaughtTree]:
        random = Random(self._seed)
        decks = [_dealt(source.lessons, random) for source in self._sources]
        while True:
            hand = [
                (next(deck), source.share)
                for source, deck in zip(self._sources, decks, strict=True)
                for _ in range(ceil(len(source.lessons) * source.share))
            ]
            random.shuffle(hand)
            for lesson, share in hand:
                spoken_share = _SPOKEN_SHARE_OF_PROSE if share == 1 else _SPOKEN_SHARE_OF_TALK
                yield lesson._replace(tree=_varied(lesson.tree, spoken_share, random))


def _dealt(lessons: list[TaughtTree], random: Random) -> Iterator[TaughtTree]:
    """Every lesson once, before any comes again."""
    while True:
        yield from random.sample(lessons, len(lessons))


def _varied(tree: Tree, spoken_share: float, random: Random) -> Tree:
    if random.random() < _DISFLUENT_SHARE:
        tree = disfluent(tree, random)
    return (spoken_form(tree) or tree) if random.random() < spoken_share else tree
