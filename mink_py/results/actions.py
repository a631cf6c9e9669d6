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
        if isinstance(term, Traced):
            origin = term.origin
            word = origin.head if isinstance(origin, Node) else origin if isinstance(origin, int) else word
            pending.append((term.value, word, negated))
        elif isinstance(term, Named):
            pending.append((term.value, word, False))  # "don't take the cup THAT IS ON THE TABLE"
        elif isinstance(term, Abstraction):
            pending.append((term.body, word, negated))
        elif isinstance(term, Application):
            function, arguments = spine(term)
            name = function.name if isinstance(function, Constant) else None
            named = [argument for argument in arguments if isinstance(argument, Named)]
            if named and name is not None:
                roles = {}
                for each in named:
                    filler = _filler(each, utterance)
                    if filler is not None:
                        roles[each.role] = filler
                action = {"name": name, "roles": roles}
                found.append((word, {**action, "negated": True} if negated else action))
            for argument in reversed(arguments):
                pending.append((argument, word, negated != (name in NEGATIONS)))
    found.sort(key=_WORD)
    return [action for _, action in found]


def _filler(argument: Named, utterance: Utterance) -> dict[str, Any] | None:
    """A constant that the entry itself supplies has no head. What nobody said is no filler."""
    value = argument.value
    while isinstance(value, Traced):
        if value.origin == UNSPOKEN:
            return None
        if isinstance(node := value.origin, Node):
            return _phrase(node, utterance)
        value = value.value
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
