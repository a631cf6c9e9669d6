# cython: nonecheck=True
"""Finds the term for a word in a category: from its own entries, or else from the defaults for its tag."""

from collections.abc import Sequence
from typing import Any

from mink_py.ccg.category import VP, Category, S, forward, seeks_leftward
from mink_py.ccg.labels import WordLabels, labels_of
from mink_py.errors import LimitError
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Constant,
    Named,
    Term,
    Variable,
    application,
    constant,
    subterms,
)
from mink_py.memo import Memo
from mink_py.semantics.combinators import raised
from mink_py.semantics.lexicon.domain import Domain, spellings
from mink_py.semantics.lexicon.frames import addressed, with_result
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.reader.statements import (
    ANY,
    DEFAULT,
    DIGITS,
    RULE,
    WORD,
    Entry,
    Inflection,
    Inheritance,
)
from mink_py.semantics.schemata import generality, match, specialize, wrap_result
from mink_py.semantics.utterance import Words

_MOST_STEPS_AHEAD = 1000
BARE_TAGS = frozenset({"VB", "VBP"})
INFLECTED_TAGS = frozenset({"VBD", "VBG", "VBN", "VBZ"})
IMPERATIVE = "imperative"  # the role of the rule that gives a domain's verb its unspoken subject
_UNNAMED = Constant("_")

# The entries for one key, each with its distance along `extends`: a domain's own are at 0.
Ranked = list[tuple[int, Entry]]


class Sense:
    """A term that takes `$word` first, and the entries that it was made from."""

    __slots__ = ("_reduced", "entries", "template")

    def __init__(self, template: Term, entries: tuple[Entry, ...]) -> None:
        self.template = template
        self.entries = entries
        self._reduced: Term | None = None

    def reduced(self) -> Term:
        """The template with the steps taken that every use of it would take."""
        if self._reduced is None:
            try:
                self._reduced = reduce(self.template, _MOST_STEPS_AHEAD)
            except LimitError:  # an utterance may yet throw that part away
                self._reduced = self.template
        return self._reduced

    def named(self, name: str) -> Term:
        """The term with this as its `$word`."""
        template = self.reduced()
        if type(template) is Abstraction:
            function = template
            if type(function.body) is Variable:  # it is `$word` alone, as most nouns' is
                return constant(name)
        return application(template, constant(name))


_NO_SENSE = Sense(_UNNAMED, ())  # what is remembered where there is none


class Lexicon:
    """`domain` is None for a general dictionary: one that has defaults, no frames, and extends nothing."""

    def __init__(self, layers: Sequence[Sequence[Entry | Inheritance | Inflection]], strict: bool) -> None:
        """`layers` has a dictionary's own statements first, and then those of each one that it extends."""
        self.words: dict[str, Ranked] = {}
        self.defaults: dict[str, Ranked] = {}
        self.rules: dict[str, Ranked] = {}
        self.inflections: dict[str, Term] = {}
        self.strict = strict
        self.is_closed = True not in map(_has_defaults, layers)  # it has no defaults, even to turn off
        self.naming: set[str] = set()  # the first words of the entries with named arguments; ANY for others
        self.tables: Any = None  # what the search has worked out about it
        self._memo = Memo()
        domain = Domain()
        for distance, statements in enumerate(layers):
            general = distance == len(layers) - 1 and _has_defaults(statements)
            for statement in statements:
                if isinstance(statement, Entry):
                    self._add(statement, distance, strict)
                    if statement.inheritance is not None:
                        domain.classify(statement.inheritance)
                    if statement.kind == WORD and (statement.inheritance is not None or not general):
                        domain.add(statement, distance)
                elif isinstance(statement, Inheritance):
                    domain.classify(statement)
                else:
                    self.naming.update([ANY] if has_named(statement.term) else [])
                    for tag in statement.tags:
                        self.inflections.setdefault(tag, statement.term)
        self.domain = domain if domain.known else None

    def _add(self, entry: Entry, distance: int, strict: bool) -> None:
        if names_arguments(entry):
            self.naming.update(
                [spellings(key)[-1][0] for key in entry.keys] + list(entry.keys)
                if entry.kind == WORD
                else [ANY]
            )
        if strict and entry.kind == DEFAULT:
            return
        table = self.words if entry.kind == WORD else self.rules if entry.kind == RULE else self.defaults
        for key in entry.keys:
            ranked = table.setdefault(key, [])
            if entry.inheritance is None or not entry.inheritance.arguments:
                ranked.append((distance, entry))

    def lists(self, words: Words, word: int) -> bool:
        """Has the word an entry of its own, in any category, or is it part of one?"""
        key, lemma = words.keys[word - 1], words.lemmas[word - 1]
        domain = self.domain
        if domain is not None and (domain.lemma(key, lemma) in domain.known or domain.lists_as_digits(key)):
            return True
        return key in self.words or lemma in self.words

    def may_name(self, words: Words) -> bool:
        """Could the meaning of these words have named arguments?"""
        naming = self.naming
        if not naming:
            return False
        return ANY in naming or not (naming.isdisjoint(words.keys) and naming.isdisjoint(words.lemmas))

    def sense(
        self, words: Words, word: int, category: Category, role: str, plain: Category | None
    ) -> Sense | None:
        """`role` and `plain` are as on a derivation's leaf."""
        at = word - 1
        form, lemma = words.keys[at], words.lemmas[at]
        upos, xpos = words.upos[at], words.xpos[at]
        if self.domain is not None:
            if _begins_with_digit(form) and self.domain.lists_as_digits(form):
                lemma = DIGITS
            elif self.is_closed and xpos in INFLECTED_TAGS and _is_command(category, role):
                lemma = form  # "got it" is not "get it", and no shapes may be there to say so
        form = form if form is not lemma and form in self.words and form != lemma else ""
        lemma = lemma if lemma in self.words else ""
        return self._sense_for(form, lemma, labels_of(upos, xpos, role), category, plain)

    def _sense_for(
        self, form: str, lemma: str, labels: WordLabels, category: Category, plain: Category | None
    ) -> Sense | None:
        word, place = (form, lemma) if form else lemma, category if plain is None else (category, plain)
        sense = self._memo.get(labels, place, word)
        if sense is None:
            sense = self._find(form, lemma, labels.upos, labels.xpos, category, labels.deprel, plain)
            if sense is None and (form or lemma):  # it takes what any unlisted word would
                sense = self._sense_for("", "", labels, category, plain)
            self._memo.keep(labels, place, word, sense or _NO_SENSE)
        return None if sense is _NO_SENSE else sense

    def change(self, source: Category, result: Category, role: str) -> Term | None:
        """The function by which a phrase of one category becomes one of another."""
        sense = self.rule(source, result, role)
        return None if sense is None else application(sense.reduced(), _UNNAMED)

    def rule(self, source: Category, result: Category, role: str) -> Sense | None:
        sense = self._memo.get(source, result, role)
        if sense is None:
            sense = _best([self.rules.get(ANY, [])], forward(result, source), role)
            self._memo.keep(source, result, role, sense or _NO_SENSE)
        return None if sense is _NO_SENSE else sense

    def _find(
        self,
        form: str,
        lemma: str,
        upos: str,
        xpos: str,
        category: Category,
        role: str,
        plain: Category | None,
    ) -> Sense | None:
        """An entry for an inflected form says all; a lemma's or a default's is inflected by the tag."""
        inflection = self.inflections.get(xpos)
        listed = [self.words.get(form, []), self.words.get(lemma, [])]
        by_tag = [self.defaults.get(xpos, []), self.defaults.get(upos, [])]
        for groups in (listed,) if form or lemma else (by_tag, [self.defaults.get(ANY, [])]):
            for wanted in (category, plain):
                sense = None if wanted is None else _best(groups, wanted, role)
                if wanted is not None and groups is listed and self.domain is not None:
                    sense = self._in_domain(self.domain, sense, form, lemma, xpos, wanted)
                if sense is None or wanted is None:
                    continue
                if inflection is not None and (groups is not listed or form not in sense.entries[0].keys):
                    sense = Sense(wrap_result(inflection, sense.template, wanted), sense.entries)
                sense = sense if wanted is category else self.placed(sense, wanted, category, role)
                if sense is not None:
                    return sense
        return None

    def as_command(self, sense: Sense, objects: int) -> Sense | None:
        """A verb's sense with no subject, if there is a rule for that."""
        rule = self.rule(VP, S, IMPERATIVE)
        if rule is None:
            return None
        return Sense(addressed(sense.template, rule.template, objects), sense.entries + rule.entries)

    def _in_domain(
        self, domain: Domain, listed: Sense | None, form: str, lemma: str, xpos: str, category: Category
    ) -> Sense | None:
        """A domain's flat entry; else one of its frames, or one of its verbs as a command; else `listed`."""
        if listed is not None and domain.owns(listed.entries[0]):
            return listed
        sense = _framed(domain, form, lemma, category)
        finite = with_result(category, S, VP) if xpos in BARE_TAGS else None
        if sense is None and finite is not None:
            sense = _best([self.words.get(form, []), self.words.get(lemma, [])], finite, "head")
            if sense is None or not domain.owns(sense.entries[0]) or generality(sense.entries[0].category):
                sense = _framed(domain, form, lemma, finite)
            sense = None if sense is None else self.as_command(sense, category.arity)
        return listed if sense is None else sense

    def placed(self, sense: Sense, plain: Category, category: Category, role: str) -> Sense | None:
        """A single word changes its category as a longer phrase would."""
        word = Application(sense.template, Variable(0))
        if role == "fronted":
            return Sense(Abstraction(raised(Application(sense.template, Variable(1)))), sense.entries)
        rule = self.rule(plain, category, role)
        if rule is None:
            return None
        change = Application(rule.template, _UNNAMED)
        return Sense(Abstraction(Application(change, word)), sense.entries + rule.entries)


def _begins_with_digit(form: str) -> bool:
    return len(form) > 0 and form[0].isdigit()


def _is_command(category: Category, role: str) -> bool:
    return role == "head" and is_verbal(category) and not seeks_leftward(category)


def names_arguments(entry: Entry) -> bool:
    for argument in () if entry.inheritance is None else entry.inheritance.arguments:
        if argument.name[0].isupper():
            return True
    stated = entry if entry.inheritance is None else entry.inheritance.term
    return stated is not None and "=" in stated.place.text and has_named(entry.term)


def has_named(term: Term) -> bool:
    return Named in map(type, subterms(term))


def _has_defaults(statements: Sequence[Entry | Inheritance | Inflection]) -> bool:
    return DEFAULT in [statement.kind for statement in statements if isinstance(statement, Entry)]


def _framed(domain: Domain, form: str, lemma: str, category: Category) -> Sense | None:
    for frame in domain.frames.get(form, []) + domain.frames.get(lemma, []):
        heard = frame.slots_for(category)
        if heard is not None:
            return Sense(frame.template(heard), (frame.entry,))
    return None


def _best(groups: list[Ranked], category: Category, role: str) -> Sense | None:
    """The nearest dictionary wins; then an entry for this role, the earlier group, the narrower schema."""
    best, best_rank = None, None
    for order, group in enumerate(groups):
        for distance, entry in group:
            schema = entry.category
            if schema.arity > category.arity or not match(schema, category, {}):
                continue
            if not entry.roles or role in entry.roles:
                rank = (distance, not entry.roles, order, generality(schema))
                if best_rank is None or rank < best_rank:
                    best, best_rank = entry, rank
    return None if best is None else Sense(specialize(best.term, best.category, category), (best,))
