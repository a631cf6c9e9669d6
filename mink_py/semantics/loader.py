"""Makes the dictionaries of a set from its files."""

from collections.abc import Sequence

from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.faults import DictionaryError, Fault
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
)
from mink_py.semantics.shapes.gates import GateCompiler


def load_dictionaries(sources: Sources, files: Sequence[SourceFile], *, strict: bool) -> list[Dictionary]:
    """One dictionary for each type, by name. Raises DictionaryError with every fault."""
    compiler = GateCompiler(sources.faults)
    lexicons: dict[tuple[tuple[SourceFile, ...], ...], Lexicon] = {}
    dictionaries = []
    for type, layers in sources.dictionaries(files).items():
        # Types that differ only in their shapes share one lexicon, and so its look-ups.
        lexical = tuple(tuple(file for file in layer if file.is_lexical) for layer in layers)
        if lexical not in lexicons:
            entries = resolve([_lexical(layer) for layer in layers], sources.faults)
            for statements in entries:
                sources.faults += _clashes(statements)
            lexicons[lexical] = Lexicon(entries, strict)
        gates, expected = compiler.compile(
            [[s for file in layer for s in file.statements] for layer in layers]
        )
        dictionaries.append(Dictionary(type, lexicons[lexical], compiler.shapes, gates, expected))
    if sources.faults:
        raise DictionaryError(sources.faults)
    compiler.finish()
    return dictionaries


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
