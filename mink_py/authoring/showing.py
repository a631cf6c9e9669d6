"""Says what a word is in a set: each entry, with what it inherits and from where."""

from typing import NamedTuple

from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError, printable
from mink_py.logic.printer import show
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Variable, abstract, apply
from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.semantics.faults import Place, did_you_mean
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.reader.statements import (
    CLASS,
    IDIOM,
    INTENT,
    PHRASE,
    QUERY,
    Argument,
    Choice,
    Entry,
    Inheritance,
    Sign,
)


class Value(NamedTuple):
    """One thing that is true of an entry. `source` names the class or the verb that gives it, if any."""

    name: str
    value: str
    source: str | None
    place: Place


class Description(NamedTuple):
    """`overridden` means that a nearer dictionary has the same word in the same category."""

    key: str
    place: Place
    types: list[str]
    overridden: bool
    values: list[Value]


def describe(workspace: Workspace, word: str) -> list[Description]:
    """The entries for the word or its lemma, those that begin with it, and the intents that use it.

    Raises MinkError if there are none.
    """
    key = normalize(" ".join(word.split()))
    parsed = workspace.parse(key)
    found: dict[tuple[str, Place], Description] = {}
    for dictionary in workspace.dictionaries():
        lexicon = dictionary.lexicon
        lemma = parsed.lemmas[0] if len(parsed.lemmas) == 1 else key
        keys = {key, lemma, lexicon.domain.lemma(key, lemma) if lexicon.domain else lemma}
        for each in _descriptions(lexicon, keys):
            found.setdefault((each.key, each.place), each).types.append(dictionary.type)
    if framed := _framed(workspace, word, {key, *(parsed.lemmas if len(parsed.lemmas) == 1 else ())}):
        return [*framed, *found.values()]
    if not found and (members := _members(workspace, word)):
        raise MinkError(f"'{word}' is a class and not a word; show one of its words, such as '{members[0]}'")
    if not found:
        known = {key for dictionary in workspace.dictionaries() for key in dictionary.lexicon.words}
        advice = did_you_mean(key, known) or "; `mink dict explain` shows any default that it takes"
        raise MinkError(f"no dictionary has an entry for '{printable(word)}'{advice}")
    return list(found.values())


def _framed(workspace: Workspace, name: str, keys: set[str]) -> list[Description]:
    """The phrase of this name, and the intents that have it or that use this word, class or listed name."""
    repertoire = workspace.dictionaries()[0].repertoire
    if repertoire is None:
        return []
    found = []
    if (phrase := repertoire.phrases.get(name)) is not None:
        rows = " ".join(phrase.place.text.partition("=")[2].split())
        found.append(
            Description(name, phrase.place, [PHRASE], False, [Value("rows", rows, None, phrase.place)])
        )
    listed = repertoire.names.named([normalize(word) for word in tokenize(name)])
    users = {frame for key in keys for frame in repertoire.words.get(key, ())}
    for kind in {name}.union(*(each.classes for each in listed)):
        users.update(repertoire.classes.get(kind, ()))
    for frame in repertoire.frames:
        if frame in users or frame.name == name:
            values = [Value("+", part.text, None, frame.place) for part in frame.parts]
            found.append(
                Description(frame.name, frame.place, [QUERY if frame.is_query else INTENT], False, values)
            )
    return found


def _members(workspace: Workspace, name: str) -> list[str]:
    domains = filter(None, (dictionary.lexicon.domain for dictionary in workspace.dictionaries()))
    return [key for domain in domains for key, classes in domain.classes.items() if name in classes]


def _descriptions(lexicon: Lexicon, keys: set[str]) -> list[Description]:
    descriptions = []
    for key, signs in lexicon.domain.signs.items() if lexicon.domain else ():
        if key in keys or key.partition(" ")[0] in keys:
            descriptions += [
                Description(key, each.lineage[0].place, [], False, _inherited(each, key)) for each in signs
            ]
    for key in sorted(keys):
        ranked = lexicon.words.get(key, [])
        for distance, entry in ranked:
            if entry.inheritance is None:
                rivals = [
                    other
                    for nearer, other in ranked
                    if nearer < distance and other.category is entry.category
                ]
                overridden = any(not other.roles or other.roles == entry.roles for other in rivals)
                descriptions.append(Description(key, entry.place, [], overridden, _stated(entry, key)))
    return descriptions


def _stated(entry: Entry, key: str) -> list[Value]:
    values = [
        ("roles", ", ".join(entry.roles)),
        ("category", entry.category.text),
        ("term", written(entry.term, key)),
    ]
    return [Value(name, value, None, entry.place) for name, value in values if value]


def _inherited(inheritance: Inheritance, key: str) -> list[Value]:
    own = inheritance.lineage[0]

    def value(name: str, text: str, sign: Sign) -> Value:
        source = f"class {sign.keys[0]}" if sign.kind == CLASS else f"the verb {key.partition(' ')[0]}"
        return Value(name, text, None if sign.place == own.place else source, sign.place)

    values = []
    if classes := [sign.keys[0] for sign in inheritance.lineage if sign.kind == CLASS]:
        values.append(value("classes", " < ".join(classes), own))
    if own.kind == IDIOM:
        values.append(value("fixed", key.partition(" ")[2], own))
    values += [value("roles", ", ".join(sign.roles), sign) for sign in inheritance.lineage if sign.roles][:1]
    if inheritance.category is not None:
        values.append(value("category", str(inheritance.category.category), inheritance.category))
    if (sign := inheritance.term) is not None and sign.term is not None:
        values.append(value("term", written(sign.term, key, sign.mentions), sign))
    for argument in inheritance.arguments:
        stating = next(sign for sign in inheritance.lineage if sign.place == argument.place)
        values.append(value(f"+ {argument.name}{'?' * argument.optional}", _fillers(argument), stating))
    return values


def _fillers(argument: Argument) -> str:
    return ", ".join(" ".join(_choice(choice) for choice in filler if choice) for filler in argument.fillers)


def _choice(choice: Choice) -> str:
    words = [f'"{word}"' for word in choice.words]
    return "|".join([*words, *(each.name for each in choice.classes), *map(str, choice.categories)])


def written(template: Term, key: str, mentions: tuple[str, ...] = ()) -> str:
    """A term as it is written, with the word in place of `$word`. It is not reduced, as it may not reduce."""
    names = [key.replace(" ", "-"), *(f"${name}" for name in mentions)]
    for _ in names:
        assert isinstance(template, Abstraction)
        template = template.body
    text = show(_named(template, names[::-1], 0))
    for name in names[1:]:
        text = text.replace(f'"{name}"', name)
    return text


def _named(term: Term, names: list[str], depth: int) -> Term:
    arguments = []
    while isinstance(term, Application):
        arguments.append(_named(term.argument, names, depth))
        term = term.function
    count = 0
    while isinstance(term, Abstraction):
        term, count = term.body, count + 1
    if count:
        term = abstract(count, _named(term, names, depth + count))
    elif isinstance(term, Variable) and term.index >= depth:
        term = Constant(names[term.index - depth])
    elif isinstance(term, Named):
        term = Named(term.role, _named(term.value, names, depth))
    return apply(term, *reversed(arguments))
