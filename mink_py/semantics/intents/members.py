"""Gives a set's classes their names: those of `lists`, and the dictionary's own words."""

from collections.abc import Iterable, Mapping

from mink_py.ccg.category import NP
from mink_py.logic.terms import Abstraction, Constant, Term
from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.semantics.faults import Place, did_you_mean
from mink_py.semantics.intents.lists import Lists
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.patterns import Reference
from mink_py.semantics.reader.statements import DIGITS, WORD, Inheritance, Sign

MOST_CLASSES_NAMED = 40


def listed_signs(lists: Lists, classes: Mapping[str, Inheritance], asked: Iterable[str]) -> list[Sign]:
    """An entry for each name whose class has a meaning, or is `asked` for by the argument of a verb."""
    signs, wanted = [], set(asked)
    for name, listings in lists.classes.items():
        kind = classes.get(name)
        if kind is None or (kind.category is None and wanted.isdisjoint(kind.classes)):
            continue
        is_noun = kind.category is not None and kind.category.category is NP and not kind.arguments
        for listing in listings:
            spellings = (listing.name, *listing.aliases)
            keys = {
                normalize(" ".join(words)) for each in spellings for words in (each.split(), tokenize(each))
            }
            term = Abstraction(Constant(str(listing.value))) if is_noun else None
            place = Place(lists.source, 0, "")
            signs.append(
                Sign(place, WORD, tuple(sorted(keys)), (), (Reference(name, 0),), None, term, (), ())
            )
    return signs


def add_listed(repertoire: Repertoire, lists: Lists, classes: Mapping[str, Inheritance]) -> None:
    for name, listings in lists.classes.items():
        if name not in classes:
            known = f"; it has {', '.join(sorted(classes))}" if 0 < len(classes) <= MOST_CLASSES_NAMED else ""
            raise lists.fault(
                "", f"the dictionary has no class '{name}'{did_you_mean(name, classes) or known}"
            )
        for listing in listings:
            repertoire.names.add((listing.name, *listing.aliases), listing.value, classes[name].classes)


def add_own(repertoire: Repertoire, members: Iterable[Inheritance]) -> None:
    """The words of the classes that an intent asks for, and those that have a constant of their own."""
    for member in members:
        sign = member.lineage[0]
        constant = _constant(sign.term)
        if member.classes and (constant or not member.classes.isdisjoint(repertoire.classes)):
            for key in set(sign.keys) - {DIGITS}:
                repertoire.names.add([key], constant or key, member.classes)


def _constant(template: Term | None) -> str | None:
    body = template.body if isinstance(template, Abstraction) else None
    return body.name if isinstance(body, Constant) else None
