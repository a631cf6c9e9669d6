"""Takes trees apart into the operations that build them, and so extracts a grammar from a treebank."""

from collections import Counter
from collections.abc import Iterable
from enum import StrEnum
from itertools import pairwise

from mink_py.connected.partial import Adjoin, Attach, Chain, Finish, Link, Operation
from mink_py.connected.trees import HEAD, TOPIC, Constituent, top_down


class Adjoining(StrEnum):
    """Which left recursion is left to auxiliary trees."""

    NONE = "none"
    NON_MONOTONIC = "non-monotonic"
    MONOTONIC = "monotonic"


def is_adjoined(node: Constituent, adjoining: Adjoining) -> bool:
    """Is the node an auxiliary tree's root, with its first child for the foot?

    Monotonic adjoining keeps every dependency: the foot is the head, or a sentence that nothing precedes.
    """
    if adjoining is Adjoining.NONE or len(node.children) < 2:
        return False
    foot = node.children[0]
    if foot.label.symbol != node.label.symbol:
        return False
    keeps_dependencies = foot.mark == HEAD or (foot.mark == TOPIC and foot.first.id == 1)
    return keeps_dependencies or adjoining is Adjoining.NON_MONOTONIC


def decompose(tree: Constituent, adjoining: Adjoining) -> list[Operation]:
    """The operations that build the tree from left to right. Each word has one `Attach`."""
    operations: list[Operation] = []
    pending: list[Constituent | Operation] = [tree]
    while pending:
        item = pending.pop()
        operations.append(_descend(item, adjoining, pending) if isinstance(item, Constituent) else item)
    return operations


def _descend(node: Constituent, adjoining: Adjoining, pending: list[Constituent | Operation]) -> Attach:
    """The chain down to the node's first word. What follows that word is left in `pending`, last first."""
    chain: list[Link] = []
    while True:
        mark = node.mark
        pending.append(Finish.NIL)
        while is_adjoined(node, adjoining):
            _queue_later_children(node, pending)
            pending.append(Adjoin(node.label, node.children[0].mark))
            node = node.children[0]
        chain.append(Link(node.label, mark))
        if not node.children:
            return Attach(tuple(chain), node.head)
        _queue_later_children(node, pending)
        node = node.children[0]


def _queue_later_children(node: Constituent, pending: list[Constituent | Operation]) -> None:
    if node.label.takes is None:
        pending.append(Finish.CLOSE)
    pending.extend(node.children[:0:-1])


class Grammar:
    """Allowable chains and auxiliary trees, the commonest first, and allowable triples of symbols.

    A triple (X, Y, Z) lets Z follow Y under X. Nodes whose rule fixes their children need none.
    """

    def __init__(
        self, chains: Iterable[Chain], auxiliaries: Iterable[Adjoin], triples: Iterable[tuple[str, str, str]]
    ) -> None:
        self.chains = tuple(chains)
        self.auxiliaries = tuple(auxiliaries)
        self.triples = frozenset(triples)

    def coverage(self, trees: Iterable[Constituent], adjoining: Adjoining) -> float:
        """The share of the trees' chains, counted by occurrence, that the grammar has."""
        known = set(self.chains)
        operations = (operation for tree in trees for operation in decompose(tree, adjoining))
        covered = [operation.chain in known for operation in operations if isinstance(operation, Attach)]
        return sum(covered) / max(len(covered), 1)


def extract_grammar(trees: Iterable[Constituent], adjoining: Adjoining, *, min_count: int = 2) -> Grammar:
    """Chains and auxiliary trees that occur fewer than `min_count` times are left out."""
    chains: Counter[Chain] = Counter()
    auxiliaries: Counter[Adjoin] = Counter()
    triples: set[tuple[str, str, str]] = set()
    for tree in trees:
        for operation in decompose(tree, adjoining):
            if isinstance(operation, Attach):
                chains[operation.chain] += 1
            elif isinstance(operation, Adjoin):
                auxiliaries[operation] += 1
        for node in top_down(tree):
            if node.label.takes is None:
                for left, right in pairwise(node.children):
                    triples.add((node.label.symbol, left.label.symbol, right.label.symbol))
    return Grammar(
        (chain for chain, count in chains.most_common() if count >= min_count),
        (auxiliary for auxiliary, count in auxiliaries.most_common() if count >= min_count),
        triples,
    )
