"""Makes the dictionaries of a set from its files."""

from collections.abc import Sequence

from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.faults import DictionaryError, Fault, Place
from mink_py.semantics.gates import GateCompiler
from mink_py.semantics.lexicon import Lexicon
from mink_py.semantics.sources import Layer, SourceFile, Sources
from mink_py.semantics.statements import RULE, Entry, Inflection


def load_dictionaries(sources: Sources, files: Sequence[SourceFile], *, strict: bool) -> list[Dictionary]:
    """One dictionary for each type, by name. Raises DictionaryError with every fault."""
    compiler = GateCompiler(sources.faults)
    lexicons: dict[tuple[tuple[SourceFile, ...], ...], Lexicon] = {}
    dictionaries = []
    for type, layers in sources.dictionaries(files).items():
        # Types that differ only in their shapes share one lexicon, and so its look-ups.
        lexical = tuple(tuple(file for file in layer if _lexical([file])) for layer in layers)
        if lexical not in lexicons:
            entries = [_lexical(layer) for layer in layers]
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


def _lexical(layer: Layer) -> list[Entry | Inflection]:
    return [entry for file in layer for entry in file.statements if isinstance(entry, Entry | Inflection)]


def _clashes(statements: list[Entry | Inflection]) -> list[Fault]:
    """Conversion is deterministic only if a word has one definition for each category."""
    faults = []
    defined: dict[tuple[object, ...], Place] = {}
    for statement in statements:
        for identity, name in _definitions(statement):
            if (first := defined.setdefault(identity, statement.place)) is not statement.place:
                faults.append(
                    Fault(statement.place, 0, f"{name} is also defined at {first}; keep one of them")
                )
    return faults


def _definitions(statement: Entry | Inflection) -> list[tuple[tuple[object, ...], str]]:
    if isinstance(statement, Inflection):
        return [((tag,), f"the inflection {tag}") for tag in statement.tags]
    kind, category = statement.kind, statement.category
    return [
        ((kind, key, role, category), "this rule" if kind == RULE else f"'{key}' as {category}")
        for key in statement.keys
        for role in statement.roles or ("",)
    ]
