"""Reads the text of one `.mink` file into statements. The format is in docs/dictionary-format.md."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TypeVar

from mink_py.ccg.category import Category, forward, read_category
from mink_py.errors import NotationError
from mink_py.logic.notation import Scanner
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.faults import Fault, Place, did_you_mean
from mink_py.semantics.reader.arguments import read_argument
from mink_py.semantics.reader.intents import read_phrase, read_wording
from mink_py.semantics.reader.patterns import NAME, QUOTED, Reference, read_pattern
from mink_py.semantics.reader.statements import (
    ANY,
    CLASS,
    DEFAULT,
    FORMAT_VERSION,
    IDIOM,
    INTENT,
    PHRASE,
    QUERY,
    RULE,
    WORD,
    Directive,
    Entry,
    Inflection,
    Shape,
    Sign,
    Statement,
    Test,
)

T = TypeVar("T")

_BEFORE_COMMENT = re.compile(r'(?:"(?:[^"\n]+|")"|[^#]|(?<=\S)#)*')
# "type : NP : type" is an entry for the word "type".
_KEYWORD = re.compile(r"([a-z]+)(?=\s+[^\s:,<+]|\s*$)")
_KEY = re.compile(r'[^\s:,()"]+')
_WORDS = re.compile(r'[^\s:,()"][^\s:,()"<]*(?:[^\S\n]+(?!\+\s*[A-Za-z])[^\s:,()"<]+)*')
_ARGUMENT = re.compile(r"\+\s*[A-Za-z]")
# In format 1, "phrase book < noun" is an entry.
_FORMAT_2 = re.compile(r"^[^\S\n]*format[^\S\n]+0*2\b", re.IGNORECASE | re.MULTILINE)
_MEANT_AS_INTENT = re.compile(r"\s*\w+\s+[\w.-]+\s*(?:=\s|\+\s|$)")
_PART = re.compile(r'\s*\+\s*["({$^~]')
_CATEGORY = re.compile(r"[^:]*")
# A category or a term. It ends at a colon, or at a "+" that begins an argument.
_FIELD = re.compile(r'(?:"(?:[^"\\]|\\.)*"|[^:+]|(?<=\S)\+|\+(?!\s*[A-Za-z]))*+')
_PLAINLY_A_CATEGORY = re.compile(r"[\s(]*(?:(?:S|NP|PP|CONJ|[WXYZ])[\s)]*$|[A-Z]\w*(?:\[.*?\])?[\s)]*[/\\|])")
_STRING = re.compile(r'"(?:[^"\\]|\\.)*"')
_PLACEHOLDER = re.compile(r"\$(\w+)")
_RULE_SOURCE = re.compile(r"[^:=⇒]*")
_RULE_RESULT = re.compile(r"(?:[^:(]|\((?!\s*[a-z]))*")  # roles are in lower case, and categories are not
_REST = re.compile(r".+", re.DOTALL)
_WORDS_VIEW = re.compile(r"words\s")
_TYPE_NAME = re.compile(r"\w[\w-]*")
_CURLY_QUOTES = str.maketrans("“”‘’", "\"\"''")


def read_statements(file: str, text: str, faults: list[Fault]) -> list[Statement]:
    """The statements that can be read. Each one that cannot adds a fault."""
    statements = []
    has_intents = _FORMAT_2.search(text) is not None
    for place in _places(file, text, has_intents):
        try:
            if statement := _statement(Scanner(place.text), place, has_intents):
                statements.append(statement)
        except NotationError as error:
            faults.append(Fault(place, min(error.column, len(place.text)), error.cause))
    return statements


def _places(file: str, text: str, has_intents: bool) -> Iterator[Place]:
    """A statement is a line, less its comment. It goes on after a final "," or "|", and in "+" lines."""
    held: list[str] = []
    first, unfinished = 0, False
    for number, line in enumerate(text.translate(_CURLY_QUOTES).split("\n"), start=1):
        is_comment = line.lstrip().startswith("#")
        if "#" in line and (code := _BEFORE_COMMENT.match(line)):
            line = code.group()
        line = line.rstrip()
        if not line:
            unfinished = unfinished and is_comment
            continue
        is_part = has_intents and _PART.match(line) is not None
        if held and (unfinished or is_part or _ARGUMENT.match(line.lstrip())):
            held += [""] * (number - first - len(held))
        else:
            if held:
                yield Place(file, first, "\n".join(held))
            held, first = [], number
        held.append(line)
        unfinished = line.endswith((",", "|"))
    if held:
        yield Place(file, first, "\n".join(held))


def _statement(scanner: Scanner, place: Place, has_intents: bool) -> Statement | None:
    start = _KEYWORD.match(scanner.text.lower(), scanner.column)
    keyword = start.group() if start else ""
    if keyword in _READERS:
        scanner.match(NAME)
        return _READERS[keyword](scanner, place, keyword)
    if keyword in _INTENT_READERS:
        if has_intents:
            scanner.match(NAME)
            return _INTENT_READERS[keyword](scanner, place, keyword)
        if _MEANT_AS_INTENT.match(scanner.text):
            scanner.fail(f"'{keyword}' is a statement of format 2; begin this file with the line  format 2")
    if ":" not in scanner.text and "<" not in scanner.text:
        known = [*_READERS, *_INTENT_READERS]
        advice = did_you_mean(keyword, known) or "; an entry is written  word : category : term"
        scanner.fail(f"this is neither an entry nor a known statement{advice}")
    return _sign(scanner, place, WORD)


def _sign(scanner: Scanner, place: Place, kind: str) -> Entry | Sign:
    """WORDS (ROLES) < CLASSES : CATEGORY : TERM + ARGUMENT…, which is an Entry if it is flat."""
    keys = (scanner.require(NAME, "the class's name"),) if kind == CLASS else _keys(scanner)
    roles = _roles(scanner)
    parents: list[Reference] = []
    while scanner.take("," if parents else "<"):
        offset = scanner.column
        parents.append(Reference(scanner.require(NAME, "a class's name"), offset))
    whole = kind == WORD and not parents  # it inherits nothing, so it must say all
    category, term, mentions = _fields(scanner, whole) if whole or scanner.sees(":") else (None, None, ())
    arguments = []
    while scanner.take("+"):
        arguments.append(read_argument(scanner, place))
    scanner.finish("entry")
    if whole and category and term and not (arguments or mentions or any(" " in key for key in keys)):
        return Entry(place, WORD, keys, roles, category, term)
    return Sign(place, kind, keys, roles, tuple(parents), category, term, mentions, tuple(arguments))


def _keys(scanner: Scanner) -> tuple[str, ...]:
    keys: list[str] = []
    while not keys or scanner.take(","):
        offset = scanner.column
        words = (scanner.match(QUOTED) or scanner.require(_WORDS, "a word")).split()
        if not words:
            scanner.fail("these quotes hold no word", offset)
        keys.append(normalize(" ".join(words)))
    return tuple(keys)


def _fields(scanner: Scanner, both: bool) -> tuple[Category | None, Term | None, tuple[str, ...]]:
    """`: CATEGORY : TERM`. Unless `both` are needed, one may stand alone."""
    scanner.expect(":")
    category = None
    first = _FIELD.match(scanner.text, scanner.column)
    assert first is not None
    two = both or scanner.text.startswith(":", first.end())
    if two or _PLAINLY_A_CATEGORY.match(first.group()):
        category = _embedded(scanner, _FIELD, _read_category)
        if not two:
            return category, None, ()
        if not scanner.take(":"):
            scanner.expected("':' and a term")
    return category, *_embedded(scanner, _FIELD, _read_open_template)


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
        scanner.fail(f"this Mink reads formats up to {FORMAT_VERSION}, not {version}; upgrade Mink", offset)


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
def _read_open_template(text: str) -> tuple[Term, tuple[str, ...]]:
    """A term, and the arguments that it mentions."""
    mentions = tuple(
        name for name in dict.fromkeys(_PLACEHOLDER.findall(_STRING.sub("", text))) if name != "word"
    )
    return read_term(text, placeholders=("$word", *(f"${name}" for name in mentions))), mentions


@lru_cache(maxsize=1024)
def _read_category(text: str) -> Category:
    return read_category(text)


_READERS: dict[str, Callable[[Scanner, Place, str], Statement | None]] = {
    "accept": _test,
    CLASS: _sign,
    "default": _default,
    "expect": _test,
    "extends": _directive,
    "format": _format,
    IDIOM: _sign,
    "include": _directive,
    "inflect": _inflection,
    "reject": _test,
    "rule": _rule,
    "shape": _shape,
    "type": _directive,
}
_INTENT_READERS: dict[str, Callable[[Scanner, Place, str], Statement]] = {
    INTENT: read_wording,
    PHRASE: read_phrase,
    QUERY: read_wording,
}
