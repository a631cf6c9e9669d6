# cython: nonecheck=True
"""Prints a term so that the reader gives it back."""

import json
from typing import Any

from mink_py.logic.reader import NAME
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Traced, Variable, untraced

_LETTERS = "xyz"  # of variables


def show(term: Term) -> str:
    r"""Print a closed term. Its variables take names that none of its constants has.

    >>> from mink_py.logic.reader import read_term
    >>> show(read_term(r"\a b. f(a)(b)(x)"))
    'λy z.f(y, z, x)'
    """
    taken: set[str] = set()
    printer = Printer(taken)
    text = printer.text_of(term)
    if not taken or taken.isdisjoint(printer.names):
        return text
    printer = Printer(taken)  # which now knows them all beforehand
    return printer.text_of(term)


class Printer:
    """Writes from right to left, so that all it must come back to is the function of each application.

    It adds to `taken` each constant that begins as the name of a variable does.
    """

    __slots__ = ("depth", "names", "pending", "pieces", "taken", "tried")

    def __init__(self, taken: set[str]) -> None:
        self.taken = taken
        self.names: list[str] = []
        self.pieces: list[str] = []
        # An application whose argument is being written, some text, or the depth to go back to before a λ.
        self.pending: list[Any] = []
        self.depth = self.tried = 0

    def text_of(self, term: Term) -> str:
        self._write_end(term)
        while self.pending:
            item = self.pending.pop()
            if type(item) is Application:
                self._write_function(item)
            elif type(item) is str:
                self.pieces.append(item)
            else:
                self.depth = item
        self.pieces.reverse()
        return "".join(self.pieces)

    def _write_end(self, term: Term) -> None:
        """Write a term's last name and what follows it, and leave the rest pending."""
        while True:
            if type(term) is Application:
                applied = term
                self.pieces.append(")")
                self.pending.append(term)
                term = applied.argument
            elif isinstance(term, Constant):
                self._write_constant(term)
                return
            elif isinstance(term, Variable):
                used = term
                self.pieces.append(self.names[self.depth - 1 - used.index])
                return
            elif isinstance(term, Abstraction):
                term = self._bind(term)
            else:
                assert isinstance(term, (Named, Traced))
                if isinstance(term, Named):
                    self.pending.append(f"{term.role}=")
                term = term.value

    def _write_function(self, applied: Application) -> None:
        function = untraced(applied.function)
        if type(function) is Application:
            applied = function
            self.pieces.append(", ")
            self.pending.append(applied)
            self._write_end(applied.argument)
            return
        self.pieces.append("(")
        if type(function) is Abstraction:
            self.pieces.append(")")
            self.pending.append("(")
        self._write_end(function)

    def _write_constant(self, constant: Constant) -> None:
        name = constant.name
        if name and name[0] in _LETTERS:
            self.taken.add(name)
        self.pieces.append(name if _is_plain(name) else _quoted(name))

    def _bind(self, body: Term) -> Term:
        """Name the variables of a row of λs, and give what is under them."""
        outer = self.depth
        while type(body) is Abstraction:
            function = body
            body = untraced(function.body)
            self.depth += 1
        while len(self.names) < self.depth:
            lap, letter = self.tried // len(_LETTERS), _LETTERS[self.tried % len(_LETTERS)]
            name = f"{letter}{lap}" if lap else letter
            if name not in self.taken:
                self.names.append(name)
            self.tried += 1
        self.pending.append(outer)
        self.pending.append(f"λ{' '.join(self.names[outer : self.depth])}.")
        return body


def _quoted(name: str) -> str:
    return name if NAME.fullmatch(name) else json.dumps(name, ensure_ascii=not name.isprintable())


def _is_plain(name: str) -> bool:
    """Most names are, and this is quicker than the pattern."""
    is_begun = False
    for letter in name:
        is_alphanumeric = "a" <= letter <= "z" or "A" <= letter <= "Z" or "0" <= letter <= "9"
        if not (is_alphanumeric or (is_begun and letter in "+-'")):
            return False
        is_begun = True
    return is_begun
