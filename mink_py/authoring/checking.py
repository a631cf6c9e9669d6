"""Finds every fault in a dictionary set: those that stop it loading, and terms that could never work."""

import re
from collections.abc import Iterator
from pathlib import Path

from mink_py.authoring.examples import SUFFIX as EXAMPLES_SUFFIX
from mink_py.authoring.examples import lists_files, read_examples
from mink_py.authoring.intent_slips import intent_slips
from mink_py.authoring.workspace import Workspace
from mink_py.ccg.category import Category, Functor
from mink_py.errors import Limit, LimitError, MinkError, printable
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Abstraction, Constant, Term, Variable, apply, binders, spine
from mink_py.plugin.dictionary_sets import no_types, read_set
from mink_py.semantics.faults import DictionaryError, Fault, Place
from mink_py.semantics.loader import load_dictionaries, resolve
from mink_py.semantics.reader.sources import SUFFIX, SourceFile, Sources, files_in
from mink_py.semantics.reader.statements import CLASS, DIGITS, RULE, Entry, Inflection, Lexical, Sign, Test
from mink_py.semantics.schemata import VARIABLES, X, semantic_arity

_NAME = re.compile(r"\w+")
_ATOMS = frozenset({"S", "NP", "PP", "CONJ", "PUNCT"})
_PROBE = Constant("_")


def check(workspace: Workspace) -> list[Fault]:
    """By file and line. A set that cannot be read at all raises MinkError."""
    sources, files = read_set(workspace.name, workspace.drafts)
    slips: list[Fault] = []
    try:
        dictionaries = load_dictionaries(sources, files, strict=False)
        if not dictionaries:
            raise no_types(workspace.name)
        slips += _in_lists(workspace)
        if (repertoire := dictionaries[0].repertoire) is not None:
            slips += [fault for fault in intent_slips(repertoire) if workspace.owns(fault.place.file)]
    except DictionaryError:
        pass  # they are in `sources.faults`
    faults = [*sources.faults, *slips, *read_examples(workspace)[1], *_misnamed(workspace)]
    faults += [fault for file in files if workspace.owns(str(file.path)) for fault in _slips(file)]
    verdicts: dict[tuple[int, Category | None, int], str | None] = {}
    for place, key, term, category, given in _terms(sources, files):
        if workspace.owns(place.file):
            query = (id(term), category, given)
            if query not in verdicts:
                verdicts[query] = _flaw(term, category, given)
            if flaw := verdicts[query]:
                faults.append(Fault(place, _term_offset(place), f"{key} {flaw}"))
    return sorted(set(faults))


def _in_lists(workspace: Workspace) -> Iterator[Fault]:
    """The given lists are no file of the set's, so a fault in them is raised."""
    if workspace.lists is not None:
        workspace.dictionaries()
    for path in lists_files(workspace):
        try:
            workspace.with_lists(path).dictionaries()
        except MinkError as error:
            where = re.match(rf"(?:lists|{re.escape(printable(str(path)))})(?::(\d+):\d+)?: ", str(error))
            line = int(where[1] or 1) if where else 1
            yield Fault(Place(str(path), line, ""), 0, str(error)[where.end() if where else 0 :])


def _misnamed(workspace: Workspace) -> Iterator[Fault]:
    """Some editors add .txt to a name, and hide it. Such a file is never read."""
    for path in (path for folder in workspace.folders for path in files_in(folder, ".txt")):
        if Path(path.stem).suffix.lower() in (SUFFIX, EXAMPLES_SUFFIX):
            yield Fault(Place(str(path), 1, ""), 0, f"this file is not read; rename it to {path.stem}")


def _slips(file: SourceFile) -> Iterator[Fault]:
    """What loads, but was surely meant as something else and so never matches."""
    for statement in file.statements:
        if isinstance(statement, Entry | Sign):
            place = statement.place
            for atom in _NAME.findall(statement.category.text if statement.category else ""):
                if atom not in _ATOMS and atom.upper() in _ATOMS:
                    at = max(place.text.find(atom, place.text.find(":")), 0)
                    yield Fault(place, at, f"categories are in capitals; did you mean '{atom.upper()}'?")
            for key in statement.keys:
                if key != DIGITS and key.startswith("$") and key[1:].isalpha():
                    cause = f"no word is spelt '{key}'; for any number in digits, write {DIGITS}"
                    yield Fault(place, max(place.text.find(key), 0), cause)


def _terms(
    sources: Sources, files: list[SourceFile]
) -> Iterator[tuple[Place, str, Term, Category | None, int]]:
    """Each term with its place, its owner's name, its category, and how many placeholders it takes first."""
    dictionaries = sources.dictionaries(files).values()
    for file in dict.fromkeys(
        [*files, *(file for layers in dictionaries for layer in layers for file in layer)]
    ):
        for statement in file.statements:
            if not isinstance(statement, Entry | Sign | Inflection | Test) or statement.term is None:
                continue
            if isinstance(statement, Entry | Sign):
                given = 1 + len(statement.mentions if isinstance(statement, Sign) else ())
                yield statement.place, _owner(statement), statement.term, statement.category, given
            else:
                yield statement.place, "this line", statement.term, None, 0
    # A term and a category that were written apart meet in the entry that inherits them.
    for layers in {tuple(tuple(f for f in layer if f.is_lexical) for layer in each) for each in dictionaries}:
        statements = [
            [s for file in layer for s in file.statements if isinstance(s, Lexical)] for layer in layers
        ]
        for entry in resolve(statements, [])[0]:
            if not (isinstance(entry, Entry) and entry.inheritance and (stated := entry.inheritance.term)):
                continue
            if stated is not entry.inheritance.category:
                owner = stated if stated.category is None else entry
                yield owner.place, _owner(owner), entry.term, entry.category, 1 + len(stated.mentions)


def _owner(statement: Entry | Sign) -> str:
    name = f"'{statement.keys[0]}'"
    return "this rule" if statement.kind == RULE else f"the class {name}" if statement.kind == CLASS else name


def _flaw(template: Term, category: Category | None, given: int) -> str | None:
    try:
        term = reduce(apply(template, *[_PROBE] * given))
    except LimitError:
        limit = f"{Limit.REDUCTION_STEPS:,}"
        return f"has a term that does not reduce within the limit of {limit} steps; is a λ applied to itself?"
    wanted = None if category is None else _arity(category)
    taken = binders(term)
    if wanted is None or taken == wanted:
        return None
    while isinstance(term, Abstraction):
        term = term.body
    # `sleep` may stand for `\s. sleep(s)`, and `\p. p` for `\p s. p(s)`.
    if taken < wanted and (not taken or isinstance(spine(term)[0], Variable)):
        return None
    arguments = "1 argument" if wanted == 1 else f"{wanted or 'no'} arguments"
    advice = "add a variable" if taken < wanted else "drop a variable"
    return f"takes {arguments} by its category, but its term takes {taken}; {advice} or change {category}"


def _arity(category: Category) -> int | None:
    """None where a schema leaves it open."""
    result = category
    while isinstance(result, Functor):
        result = result.result
    return None if result in VARIABLES and result is not X else semantic_arity(category)


def _term_offset(place: Place) -> int:
    head = place.text.split("\n  +")[0]
    colons = [at for at, char in enumerate(head) if char == ":" and head.count('"', 0, at) % 2 == 0]
    start = colons[-1] + 1 if colons else 0
    return start + len(place.text[start:]) - len(place.text[start:].lstrip())
