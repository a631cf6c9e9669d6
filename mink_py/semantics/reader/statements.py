"""The statements that a `.mink` file is made of."""

from typing import NamedTuple

from mink_py.ccg.category import Category
from mink_py.logic.terms import Term
from mink_py.semantics.faults import Place
from mink_py.semantics.reader.patterns import Pattern, Reference
from mink_py.semantics.reader.rows import Written

FORMAT_VERSION = 2
WORD, DEFAULT, RULE, CLASS, IDIOM = "word", "default", "rule", "class", "idiom"
INTENT, QUERY, PHRASE = "intent", "query", "phrase"
VERB = "verb"  # the part of this name is an intent's verb
UNCLASSIFIED = "unclassified"  # what has no type, so no `type` line may name it
ANY = "*"
DIGITS = "$digits"  # an entry for this word serves for every number that is written in digits
SUBJECT = "subject"  # the argument of this name restricts a verb's subject


class Directive(NamedTuple):
    """`type`, `include` or `extends`, with the name that follows it."""

    place: Place
    keyword: str
    value: str
    offset: int


class Choice(NamedTuple):
    """Any one of some words, of the phrases whose head is in some classes, or of some categories."""

    words: tuple[str, ...]
    classes: tuple[Reference, ...]
    categories: tuple[Category, ...]


class Filler(NamedTuple):
    """A phrase, after a preposition or another marker if it has one."""

    marker: Choice | None
    phrase: Choice


class Argument(NamedTuple):
    """A `+` line: what one more frame adds. With no fillers it has those that it inherits, or else any NP."""

    place: Place
    name: str
    optional: bool
    fillers: tuple[Filler, ...]


class Sign(NamedTuple):
    """A class, an idiom, or an entry that is more than flat, as it is written: with only its own values.

    The term takes `$word` first, and then each argument that it `mentions` by a placeholder.
    """

    place: Place
    kind: str
    keys: tuple[str, ...]
    roles: tuple[str, ...]
    parents: tuple[Reference, ...]
    category: Category | None
    term: Term | None
    mentions: tuple[str, ...]
    arguments: tuple[Argument, ...]


class Inheritance(NamedTuple):
    """A sign with all that it inherits. `category` and `term` are the signs that state them."""

    lineage: tuple[Sign, ...]  # itself, and then its ancestors by priority
    category: Sign | None
    term: Sign | None
    arguments: tuple[Argument, ...]
    classes: frozenset[str]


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
    inheritance: Inheritance | None = None  # where it was made from a sign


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


class WrittenPart(NamedTuple):
    """A `+` line of an intent. If it `is_asked` for, the intent is found without it, and misses the slot."""

    slot: str
    rows: Written
    is_asked: bool
    text: str

    @property
    def is_verb(self) -> bool:
        """In quotes, `verb` is a slot like any other."""
        return self.slot == VERB and not self.text.startswith('"')


class Wording(NamedTuple):
    """An `intent` or a `query`: one way to say it."""

    place: Place
    name: str
    is_query: bool
    parts: tuple[WrittenPart, ...]
    is_alone: bool = False  # it must be the whole utterance
    is_learned: bool = False  # weights choose among its parts


class NamedRows(NamedTuple):
    """A `phrase`."""

    place: Place
    name: str
    rows: Written


Lexical = Entry | Sign | Inflection
Statement = Directive | Lexical | Shape | Test | Wording | NamedRows
