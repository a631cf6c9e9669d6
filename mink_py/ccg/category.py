# cython: nonecheck=True
"""CCG categories. Each exists once, so `is` compares them: make them with `atom` and `functor`."""

import re

from mink_py.logic.notation import Scanner

FORWARD = "/"
BACKWARD = "\\"
EITHER = "|"  # only in a dictionary's schemata


class Category:
    """`arity` counts the arguments that it takes, and `size` the atoms that are written in it."""

    __slots__ = ("arity", "depth", "last_left", "last_right", "seeking_left", "seeking_right", "size", "text")

    def __init__(self, text: str, arity: int, size: int, depth: int) -> None:
        self.text = text
        self.arity = arity
        self.size = size
        self.depth = depth
        self.seeking_right: dict[Category, Functor] = {}
        self.seeking_left: dict[Category, Functor] = {}
        self.last_right: Functor | None = None  # of each, the last that was asked for: it often is again
        self.last_left: Functor | None = None

    def __repr__(self) -> str:
        return self.text

    def __reduce__(self) -> tuple[object, tuple[str]]:
        return read_category, (self.text,)


class Functor(Category):
    __slots__ = ("argument", "result", "slash")

    def __init__(self, result: Category, slash: str, argument: Category) -> None:
        text = f"{_bracketed(result)}{slash}{_bracketed(argument)}"
        depth = max(result.depth, argument.depth) + 1
        super().__init__(text, result.arity + 1, result.size + argument.size, depth)
        self.result = result
        self.slash = slash
        self.argument = argument


def _bracketed(category: Category) -> str:
    return f"({category.text})" if category.arity else category.text


_ATOMS: dict[str, Category] = {}
_UNDIRECTED: dict[tuple[Category, Category], Functor] = {}


def atom(name: str) -> Category:
    return _ATOMS.get(name) or _ATOMS.setdefault(name, Category(name, 0, 1, 0))


def forward(result: Category, argument: Category) -> Functor:
    """result/argument"""
    known = result.last_right
    if known is None or known.argument is not argument:
        known = result.last_right = _sought(result.seeking_right, result, FORWARD, argument)
    return known


def backward(result: Category, argument: Category) -> Functor:
    r"""result\argument"""
    known = result.last_left
    if known is None or known.argument is not argument:
        known = result.last_left = _sought(result.seeking_left, result, BACKWARD, argument)
    return known


def _sought(table: dict[Category, Functor], result: Category, slash: str, argument: Category) -> Functor:
    known = table.get(argument)
    return table.setdefault(argument, Functor(result, slash, argument)) if known is None else known


def functor(result: Category, slash: str, argument: Category) -> Functor:
    if slash == FORWARD:
        return forward(result, argument)
    if slash == BACKWARD:
        return backward(result, argument)
    return _UNDIRECTED.setdefault((result, argument), Functor(result, EITHER, argument))


def seeks_leftward(category: Category) -> bool:
    """Has it a backward slash, at any depth?"""
    return isinstance(category, Functor) and (
        category.slash == BACKWARD or seeks_leftward(category.result) or seeks_leftward(category.argument)
    )


def is_modifier(category: Category) -> bool:
    r"""Is it X/X or X\X?"""
    if type(category) is not Functor:
        return False
    seeker = category
    return seeker.result is seeker.argument


S = atom("S")
NP = atom("NP")
PP = atom("PP")
CONJ = atom("CONJ")
PUNCT = atom("PUNCT")
VP = backward(S, NP)

_ATOM = re.compile(r"[A-Za-z]\w*(?:\[[^\[\]]*\])?")
_SLASH = re.compile(r"[/\\|]")


def read_category(text: str) -> Category:
    r"""Read a category. Slashes associate to the left.

    >>> read_category(r"S\NP/NP")
    (S\NP)/NP
    """
    scanner = Scanner(text)
    category = _category(scanner)
    scanner.finish("category")
    return category


def _category(scanner: Scanner) -> Category:
    category = _operand(scanner)
    while slash := scanner.match(_SLASH):
        category = functor(category, slash, _operand(scanner))
        scanner.check_depth(category.depth)
    return category


def _operand(scanner: Scanner) -> Category:
    if not scanner.take("("):
        return atom(scanner.require(_ATOM, "a category such as NP, or '('"))
    with scanner.nested():
        category = _category(scanner)
    scanner.expect(")")
    return category
