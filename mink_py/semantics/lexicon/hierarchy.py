"""Default inheritance: a sign takes what it does not state from its classes, and its own value wins."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from mink_py.ccg.category import FORWARD, NP, VP, Category, Functor, S
from mink_py.errors import Limit
from mink_py.semantics.faults import Fault, did_you_mean
from mink_py.semantics.reader.patterns import Reference
from mink_py.semantics.reader.statements import (
    CLASS,
    IDIOM,
    SUBJECT,
    WORD,
    Argument,
    Choice,
    Entry,
    Filler,
    Inflection,
    Inheritance,
    Lexical,
    Sign,
)
from mink_py.semantics.schemata import generality

MOST_ARGUMENTS = 12
ANY_NOUN_PHRASE = Filler(None, Choice((), (), (NP,)))


@lru_cache(maxsize=1 << 12)
def is_verbal(category: Category) -> bool:
    """Is it a sentence once it has its arguments, and no modifier of one?"""
    while isinstance(category, Functor):
        if category.result is category.argument:
            return False
        category = category.result
    return category is S


class Hierarchy:
    """The classes of a dictionary. Of two with one name, that of the nearer layer counts."""

    def __init__(self, layers: Sequence[Sequence[Lexical]], faults: list[Fault]) -> None:
        self._layers = layers
        self._faults = faults
        self._classes: dict[str, Sign] = {}
        self._resolved: dict[str, Inheritance | None] = {}
        self._advice: dict[str, str] = {}
        self._verbs: dict[str, Entry | Sign] | None = None
        for layer in reversed(layers):
            own: dict[str, Sign] = {}
            for sign in layer:
                if isinstance(sign, Sign) and sign.kind == CLASS:
                    first = own.setdefault(sign.keys[0], sign)
                    if first is not sign:
                        self._fault(sign, f"this class is also defined at {first.place}; keep one of them")
            self._classes |= own
        for name in self._classes:
            self._class(name, ())

    def classes(self) -> dict[str, Inheritance]:
        """Each class that has no fault, with what it inherits."""
        return {name: each for name, each in self._resolved.items() if each is not None}

    def resolve(self, layer: Sequence[Lexical]) -> Iterator[Entry | Inheritance | Inflection]:
        """Each statement in full. Words that a sign only puts into classes stay an Inheritance."""
        for statement in layer:
            if not isinstance(statement, Sign):
                yield statement
            elif statement.kind == IDIOM:
                yield from self._idioms(statement)
            elif statement.kind == WORD and (inheritance := self._inherit(statement, ())) is not None:
                yield from self._complete(statement, inheritance)

    def _class(self, name: str, path: tuple[str, ...]) -> Inheritance | None:
        if name not in self._resolved:
            self._resolved[name] = self._inherit(self._classes[name], (*path, name))
        return self._resolved[name]

    def _inherit(self, sign: Sign, path: tuple[str, ...]) -> Inheritance | None:
        """None if a fault, which is reported once, keeps it from being known."""
        for argument in sign.arguments:
            for filler in argument.fillers:
                for reference in (*(filler.marker.classes if filler.marker else ()), *filler.phrase.classes):
                    self._is_known(sign, reference, "; a word is written in double quotes")
        parents = [self._parent(sign, reference, path) for reference in sign.parents]
        known = [parent for parent in parents if parent is not None]
        return _priority_union(sign, known) if len(known) == len(parents) else None

    def _parent(self, sign: Sign, reference: Reference, path: tuple[str, ...]) -> Inheritance | None:
        name = reference.name
        if not self._is_known(sign, reference, f"; define it with 'class {name}'"):
            return None
        if name in path:
            cycle = " → ".join([*path[path.index(name) :], name])
            cause = f"these classes inherit from each other: {cycle}; remove one of the links"
        else:
            deep = len(path) > Limit.NESTING
            parent = None if deep else self._class(name, path)
            if not deep and (parent is None or len(parent.lineage) <= Limit.NESTING):
                return parent
            cause = f"this inherits from more than {Limit.NESTING} classes, which is the limit"
        self._fault(sign, cause, reference.offset)
        return None

    def _is_known(self, sign: Sign, reference: Reference, advice: str) -> bool:
        name = reference.name
        if name not in self._classes:
            if name not in self._advice:
                self._advice[name] = did_you_mean(name, self._classes)
            self._fault(sign, f"no class is called '{name}'{self._advice[name] or advice}", reference.offset)
        return name in self._classes

    def _complete(self, sign: Sign, inheritance: Inheritance) -> Iterator[Entry | Inheritance]:
        category = inheritance.category and inheritance.category.category
        term = inheritance.term and inheritance.term.term
        if category is None and term is None and not inheritance.arguments:
            yield inheritance
        elif category is None or term is None:
            lack = "category" if category is None else "term"
            self._fault(
                sign, f"'{sign.keys[0]}' neither states nor inherits a {lack}; give it or its class one"
            )
        elif self._has_sound_arguments(sign, inheritance, category):
            roles = next((each.roles for each in inheritance.lineage if each.roles), ())
            yield Entry(sign.place, WORD, sign.keys, roles, category, term, inheritance)

    def _has_sound_arguments(self, sign: Sign, inheritance: Inheritance, category: Category) -> bool:
        before = len(self._faults)
        names = [argument.name for argument in inheritance.arguments]
        if len(names) > MOST_ARGUMENTS:
            self._fault(sign, f"this has {len(names)} arguments, and the limit is {MOST_ARGUMENTS}")
        if SUBJECT in names and _without_objects(category) is not VP:
            self._fault(sign, f"'+ {SUBJECT}' restricts the subject of an S\\NP, but this is {category}")
        if names and generality(category):
            self._fault(sign, f"a '+' adds an argument to one category, and {category} is a schema")
        stated = inheritance.term or sign
        for name in stated.mentions:
            if name not in names or name == SUBJECT:
                advice = did_you_mean(f"${name}", [f"${each}" for each in {*names, "word"} - {SUBJECT}])
                advice = "; bind the subject with a λ" if name == SUBJECT else advice or f"; add '+ {name}'"
                cause = f"'${name}' is none of the arguments after '{sign.keys[0]}'{advice}"
                self._fault(stated, cause, max(stated.place.text.find(f"${name}"), 0))
        return len(self._faults) == before

    def _idioms(self, idiom: Sign) -> Iterator[Entry | Inheritance]:
        """An idiom inherits from its verb. Its other words take the place of the verb's object."""
        for key in idiom.keys:
            verb, _, fixed = key.partition(" ")
            mother = self._verb(verb)
            if not fixed or idiom.term is None:
                self._fault(
                    idiom, "an idiom has a verb, fixed words and a term:  idiom kick the bucket : \\s. die(s)"
                )
            elif mother is None:
                cause = f"'{verb}' has no entry as a verb for the idiom to inherit from; add one"
                self._fault(idiom, cause, max(idiom.place.text.lower().find(verb, len(IDIOM)), 0))
            elif (own := self._inherit(idiom._replace(keys=(key,)), ())) is not None:
                parents = [self._class(each.name, ()) for each in idiom.parents]
                sign = own.lineage[0]
                yield from self._complete(sign, _priority_union(sign, [*filter(None, parents), mother]))

    def _verb(self, word: str) -> Inheritance | None:
        """The word's first entry as a verb, less its object."""
        if self._verbs is None:
            self._verbs = {}
            for entry in (entry for layer in self._layers for entry in layer):
                if isinstance(entry, Entry | Sign) and entry.kind == WORD and self._as_verb(entry):
                    for key in entry.keys:
                        self._verbs.setdefault(key, entry)
        verb = self._as_verb(self._verbs[word]) if word in self._verbs else None
        if verb is None or verb.category is None:
            return None
        category = verb.category.category
        if isinstance(category, Functor) and category.slash == FORWARD and category.argument is NP:
            return verb._replace(category=verb.category._replace(category=category.result))
        objects = [each for each in verb.arguments if each.name != SUBJECT and not each.fillers[0].marker]
        return verb._replace(arguments=tuple(each for each in verb.arguments if each not in objects[:1]))

    def _as_verb(self, entry: Entry | Sign) -> Inheritance | None:
        if isinstance(entry, Entry):
            entry = Sign(entry.place, WORD, entry.keys, entry.roles, (), entry.category, entry.term, (), ())
        inheritance = self._inherit(entry, ())
        category = inheritance and inheritance.category and inheritance.category.category
        return inheritance if category and is_verbal(category) else None

    def _fault(self, sign: Sign, cause: str, offset: int = 0) -> None:
        self._faults.append(Fault(sign.place, offset, cause))


def _priority_union(sign: Sign, parents: Sequence[Inheritance]) -> Inheritance:
    """The sign's own values, then those of its first parent, and so on."""
    category = sign if sign.category is not None else None
    term = sign if sign.term is not None else None
    lineage = {id(sign): sign}
    arguments: dict[str, Argument] = {}
    classes = frozenset(sign.keys if sign.kind == CLASS else ())
    for parent in parents:
        category, term = category or parent.category, term or parent.term
        classes = classes | parent.classes if classes else parent.classes
        for ancestor in parent.lineage:
            lineage.setdefault(id(ancestor), ancestor)
        for argument in parent.arguments:
            arguments.setdefault(argument.name, argument)
    for argument in sign.arguments:
        inherited = arguments[argument.name].fillers if argument.name in arguments else (ANY_NOUN_PHRASE,)
        arguments[argument.name] = argument._replace(fillers=argument.fillers or inherited)
    return Inheritance(tuple(lineage.values()), category, term, tuple(arguments.values()), classes)


def _without_objects(category: Category) -> Category:
    while isinstance(category, Functor) and category.slash == FORWARD:
        category = category.result
    return category
