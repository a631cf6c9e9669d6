# cython: nonecheck=True
"""Prints a term so that the reader gives it back."""

import json

from mink_py.logic.reader import NAME
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Constant,
    Named,
    Term,
    Traced,
    Variable,
    subterms,
    untraced,
)


def show(term: Term) -> str:
    r"""Print a closed term. Its variables take names that none of its constants has.

    >>> from mink_py.logic.reader import read_term
    >>> show(read_term(r"\a b. f(a)(b)(x)"))
    'λy z.f(y, z, x)'
    """
    pieces: list[str] = []
    names: list[str] = []
    taken: set[str] | None = None
    depth = tried = 0
    # Text to write, a term to print, or the depth to go back to after a λ's body.
    pending: list[object] = [term]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            pieces.append(item)
        elif isinstance(item, Constant):
            constant = item
            pieces.append(_quote(constant.name))
        elif isinstance(item, Application):
            _queue_application(item, pending)
        elif isinstance(item, Variable):
            pieces.append(names[depth - 1 - item.index])
        elif isinstance(item, Abstraction):
            if taken is None:
                taken = _constants_in(term)
            pending.append(depth)
            outer = depth
            body: Term = item
            while isinstance(body, Abstraction):
                body = untraced(body.body)
                depth += 1
            tried = _name_variables(names, depth, taken, tried)
            pieces.append(f"λ{' '.join(names[outer:depth])}.")
            pending.append(body)
        elif isinstance(item, Named):
            pieces.append(f"{item.role}=")
            pending.append(item.value)
        elif isinstance(item, Traced):
            pending.append(item.value)
        elif isinstance(item, int):
            depth = item
    return "".join(pieces)


def _queue_application(term: Term, pending: list[object]) -> None:
    closing = ")"
    while isinstance(term, Application):
        applied = term
        pending.append(closing)
        pending.append(applied.argument)
        closing = ", "
        term = untraced(applied.function)
    pending.append("(")
    if isinstance(term, Abstraction):
        pending += (")", term, "(")
    else:
        pending.append(term)


def _quote(name: str) -> str:
    if _is_plain(name) or NAME.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable())


def _is_plain(name: str) -> bool:
    """Most names are, and this is quicker than the pattern."""
    for letter in name:
        if not ("a" <= letter <= "z" or "A" <= letter <= "Z"):
            return False
    return name != ""


def _name_variables(names: list[str], count: int, taken: set[str], tried: int) -> int:
    """Add names until there are `count`: x, y, z, x1… Returns how many have now been tried."""
    while len(names) < count:
        letter = "xyz"[tried % 3]
        name = letter if tried < 3 else f"{letter}{tried // 3}"
        if name not in taken:
            names.append(name)
        tried += 1
    return tried


def _constants_in(term: Term) -> set[str]:
    names = set()
    for part in subterms(term):
        if isinstance(part, Constant):
            constant = part
            names.add(constant.name)
    return names
