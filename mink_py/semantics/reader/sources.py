"""Finds and reads the files of a dictionary set, following `include` and `extends`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mink_py.errors import Limit, LimitError, MinkError
from mink_py.files.decoding import read_text
from mink_py.semantics.faults import Fault, did_you_mean
from mink_py.semantics.reader.statements import UNCLASSIFIED, Directive, Lexical, Statement
from mink_py.semantics.reader.syntax import read_statements

SUFFIX = ".mink"

# Gives the files of the dictionary set with a name, or raises MinkError.
NamedSets = Callable[[str], Sequence[Path]]


@dataclass(eq=False)
class SourceFile:
    path: Path
    folder: Path  # of its set: it may include nothing outside
    statements: list[Statement]
    directives: dict[str, list[Directive]] = field(default_factory=dict)

    @property
    def type(self) -> str | None:
        return self.directives["type"][0].value if "type" in self.directives else None

    @property
    def is_lexical(self) -> bool:
        return any(isinstance(statement, Lexical) for statement in self.statements)


# A file with all that it includes. A dictionary is its own layer, then one for each that it extends.
Layer = list[SourceFile]


def files_in(folder: Path, suffix: str = SUFFIX) -> list[Path]:
    """The `.mink` files in a folder and below it, less the hidden ones that editors leave."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() == suffix
        and path.is_file()
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


class Sources:
    """Reads each file once and gathers the faults. `drafts` stand in for the saved text of some files."""

    def __init__(self, named_sets: NamedSets, drafts: Mapping[Path, str] | None = None) -> None:
        self.faults: list[Fault] = []
        self._named_sets = named_sets
        self._drafts = {path.resolve(): text for path, text in (drafts or {}).items()}
        self._files: dict[Path, SourceFile] = {}
        self._bytes = 0

    def read(self, path: Path, folder: Path) -> SourceFile:
        resolved = path.resolve()
        if resolved not in self._files:
            statements = read_statements(str(path), self._text(path, resolved), self.faults)
            file = self._files[resolved] = SourceFile(path, folder, statements)
            for statement in statements:
                if isinstance(statement, Directive):
                    file.directives.setdefault(statement.keyword, []).append(statement)
        return self._files[resolved]

    def _text(self, path: Path, resolved: Path) -> str:
        draft = self._drafts.get(resolved)
        try:
            self._bytes += path.stat().st_size if draft is None else len(draft.encode(errors="replace"))
        except OSError as error:
            raise MinkError(f"{path}: cannot be read: {error.strerror}") from None
        if self._bytes > Limit.DICTIONARY_BYTES:
            limit = Limit.DICTIONARY_BYTES // 1_000_000
            raise LimitError(f"{path}: with this file, the dictionary set is over the limit of {limit} MB")
        return read_text(path) if draft is None else draft

    def read_named(self, name: str) -> list[SourceFile]:
        return [self.read(path, path.parent) for path in self._named_sets(name)]

    def dictionaries(self, files: Sequence[SourceFile]) -> dict[str, list[Layer]]:
        """The layers of each type that the files define, and of the other types in the sets they extend."""
        own = self._by_type(files)
        found = {type: self._layers(file, type) for type, file in own.items()}
        for layers in list(found.values()):
            for directive in _directives(layers[0], "extends"):
                if "/" not in directive.value:
                    for type, file in self._extended_set(directive).items():
                        found.setdefault(type, self._layers(file, type))
        return dict(sorted(found.items()))

    def _by_type(self, files: Sequence[SourceFile]) -> dict[str, SourceFile]:
        by_type: dict[str, SourceFile] = {}
        for file in files:
            for position, directive in enumerate(file.directives.get("type", ())):
                if position:
                    self._fault(directive, "a file has one 'type' line; give this type a file of its own")
                elif directive.value == UNCLASSIFIED:
                    self._fault(directive, f"'{UNCLASSIFIED}' is what has no type; choose another name")
                elif (other := by_type.setdefault(directive.value, file)) is not file:
                    self._fault(directive, f"{other.path} is already the dictionary of this type")
        return by_type

    def _layers(self, file: SourceFile, type: str) -> list[Layer]:
        layers = [self._with_includes(file)]
        for layer in layers:
            for directive in _directives(layer, "extends"):
                parent = self._parent(directive, type)
                if parent is not None and all(parent is not other[0] for other in layers):
                    layers.append(self._with_includes(parent))
        return layers

    def _extended_set(self, directive: Directive) -> dict[str, SourceFile]:
        try:
            return self._by_type(self.read_named(directive.value.partition("/")[0]))
        except LimitError:
            raise
        except MinkError as error:
            self._fault(directive, str(error))
            return {}

    def _parent(self, directive: Directive, type: str) -> SourceFile | None:
        """`extends SET` is the set's dictionary of the same type; `extends SET/FILE` is one of its files."""
        name, _, file = directive.value.partition("/")
        by_type = self._extended_set(directive)
        if not by_type:
            return None
        if file:
            holders = [each for each in by_type.values() if _is_file(each.folder / file)]
            return self._beside((holders or list(by_type.values()))[0], file, directive)
        if type not in by_type:
            advice = f"extend one of its files, as in 'extends {name}/words{SUFFIX}'"
            self._fault(directive, f"'{name}' has no dictionary of type '{type}'; {advice}")
        return by_type.get(type)

    def _with_includes(self, top: SourceFile) -> Layer:
        layer, path = [top], [(top, iter(top.directives.get("include", ())))]
        while path:
            directive = next(path[-1][1], None)
            if directive is None:
                path.pop()
            elif (file := self._beside(path[-1][0], directive.value, directive)) is None:
                continue
            elif file in (open_files := [step[0] for step in path]):
                cycle = " → ".join(step.path.name for step in [*open_files[open_files.index(file) :], file])
                self._fault(directive, f"these files include each other: {cycle}; remove one of the lines")
            elif file not in layer:
                layer.append(file)
                path.append((file, iter(file.directives.get("include", ()))))
        return layer

    def _beside(self, file: SourceFile, name: str, directive: Directive) -> SourceFile | None:
        path = file.path.parent / name
        if not name.isprintable() or not path.resolve().is_relative_to(file.folder.resolve()):
            self._fault(directive, f"'{name}' is outside the dictionary's folder; copy the file into it")
        elif path.suffix.lower() != SUFFIX or not (path.resolve() in self._drafts or _is_file(path)):
            known = [other.relative_to(file.folder).as_posix() for other in files_in(file.folder)]
            self._fault(directive, f"there is no {SUFFIX} file '{name}'{did_you_mean(name, known)}")
        else:
            return self.read(path, file.folder)
        return None

    def _fault(self, directive: Directive, cause: str) -> None:
        self.faults.append(Fault(directive.place, directive.offset, cause))


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long for the file system
        return False


def _directives(layer: Layer, keyword: str) -> Iterator[Directive]:
    return (directive for file in layer for directive in file.directives.get(keyword, ()))
