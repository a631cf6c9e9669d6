# cython: nonecheck=True
"""Reads the actions off a meaning: its terms that have named arguments."""

from operator import itemgetter
from typing import Any

from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Traced, spine
from mink_py.search.intents.terms import FramedHead
from mink_py.semantics.lexicon.frames import UNSPOKEN
from mink_py.semantics.origins import Said
from mink_py.semantics.utterance import Utterance

NEGATIONS = frozenset({"not", "never"})
_WORD = itemgetter(0)


def actions_in(meaning: Term, utterance: Utterance) -> list[dict[str, Any]]:
    """In spoken order. An action that the speaker denies or forbids is marked `negated`."""
    found: list[tuple[int, dict[str, Any]]] = []
    pending = [(meaning, 0, False)]  # a term, the word that gave it, and whether it is negated
    while pending:
        term, word, negated = pending.pop()
        while isinstance(term, (Traced, Named, Abstraction)):
            if isinstance(term, Traced):
                traced = term
                term, word = traced.value, _word_of(traced.origin, word)
            elif isinstance(term, Named):
                term, negated = term.value, False  # "don't take the cup THAT IS ON THE TABLE"
            else:
                term = term.body
        if not isinstance(term, Application):
            continue
        function, arguments = spine(term)
        name = function.name if isinstance(function, Constant) else None
        roles = None if name is None else _roles(arguments, utterance)
        if roles is not None:
            action = {"name": name, "roles": roles}
            found.append((word, {**action, "negated": True} if negated else action))
        for argument in reversed(arguments):
            pending.append((argument, word, negated != (name in NEGATIONS)))
    found.sort(key=_WORD)
    return [action for _, action in found]


def _word_of(origin: object, otherwise: int) -> int:
    if isinstance(origin, Node):
        node = origin
        return node.head
    return origin if isinstance(origin, int) else otherwise


def _roles(arguments: list[Term], utterance: Utterance) -> dict[str, Any] | None:
    """None if no argument is named."""
    roles: dict[str, Any] | None = None
    for argument in arguments:
        if isinstance(argument, Named):
            roles = roles or {}
            filler = _filler(argument, utterance)
            if filler is not None:
                roles[argument.role] = filler
    return roles


def _filler(argument: Named, utterance: Utterance) -> dict[str, Any] | None:
    """A constant that the entry itself supplies has no head. What nobody said is no filler."""
    value = argument.value
    while isinstance(value, Traced):
        traced = value
        if traced.origin is UNSPOKEN:
            return None
        if isinstance(traced.origin, Node):
            return _phrase(traced.origin, utterance)
        value = traced.value
    if isinstance(value, Said) and isinstance(value.node, FramedHead):
        ids = [word.id for word in value.node.spoken.get((argument.role, value.name), ())]
        if ids:
            return {"text": " ".join([utterance.forms[id - 1] for id in ids]), "head": ids[-1]}
    return {"text": value.name, "head": None} if isinstance(value, Constant) else None


def _phrase(node: Node, utterance: Utterance) -> dict[str, Any]:
    first, last, heads = node.start, node.end, utterance.tree.heads
    while last > first and utterance.upos[last - 1] == "PUNCT":
        last -= 1
    while last > first and utterance.upos[first - 1] == "PUNCT":
        first += 1
    head = first
    while first <= heads[head - 1] <= last:
        head += 1
    return {"text": " ".join(utterance.forms[first - 1 : last]), "head": head}
