r"""Reads terms such as `\o s. get(s, o)`. A name that no λ binds is a constant."""

import json
import re
from collections.abc import Sequence

from mink_py.logic.notation import Scanner
from mink_py.logic.terms import Application, Constant, Named, Term, Variable, abstract

NAME = re.compile(r"(?!λ)\w[\w+\-']*")
_PLACEHOLDER = re.compile(r"\$\w*")
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"')
_ROLE = re.compile(rf"({NAME.pattern})\s*=")


def read_term(text: str, *, placeholders: Sequence[str] = ()) -> Term:
    r"""Read a printed term, such as a record's `meaning`. Bad notation raises `MinkError`.

    Each of the `placeholders` (`$word`) is bound by a λ of its own around the result.

    >>> read_term(r"\x. f(x)") == read_term("λy.f(y)")
    True
    """
    scanner = Scanner(text)
    term = _term(scanner, list(placeholders))
    scanner.finish("term")
    return abstract(len(placeholders), term)


def _term(scanner: Scanner, bound: list[str]) -> Term:
    if scanner.take("λ") or scanner.take("\\"):
        return _abstraction(scanner, bound)
    term = _atom(scanner, bound)
    while scanner.take("("):
        with scanner.nested():
            term = Application(term, _argument(scanner, bound))
            while scanner.take(","):
                term = Application(term, _argument(scanner, bound))
        if not scanner.take(")"):
            scanner.expected("',' or ')'")
    return term


def _abstraction(scanner: Scanner, bound: list[str]) -> Term:
    names = [scanner.require(NAME, "a variable")]
    while not scanner.take("."):
        names.append(scanner.require(NAME, "a variable or '.'"))
    with scanner.nested():
        return abstract(len(names), _term(scanner, bound + names))


def _argument(scanner: Scanner, bound: list[str]) -> Term:
    role = scanner.match(_ROLE)
    value = _term(scanner, bound)
    return Named(role, value) if role else value


def _atom(scanner: Scanner, bound: list[str]) -> Term:
    column = scanner.column
    if scanner.take("("):
        with scanner.nested():
            term = _term(scanner, bound)
        scanner.expect(")")
        return term
    if quoted := scanner.match(_QUOTED):
        try:
            return Constant(json.loads(quoted))
        except ValueError:
            scanner.fail("a quoted name takes only JSON's escapes", column)
    name = scanner.match(_PLACEHOLDER) or scanner.require(NAME, "a name, 'λ' or '('")
    if name in bound:
        return Variable(bound[::-1].index(name))
    if name.startswith("$"):
        scanner.fail(f"'{name}' is not a placeholder here", column)
    return Constant(name)
