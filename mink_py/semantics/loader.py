"""Makes the dictionaries of a set from its files."""

from collections.abc import Iterator, Sequence

from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.faults import DictionaryError, Fault
from mink_py.semantics.intents.learned import learned_set
from mink_py.semantics.intents.lists import Lists
from mink_py.semantics.intents.members import add_listed, add_own, listed_signs
from mink_py.semantics.intents.repertoire import repertoire_of
from mink_py.semantics.lexicon.frames import alternatives
from mink_py.semantics.lexicon.hierarchy import Hierarchy
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.reader.sources import Layer, SourceFile, Sources
from mink_py.semantics.reader.statements import (
    RULE,
    Argument,
    Entry,
    Inflection,
    Inheritance,
    Lexical,
    Sign,
    Statement,
)
from mink_py.semantics.shapes.gates import GateCompiler


def load_dictionaries(
    sources: Sources, files: Sequence[SourceFile], *, strict: bool, lists: Lists | None = None
) -> list[Dictionary]:
    """One dictionary for each type, by name. Raises DictionaryError with every fault."""
    compiler = GateCompiler(sources.faults)
    lexicons: dict[tuple[tuple[SourceFile, ...], ...], Lexicon] = {}
    dictionaries = []
    classes: dict[str, Inheritance] = {}
    members: list[Inheritance] = []
    by_type = sources.dictionaries(files)
    for type, layers in by_type.items():
        # Types that differ only in their shapes share one lexicon, and so its look-ups.
        lexical = tuple(tuple(file for file in layer if file.is_lexical) for layer in layers)
        if lexical not in lexicons:
            written = [_lexical(layer) for layer in layers]
            hierarchy = Hierarchy(written, sources.faults)
            entries = [list(hierarchy.resolve(layer)) for layer in written]
            for statements in entries:
                sources.faults += _clashes(statements)
            classes |= hierarchy.classes()
            members += _members(entries)
            if lists is not None:
                entries[0] += hierarchy.resolve(listed_signs(lists, hierarchy.classes(), _asked(written)))
            lexicons[lexical] = Lexicon(entries, strict)
        gates, expected = compiler.compile(
            [[s for file in layer for s in file.statements] for layer in layers]
        )
        dictionaries.append(Dictionary(type, lexicons[lexical], compiler.shapes, gates, expected))
    repertoire = repertoire_of(_by_distance(list(by_type.values())), classes, sources.faults)
    if learned := [frame for frame in repertoire.frames if frame.is_learned]:
        used = (file for layers in by_type.values() for layer in layers for file in layer)
        repertoire.learned = learned_set(
            learned, {str(file.path): file.folder for file in used}, sources.faults
        )
    if sources.faults:
        raise DictionaryError(sources.faults)
    compiler.finish()
    add_own(repertoire, members)
    if lists is not None:
        add_listed(repertoire, lists, classes)
    if repertoire.learned is not None:
        repertoire.learned.add_names(repertoire.names.listed)
    for dictionary in dictionaries:
        dictionary.repertoire = repertoire
    return dictionaries


def _by_distance(types: list[list[Layer]]) -> list[list[Statement]]:
    """The statements of all the types together, the nearest first. Intents belong to no one type."""
    distances: dict[SourceFile, int] = {}
    for layers in sorted(types, key=len, reverse=True):
        for distance, layer in enumerate(layers):
            for file in layer:
                distances.setdefault(file, distance)
    return [
        [statement for file, each in distances.items() if each == distance for statement in file.statements]
        for distance in sorted(set(distances.values()))
    ]


def _members(layers: list[list[Entry | Inheritance | Inflection]]) -> Iterator[Inheritance]:
    for statement in (statement for layer in layers for statement in layer):
        member = statement.inheritance if isinstance(statement, Entry) else statement
        if isinstance(member, Inheritance):
            yield member


def _asked(layers: list[list[Lexical]]) -> Iterator[str]:
    """The classes that some argument asks for."""
    signs = (statement for layer in layers for statement in layer if isinstance(statement, Sign))
    fillers = (filler for sign in signs for argument in sign.arguments for filler in argument.fillers)
    return (each.name for filler in fillers for choice in filler if choice for each in choice.classes)


def resolve(layers: list[list[Lexical]], faults: list[Fault]) -> list[list[Entry | Inheritance | Inflection]]:
    hierarchy = Hierarchy(layers, faults)
    return [list(hierarchy.resolve(layer)) for layer in layers]


def _lexical(layer: Layer) -> list[Lexical]:
    return [entry for file in layer for entry in file.statements if isinstance(entry, Lexical)]


def _clashes(statements: list[Entry | Inheritance | Inflection]) -> list[Fault]:
    """Conversion is deterministic only if a word has one definition for each category."""
    faults = []
    defined: dict[tuple[object, ...], Entry | Inflection] = {}
    for statement in statements:
        if isinstance(statement, Inheritance):
            continue
        for identity, name in _definitions(statement):
            first = defined.setdefault(identity, statement)
            if first.place is not statement.place and not _only_adds_classes(first, statement):
                cause = f"{name} is also defined at {first.place}; keep one of them"
                faults.append(Fault(statement.place, 0, cause))
    return faults


def _only_adds_classes(first: Entry | Inflection, second: Entry | Inflection) -> bool:
    """`yard < place` and `yard < length` are one definition, if both classes have it from one ancestor."""
    if not (
        isinstance(first, Entry) and isinstance(second, Entry) and first.inheritance and second.inheritance
    ):
        return False
    one, other = first.inheritance, second.inheritance
    return one.term is other.term and one.arguments == other.arguments and one.classes != other.classes


def _definitions(statement: Entry | Inflection) -> list[tuple[tuple[object, ...], str]]:
    if isinstance(statement, Inflection):
        return [((tag,), f"the inflection {tag}") for tag in statement.tags]
    kind, category = statement.kind, statement.category
    arguments = tuple(map(_demand, statement.inheritance.arguments)) if statement.inheritance else ()
    same = " with these arguments" if arguments else ""
    return [
        (
            (kind, key, role, category, arguments),
            "this rule" if kind == RULE else f"'{key}' as {category}{same}",
        )
        for key in statement.keys
        for role in statement.roles or ("",)
    ]


def _demand(argument: Argument) -> tuple[object, ...]:
    """What an argument asks of the words, whatever it is called."""
    choices = [choice for filler in argument.fillers for choice in filler]
    return argument.optional, *(choice and alternatives(choice) for choice in choices)
