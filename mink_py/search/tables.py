"""A lexicon as the chart reads it. Each word, name and frame is compiled when it is first met, and kept."""

from itertools import count
from typing import Any, NamedTuple

from mink_py.ccg.category import NP, Category, Functor, S
from mink_py.search.categories import instances
from mink_py.search.cells import Name
from mink_py.search.fillers import Demand
from mink_py.search.filling import Plan
from mink_py.search.items import Conduct, Item, lexical
from mink_py.search.options import WordOptions
from mink_py.search.scope import operator_of
from mink_py.search.uses import CHANGES, NAME_AS_COMPOUND, VOCATIVE
from mink_py.semantics.lexicon.domain import NO_CLASSES, Domain
from mink_py.semantics.lexicon.frames import Frame, alternatives
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.reader.statements import Filler

MOST_REMEMBERED = 50_000


class WordKind(NamedTuple):
    """What like words share. Only some places allow a vocative, or a noun made of an adjective or a verb.

    Where a noun phrase must begin, the word is taken for no verb or adverb against its tag.
    """

    items: list[Item]
    in_noun_phrase: list[Item]
    categories: set[Category]
    vocatives: list[Item]
    nouns: list[Item]


def _kind_of(word: WordOptions) -> WordKind:
    kind = WordKind([], [], set(), [], [])
    for option in word.options():
        item = lexical(option, word.lemma)
        kind.items.append(item)
        kind.categories.add(item.category)
        if option.own or option.upos == word.upos or not _ends_in_clause(item.category):
            kind.in_noun_phrase.append(item)
        if option.role == VOCATIVE:
            kind.vocatives.append(item)
        elif option.upos == "NOUN" and word.upos in ("ADJ", "VERB") and not option.own:
            kind.nouns.append(item)
    return kind


def _ends_in_clause(category: Category) -> bool:
    while isinstance(category, Functor):
        category = category.result
    return category is S


class Lexeme:
    """A tagged word, with its items that have no place yet."""

    __slots__ = (
        "categories",
        "heads",
        "in_noun_phrase",
        "items",
        "name",
        "nouns",
        "opens_name",
        "others",
        "vocatives",
        "word",
    )

    def __init__(self, word: WordOptions, kind: WordKind, name: Name | None, heads: list[Item]) -> None:
        self.word, self.name = word, name
        self.opens_name = word.key in word.domain.openings
        self.items, self.in_noun_phrase, self.categories, self.vocatives, self.nouns = kind
        self.heads = heads  # of frames
        self.others: dict[tuple[object, ...], Item | None] = {}  # in the categories that the parser has given


class ChartTables:
    """Threads may share them: an entry is whole before it is stored, and two for one key are alike."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.domain = lexicon.domain or Domain()
        self.changes = {
            source: tuple(
                [(forms, Conduct(use)) for forms, use in uses if lexicon.rule(source, use.category, use.role)]
            )
            for source, uses in CHANGES.items()
        }
        has_compounds = lexicon.rule(NP, NAME_AS_COMPOUND.category, NAME_AS_COMPOUND.role) is not None
        self.compound = Conduct(NAME_AS_COMPOUND) if has_compounds else None
        self._lexemes: dict[tuple[str, str, str, str, bool], Lexeme] = {}
        self._kinds: dict[tuple[object, ...], WordKind] = {}
        self._heads: dict[tuple[str, Lexeme, Lexeme], list[Item]] = {}
        self._demands: dict[tuple[object, ...], Demand] = {}
        self._numbers = count()  # of demands

    def lexeme(self, tagged: tuple[str, str, str, str, bool]) -> Lexeme:
        """For a word's key, lemma and two tags, and whether it looks like a name."""
        lexeme = self._lexemes.get(tagged)
        if lexeme is not None:
            return lexeme
        word = WordOptions(self.lexicon, self.domain, *tagged)
        traits = (operator_of(word.lemma, word.upos, ""), *word.kind())
        kind = self._kinds.get(traits)
        if kind is None:
            kind = _kind_of(word)
            _remember(self._kinds, traits, kind)
        frames = [
            frame for key in word.spellings if " " not in key for frame in self.domain.frames.get(key, ())
        ]
        heads = [head for frame in frames for head in self._framed(word, frame)]
        lexeme = Lexeme(word, kind, self.name(word.spellings, word.spellings), heads)
        _remember(self._lexemes, tagged, lexeme)
        return lexeme

    def name(self, said: tuple[str, ...], meant: tuple[str, ...]) -> Name | None:
        """None if no slot asks for these words. Classes go by the lemma, but "the buckets" is no idiom."""
        domain, classes = self.domain, NO_CLASSES
        for spelling in meant:
            if spelling in domain.classes:
                classes |= domain.classes[spelling] & domain.asked
        if not classes and domain.quoted.isdisjoint(said):
            return None
        marks = not (domain.marking_words.isdisjoint(said) and domain.marking_classes.isdisjoint(classes))
        return Name(said, classes or NO_CLASSES, marks)

    def heads(self, row: str, first: Lexeme, last: Lexeme) -> list[Item]:
        """Of the entries for several words. A noun's head is its last word, and any other's its first."""
        found = self._heads.get((row, first, last))
        if found is None:
            found = [
                head
                for schema in self.domain.frames[row]
                for frame in instances(schema)
                for head in self._framed((last if frame.category is NP else first).word, frame)
            ]
            _remember(self._heads, (row, first, last), found)
        return found

    def other(
        self, lexeme: Lexeme, category: Category, role: str, plain: Category | None, deprel: str
    ) -> Item | None:
        """The word in a category that the parser gives it."""
        query = (category, role, plain, deprel)
        if query not in lexeme.others:
            option = lexeme.word.parsers_option(*query)
            lexeme.others[query] = None if option is None else lexical(option, lexeme.word.lemma)
        return lexeme.others[query]

    def _framed(self, word: WordOptions, frame: Frame) -> list[Item]:
        demands = [self._demand(slot.fillers) for slot in frame.slots]
        options = word.framed(frame)
        for option in options:
            option.plan = Plan(frame, demands, option.use.category is not NP and option.upos != "AUX")
        return [lexical(option, frame.name) for option in options]

    def _demand(self, fillers: tuple[Filler, ...]) -> Demand:
        key = tuple([choice and alternatives(choice) for filler in fillers for choice in filler])
        return self._demands.get(key) or self._demands.setdefault(key, Demand(fillers, next(self._numbers)))


def tables_of(lexicon: Lexicon) -> ChartTables:
    tables: ChartTables = lexicon.tables or ChartTables(lexicon)
    lexicon.tables = tables
    return tables


def _remember(table: dict[Any, Any], key: object, value: object) -> None:
    if len(table) >= MOST_REMEMBERED:
        table.clear()
    table[key] = value
