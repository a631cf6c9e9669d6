"""The experiment of Kato and Matsubara (2009): one treebank, three grammars, and how well each parses.

Chains seen once are dropped. Coverage is the share of dev's chains that the grammar has. Brackets are scored
on test, from the words alone, without punctuation or function tags; a sentence with no parse misses them all.
Heads and arguments are marked by Collins's rules. The paper also marks gaps, which GUM's trees lack, and its
beam is 300 where ours is 32. GUM's trees are automatic parses, with 83,000 words to train on.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from mink_py.connected.beam.search import Search
from mink_py.connected.grammar import Adjoining
from mink_py.connected.trees import Constituent, terminals, top_down
from mink_py.errors import MinkError, printable
from mink_py.evaluation.tally import Tally
from mink_py.training.beam.trainer import train

from .brackets import read_brackets
from .phrase_structure import PUNCTUATION, as_tree

BEAM_FACTOR = 1e-11  # the paper's

_SCORED_AS = {"PRT": "ADVP"}


class Treebank(NamedTuple):
    train: Sequence[Constituent]
    dev: Sequence[Constituent]  # for coverage
    test: Sequence[Constituent]  # for brackets


class Parseval(NamedTuple):
    """Shares are percentages. A sentence that is `unparsed` has all of its brackets counted as missed."""

    chain_types: int
    coverage: float
    recall: float
    precision: float
    f: float
    unparsed: int


def read_parse_trees(paths: Iterable[Path], encoding: str | None = None) -> list[Constituent]:
    """The trees of each file, and of each folder's files."""
    paths = list(paths)
    files = [file for path in paths for file in (_files_in(path) if path.is_dir() else [path])]
    trees = [
        tree for file in files for bracket in read_brackets(file, encoding) if (tree := as_tree(bracket))
    ]
    if not trees:
        raise MinkError(f"{printable(', '.join(map(str, paths)))}: there are no trees here")
    return trees


def _files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("[!.]*") if path.is_file())


def run(
    treebank: Treebank, adjoining: Adjoining, width: int, advance: Callable[[int], None] = lambda amount: None
) -> Parseval:
    """Train on one split and parse another, from its words alone."""
    model = train(treebank.train, adjoining)
    search = Search(model, width, BEAM_FACTOR)
    tally, unparsed = Tally(), 0
    for gold in treebank.test:
        words = [leaf.head for leaf in terminals(gold)]
        parsed = search.parse([word.key for word in words])
        counted = [word.tag not in PUNCTUATION for word in words]
        tally.add(Counter() if parsed is None else brackets(parsed, counted), brackets(gold, counted))
        unparsed += parsed is None
        advance(1)
    shares = (model.grammar.coverage(treebank.dev, adjoining), tally.recall, tally.precision, tally.f)
    coverage, recall, precision, f = (round(100 * share, 2) for share in shares)
    return Parseval(len(model.grammar.chains), coverage, recall, precision, f, unparsed)


def brackets(tree: Constituent, counted: Sequence[bool]) -> Counter[tuple[str, int, int]]:
    """Each phrase's label and span over the `counted` words, as PARSEVAL has them. Tags are not phrases."""
    before = [0]
    for counts in counted:
        before.append(before[-1] + counts)
    spans = (
        (node, before[node.first.id - 1], before[node.last.id]) for node in top_down(tree) if node.children
    )
    return Counter(
        (_SCORED_AS.get(node.label.symbol, node.label.symbol), start, end)
        for node, start, end in spans
        if start < end
    )
