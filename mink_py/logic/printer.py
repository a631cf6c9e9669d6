# cython: nonecheck=True
"""Prints a term so that the reader gives it back."""

import json
from collections.abc import Iterator
from itertools import count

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
    unused: Iterator[str] | None = None
    depth = 0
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
            unused = unused or _unused_names(term)
            pending.append(depth)
            outer = depth
            body: Term = item
            while isinstance(body, Abstraction):
                body = untraced(body.body)
                depth += 1
            while len(names) < depth:
                names.append(next(unused))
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
    if (name.isascii() and name.isalnum()) or NAME.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable())


def _unused_names(term: Term) -> Iterator[str]:
    taken = {part.name for part in subterms(term) if isinstance(part, Constant)}
    for number in count():
        for letter in "xyz":
            name = f"{letter}{number or ''}"
            if name not in taken:
                yield name
