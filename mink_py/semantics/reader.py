"""Reads the text of one `.mink` file into statements. The format is in docs/dictionary-format.md."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TypeVar

from mink_py.ccg.category import Category, forward, read_category
from mink_py.errors import NotationError
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.notation import Scanner
from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.faults import Fault, Place, did_you_mean
from mink_py.semantics.patterns import NAME, QUOTED, read_pattern
from mink_py.semantics.statements import (
    ANY,
    DEFAULT,
    FORMAT_VERSION,
    RULE,
    WORD,
    Directive,
    Entry,
    Inflection,
    Shape,
    Statement,
    Test,
)

T = TypeVar("T")

_BEFORE_COMMENT = re.compile(r'(?:"(?:[^"\n]+|")"|[^#]|(?<=\S)#)*')
# "type : NP : type" is an entry for the word "type".
_KEYWORD = re.compile(r"([a-z]+)(?=\s+[^\s:,]|\s*$)")
_KEY = re.compile(r'[^\s:,()"]+')
_CATEGORY = re.compile(r"[^:]*")
_RULE_SOURCE = re.compile(r"[^:=⇒]*")
_RULE_RESULT = re.compile(r"(?:[^:(]|\((?!\s*[a-z]))*")  # roles are in lower case, and categories are not
_REST = re.compile(r".+", re.DOTALL)
_WORDS_VIEW = re.compile(r"words\s")
_TYPE_NAME = re.compile(r"\w[\w-]*")
_CURLY_QUOTES = str.maketrans("“”‘’", "\"\"''")


def read_statements(file: str, text: str, faults: list[Fault]) -> list[Statement]:
    """The statements that can be read. Each one that cannot adds a fault."""
    statements = []
    for place in _places(file, text):
        try:
            if statement := _statement(Scanner(place.text), place):
                statements.append(statement)
        except NotationError as error:
            faults.append(Fault(place, min(error.column, len(place.text)), error.cause))
    return statements


def _places(file: str, text: str) -> Iterator[Place]:
    """A statement is a line, less its comment. It goes on after a line that ends in "," or "|"."""
    held: list[str] = []
    for number, line in enumerate([*text.translate(_CURLY_QUOTES).split("\n"), ""], start=1):
        is_comment = line.lstrip().startswith("#")
        if "#" in line and (code := _BEFORE_COMMENT.match(line)):
            line = code.group()
        line = line.rstrip()
        if not (line or held):
            continue
        held.append(line)
        if not (is_comment or line.endswith((",", "|"))):
            yield Place(file, number - len(held) + 1, "\n".join(held).rstrip())
            held = []


def _statement(scanner: Scanner, place: Place) -> Statement | None:
    start = _KEYWORD.match(scanner.text.lower(), scanner.column)
    keyword = start.group() if start else ""
    if keyword in _READERS:
        scanner.match(NAME)
        return _READERS[keyword](scanner, place, keyword)
    if ":" not in scanner.text:
        advice = did_you_mean(keyword, _READERS) or "; an entry is written  word : category : term"
        scanner.fail(f"this is neither an entry nor a known statement{advice}")
    keys = tuple(normalize(word) for word in _names(scanner, "a word"))
    return _entry(scanner, place, WORD, keys)


def _names(scanner: Scanner, what: str) -> list[str]:
    names: list[str] = []
    while not names or scanner.take(","):
        names.append(scanner.match(QUOTED) or scanner.require(_KEY, what))
    return names


def _roles(scanner: Scanner) -> tuple[str, ...]:
    if not scanner.take("("):
        return ()
    roles = _names(scanner, "a role such as vocative")
    scanner.expect(")")
    return tuple(roles)


def _entry(scanner: Scanner, place: Place, kind: str, keys: tuple[str, ...]) -> Entry:
    roles = _roles(scanner)
    scanner.expect(":")
    category = _embedded(scanner, _CATEGORY, _read_category)
    scanner.expect(":")
    return Entry(place, kind, keys, roles, category, _embedded(scanner, _REST, _read_template))


def _default(scanner: Scanner, place: Place, keyword: str) -> Entry:
    tags = [ANY] if scanner.sees("(") else _names(scanner, "a tag such as NOUN, or '*'")
    return _entry(scanner, place, DEFAULT, tuple(tag.upper() for tag in tags))


def _rule(scanner: Scanner, place: Place, keyword: str) -> Entry:
    source = _embedded(scanner, _RULE_SOURCE, _read_category)
    if not (scanner.take("=>") or scanner.take("⇒")):
        scanner.expected("'=>'")
    result = _embedded(scanner, _RULE_RESULT, _read_category)
    roles = _roles(scanner)
    scanner.expect(":")
    term = _embedded(scanner, _REST, _read_template)
    return Entry(place, RULE, (ANY,), roles, forward(result, source), term)


def _inflection(scanner: Scanner, place: Place, keyword: str) -> Inflection:
    tags = tuple(tag.upper() for tag in _names(scanner, "a Penn tag such as VBD"))
    scanner.expect(":")
    return Inflection(place, tags, _embedded(scanner, _REST, read_term))


def _shape(scanner: Scanner, place: Place, keyword: str) -> Shape:
    name = scanner.require(NAME, "the shape's name")
    scanner.expect("=")
    scanner.take("|")
    pattern = read_pattern(scanner)
    scanner.finish("pattern")
    return Shape(place, name, pattern)


def _test(scanner: Scanner, place: Place, keyword: str) -> Test:
    over_words = keyword == "expect" or scanner.match(_WORDS_VIEW) is not None
    pattern = read_pattern(scanner)
    term = _embedded(scanner, _REST, read_term) if keyword == "accept" and scanner.take(":") else None
    scanner.finish("pattern")
    return Test(place, keyword, over_words, pattern, term)


def _directive(scanner: Scanner, place: Place, keyword: str) -> Directive:
    offset = scanner.column
    if keyword == "type":
        value = scanner.require(_TYPE_NAME, "the type's name").lower()
        scanner.finish("type's name")
    else:
        value = scanner.require(_REST, "a name").strip('"').replace("\\", "/")
    return Directive(place, keyword, value, offset)


def _format(scanner: Scanner, place: Place, keyword: str) -> None:
    offset = scanner.column
    version = int(scanner.require(re.compile(r"[0-9]{1,9}"), "a number"))
    scanner.finish("number")
    if version > FORMAT_VERSION:
        scanner.fail(f"this Mink reads format {FORMAT_VERSION}, not {version}; upgrade Mink", offset)


def _embedded(scanner: Scanner, extent: re.Pattern[str], read: Callable[[str], T]) -> T:
    """Read a term or a category, and report its faults at their place in the statement."""
    start = scanner.column
    try:
        return read(scanner.match(extent) or "")
    except NotationError as error:
        scanner.fail(error.cause, start + error.column)


# A large dictionary says the same few things many times.
@lru_cache(maxsize=1024)
def _read_template(text: str) -> Term:
    return read_term(text, placeholders=("$word",))


@lru_cache(maxsize=1024)
def _read_category(text: str) -> Category:
    return read_category(text)


_READERS: dict[str, Callable[[Scanner, Place, str], Statement | None]] = {
    "accept": _test,
    "default": _default,
    "expect": _test,
    "extends": _directive,
    "format": _format,
    "include": _directive,
    "inflect": _inflection,
    "reject": _test,
    "rule": _rule,
    "shape": _shape,
    "type": _directive,
}
