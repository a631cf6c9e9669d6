"""Reads the arguments of a frame, such as `+ Goal? = "to"|"into" place, "here"`."""

import re

from mink_py.ccg.category import Category, read_category
from mink_py.errors import NotationError
from mink_py.logic.notation import Scanner
from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.faults import Place
from mink_py.semantics.reader.patterns import NAME, QUOTED, Reference
from mink_py.semantics.reader.statements import Argument, Choice, Filler

_ARGUMENT_NAME = re.compile(r"[A-Za-z]\w*")
_CATEGORY = re.compile(r"(?:\(|(?:S|NP|PP)(?![\w-]))[^\s,|+]*")


def read_argument(scanner: Scanner, place: Place) -> Argument:
    """What follows a `+`."""
    name = scanner.require(_ARGUMENT_NAME, "the argument's name")
    optional = scanner.take("?")
    fillers: list[Filler] = []
    while scanner.take("," if fillers else "="):
        fillers.append(_filler(scanner))
    if not (scanner.at_end() or scanner.sees("+")):
        scanner.expected("',' or '+'" if fillers else "'=' and what fills the argument")
    return Argument(place, name, optional, tuple(fillers))


def _filler(scanner: Scanner) -> Filler:
    offset = scanner.column
    first = _choice(scanner)
    if scanner.at_end() or scanner.sees((",", "+", ":")):
        return Filler(None, first)
    if first.categories:
        scanner.fail("only a quoted word or a class can introduce a phrase; is a ',' missing?", offset)
    return Filler(first, _choice(scanner))


def _choice(scanner: Scanner) -> Choice:
    words: list[str] = []
    classes: list[Reference] = []
    categories: list[Category] = []
    while not (words or classes or categories) or scanner.take("|"):
        offset = scanner.column
        if quoted := scanner.match(QUOTED):
            words.append(normalize(" ".join(quoted.split())))
        elif written := scanner.match(_CATEGORY):
            try:
                categories.append(read_category(written))
            except NotationError as error:
                scanner.fail(error.cause, offset + error.column)
        else:
            classes.append(Reference(scanner.require(NAME, "a quoted word, a class or a category"), offset))
    return Choice(tuple(words), tuple(classes), tuple(categories))
