"""The semantic transition function of each word, after Kato and Matsubara (2016).

The term of a prefix is λx….M, with a variable for each part of its tree that is still to come, in the order
in which they will be settled: a missing child, or whatever may adjoin to a node.
"""

from collections.abc import Container, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from mink_py.ccg import rules
from mink_py.ccg.derivation import Node, leaves
from mink_py.connected.derivations import as_tree, node_of
from mink_py.connected.grammar import Adjoining, decompose
from mink_py.connected.partial import Adjoin, Attach, Chain, Finish, Operation
from mink_py.connected.trees import Label, TaggedWord
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Abstraction, Application, Constant, Term, Variable, abstract, apply, innermost
from mink_py.semantics.combinators import IDENTITY, combine
from mink_py.semantics.conversion import is_silent, leaf_term
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Words

# λc r y.r(c(y)): an auxiliary tree waits for the term of its foot.
_AROUND_FOOT = abstract(3, Application(Variable(1), Application(Variable(2), Variable(0))))


class Vocabulary:
    """The terms of words and of rules, from the first lexicon that has each.

    A word that none has stands for itself, and a change of category that none has changes nothing.
    """

    def __init__(self, lexicons: Sequence[Lexicon]) -> None:
        self._lexicons = lexicons

    def word(self, leaf: Node, words: Words) -> Term:
        if is_silent(leaf):
            return IDENTITY
        for lexicon in self._lexicons:
            if (term := leaf_term(leaf, words, lexicon)) is not None:
                return term
        return Constant(words.lemmas[leaf.head - 1])

    def rule(self, label: Label) -> Term:
        """The function from the children's terms to the node's."""
        node = node_of(label)
        if is_silent(node):
            return abstract(len(node.children), IDENTITY)
        if node.rule != rules.TYPE_CHANGE:
            return _combinator(label)
        for lexicon in self._lexicons:
            if (term := lexicon.change(node.children[0].category, node.category, node.role)) is not None:
                return term
        return IDENTITY


@cache
def _combinator(label: Label) -> Term:
    node = node_of(label)
    count = len(node.children)
    return abstract(count, _bound(combine(node, [Constant(str(at)) for at in range(count)]), count))


def _bound(term: Term, depth: int) -> Term:
    """Turn the constants "0", "1", … into the variables of the outermost of `depth` binders."""
    if isinstance(term, Constant):
        return Variable(depth - 1 - int(term.name))
    if isinstance(term, Abstraction):
        return Abstraction(_bound(term.body, depth + 1))
    if isinstance(term, Application):
        return Application(_bound(term.function, depth), _bound(term.argument, depth))
    return term


def transition(
    chain: Chain, term: Term, adjoined: Label | None, vocabulary: Vocabulary
) -> tuple[Term, list[bool]]:
    """λs x….s(M) for a word with this term, and which of x… stand for adjoining.

    `adjoined` is the root of the auxiliary tree that the chain hangs from, if that came with this word.
    """
    above = [link.label for link in reversed(chain[:-1])]
    adjoining = [True]
    for label in above:
        adjoining += [*[False] * (_arity(label) - 1), True]
    if adjoined is not None:
        adjoining += [*[False] * (_arity(adjoined) - 2), True]
    variables = iter(innermost(len(adjoining)))
    term = Application(next(variables), term)
    for label in above:
        combined = apply(vocabulary.rule(label), term, *[next(variables) for _ in range(_arity(label) - 1)])
        term = Application(next(variables), combined)
    if adjoined is not None:
        *later, again = variables
        term = apply(_AROUND_FOOT, apply(_foot_last(vocabulary, adjoined), term, *later), again)
    return abstract(1 + len(adjoining), Application(Variable(len(adjoining)), term)), adjoining


def _arity(label: Label) -> int:
    return len(label.takes or ())


def _foot_last(vocabulary: Vocabulary, root: Label) -> Term:
    """λx… y.C[y, x…]"""
    *others, foot = innermost(_arity(root))
    return abstract(_arity(root), apply(vocabulary.rule(root), foot, *others))


class Hole(NamedTuple):
    """A variable of a prefix: the word that brought it, and its place among that word's."""

    word: int
    place: int
    adjoining: bool


class Prefix(NamedTuple):
    """The term of the words so far, in which anything may yet adjoin to any node on the right edge."""

    term: Term = IDENTITY
    slots: tuple[Hole, ...] = (Hole(0, 0, False),)
    adjoined_at: Hole | None = None  # where the last word adjoined

    def hear(self, operations: Sequence[Operation], term: Term, vocabulary: Vocabulary) -> "Prefix":
        """The next prefix, from one word's term and its operations, the last of which attaches it."""
        *before, attach = operations
        if not isinstance(attach, Attach):
            raise ValueError("a word's last operation attaches it")
        nils = before.count(Finish.NIL)
        adjoined = before[-1].root if before and isinstance(before[-1], Adjoin) else None
        function, adjoining = transition(attach.chain, term, adjoined, vocabulary)
        slots = [Hole(attach.word.id, place, kind) for place, kind in enumerate(adjoining)]
        return Prefix(
            reduce(Application(function, apply(self.term, *[IDENTITY] * nils))),
            (*slots, *self.slots[nils + 1 :]),
            None if adjoined is None else self.slots[nils],
        )

    def settled(self, kept: Container[Hole | None] = ()) -> Term:
        """The term once nothing may adjoin, except at the `kept` slots."""
        remaining = [slot for slot in self.slots if not slot.adjoining or slot in kept]
        variables = dict(zip(remaining, innermost(len(remaining)), strict=True))
        arguments = [variables.get(slot, IDENTITY) for slot in self.slots]
        return reduce(abstract(len(remaining), apply(self.term, *arguments)))


def prefix_terms(derivation: Node, words: Words, lexicon: Lexicon, whole: Term = IDENTITY) -> list[Term]:
    """A term for each word, with a variable for each part that the derivation has yet to supply.

    `whole` is applied to the sentence's term, as a question's `report` is.
    """
    vocabulary = Vocabulary([lexicon])
    tree = as_tree(derivation, [TaggedWord(id, key, "") for id, key in enumerate(words.keys, 1)])
    prefixes = [Prefix(Abstraction(Application(whole, Variable(0))))]
    for leaf, operations in zip(
        leaves(derivation), _by_word(decompose(tree, Adjoining.MONOTONIC)), strict=True
    ):
        prefixes.append(prefixes[-1].hear(operations, vocabulary.word(leaf, words), vocabulary))
    used = {prefix.adjoined_at for prefix in prefixes}
    return [prefix.settled(used) for prefix in prefixes[1:]]


def _by_word(operations: Iterable[Operation]) -> Iterator[list[Operation]]:
    own: list[Operation] = []
    for operation in operations:
        own.append(operation)
        if isinstance(operation, Attach):
            yield own
            own = []
