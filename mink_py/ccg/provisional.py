# cython: nonecheck=True
"""The categories of a phrase whose head is still waiting for other dependents."""

from typing import NamedTuple

from mink_py.ccg import english
from mink_py.ccg.builder import Builder
from mink_py.ccg.category import CONJ, NP, PP, PUNCT, VP, Category, backward, forward
from mink_py.ccg.derivation import DerivationError, Node
from mink_py.ccg.mending.verbs import past_lemma
from mink_py.ccg.phrases import Phrase, is_word
from mink_py.ccg.places import argument_category, can_be, own_category

_FUNCTION_WORDS: dict[int, Category] = {
    english.CONJUNCTION: CONJ,
    english.STOP: PUNCT,
}
_ARGUMENTS = frozenset({english.SUBJECT, english.OBJECT, english.COMPLEMENT})
_MOVABLE_WORDS = frozenset({"by", "that", "to", "which", "who", "whom"})
_MOVABLE_ROLES = frozenset({"acl", "appos", "cc", "nsubj", "obj", "relative", "reparandum"})


def likely_category(phrase: Phrase, head: int, head_category: Category) -> Category:
    """What the phrase's place will probably ask of it, given what its head is so far."""
    function = phrase.function
    if function in _ARGUMENTS:
        return argument_category(phrase)
    if is_word(phrase) and function in _FUNCTION_WORDS:
        return _FUNCTION_WORDS[function]
    if function == english.COPULA:
        return forward(VP, head_category)
    if phrase.role == "case":
        return forward(PP, NP) if phrase.word < head else backward(forward(NP, NP), NP)
    modifier = (forward if phrase.word < head else backward)(head_category, head_category)
    return modifier if can_be(phrase, modifier) else own_category(phrase)


def try_derive(phrase: Phrase, category: Category) -> tuple[Node | None, list[Node]]:
    """The phrase's derivation and its leaves, or None and nothing."""
    builder = Builder()
    try:
        return builder.derive(phrase, category), builder.leaves
    except DerivationError:
        return None, []


class Span(NamedTuple):
    start: int
    end: int


def settled_part(phrase: Phrase) -> Span | None:
    """The words whose categories no later arc can change: a noun with dependents is always an NP inside.

    They end where something begins that may yet be mended.
    """
    while phrase.kind != english.NOMINAL:
        if not phrase.right or phrase.right[-1].role not in ("complement", "conjunct"):
            return None
        phrase = phrase.right[-1]
    end = phrase.end
    pending = phrase.left + phrase.right
    if past_lemma(phrase.key):
        return None
    for part in pending:
        if part.kind == english.CLAUSE or part.key in _MOVABLE_WORDS or part.role in _MOVABLE_ROLES:
            end = min(end, part.start - 1)
        elif part.word >= phrase.word - 1 and past_lemma(part.key):
            return None
        else:
            pending += part.left + part.right
    return Span(phrase.start, end) if end >= phrase.word and end > phrase.start else None
