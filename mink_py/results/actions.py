"""Reads the actions off a meaning: its terms that have named arguments."""

from typing import Any

from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Traced, spine
from mink_py.search.intents.terms import FramedHead
from mink_py.semantics.lexicon.frames import UNSPOKEN
from mink_py.semantics.origins import Said
from mink_py.semantics.utterance import Utterance

NEGATIONS = frozenset({"not", "never"})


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
                roles = {each.role: filler for each in named if (filler := _filler(each, utterance))}
                found.append((word, {"name": name, "roles": roles} | ({"negated": True} if negated else {})))
            pending += [(each, word, negated != (name in NEGATIONS)) for each in reversed(arguments)]
    return [action for _, action in sorted(found, key=lambda pair: pair[0])]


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
    words = list(range(node.start, node.end + 1))
    while len(words) > 1 and utterance.upos[words[-1] - 1] == "PUNCT":
        words.pop()
    while len(words) > 1 and utterance.upos[words[0] - 1] == "PUNCT":
        del words[0]
    heads = utterance.tree.heads
    head = next(word for word in words if not words[0] <= heads[word - 1] <= words[-1])
    return {"text": " ".join(utterance.forms[words[0] - 1 : words[-1]]), "head": head}
