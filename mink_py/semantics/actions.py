"""Reads the actions off a meaning: its terms that have named arguments."""

from typing import Any

from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Application, Constant, Named, Term, Traced, spine, subterms
from mink_py.semantics.utterance import Words


def actions_in(term: Term, words: Words) -> list[dict[str, Any]]:
    actions = []
    functions = {id(part.function) for part in subterms(term) if isinstance(part, Application)}
    for part in subterms(term):
        if isinstance(part, Application) and id(part) not in functions:
            name, arguments = spine(part)
            named = [argument for argument in arguments if isinstance(argument, Named)]
            if named and isinstance(name, Constant):
                roles = {each.role: filler for each in named if (filler := _filler(each.value, words))}
                actions.append({"name": name.name, "roles": roles})
    return actions


def _filler(value: Term, words: Words) -> dict[str, Any] | None:
    if isinstance(value, Traced) and isinstance(node := value.origin, Node):
        return {"text": " ".join(words.forms[node.start - 1 : node.end]), "head": node.head}
    return None
