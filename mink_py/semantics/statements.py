"""The statements that a `.mink` file is made of."""

from typing import NamedTuple

from mink_py.ccg.category import Category
from mink_py.logic.terms import Term
from mink_py.semantics.faults import Place
from mink_py.semantics.patterns import Pattern

FORMAT_VERSION = 1
WORD, DEFAULT, RULE = "word", "default", "rule"
ANY = "*"


class Directive(NamedTuple):
    """`type`, `include` or `extends`, with the name that follows it."""

    place: Place
    keyword: str
    value: str
    offset: int


class Entry(NamedTuple):
    """A meaning for some words, for some tags (a default), or for a change of category (a rule).

    A rule `A => B` is held as a silent word of category B/A. The term's first argument is `$word`.
    """

    place: Place
    kind: str
    keys: tuple[str, ...]
    roles: tuple[str, ...]  # empty for any role
    category: Category
    term: Term


class Inflection(NamedTuple):
    place: Place
    tags: tuple[str, ...]
    term: Term


class Shape(NamedTuple):
    place: Place
    name: str
    pattern: Pattern


class Test(NamedTuple):
    """`accept`, `reject` or `expect`. An accepted utterance's meaning is handed to `term`, if any."""

    place: Place
    keyword: str
    over_words: bool
    pattern: Pattern
    term: Term | None


Statement = Directive | Entry | Inflection | Shape | Test
