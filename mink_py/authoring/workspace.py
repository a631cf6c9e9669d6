"""A dictionary set as its author has it open: perhaps with faults, perhaps with unsaved drafts."""

import json
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

from mink_py.ccg.derivation import Node
from mink_py.ccg.rules import TYPE_CHANGE
from mink_py.errors import Limit, LimitError, MinkError
from mink_py.files.decoding import read_text
from mink_py.parsing.parser import Parser, shipped_parser
from mink_py.parsing.speech.mending import tree_of_kept_words
from mink_py.parsing.tokenizer import tokenize
from mink_py.pipeline import Pipeline
from mink_py.plugin import registry
from mink_py.plugin.dictionary_sets import Name, open_set, own_folder, read_set
from mink_py.semantics.conversion import is_silent
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.intents.lists import GivenLists, Lists
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict
from mink_py.streaming.judge import Judge


class Workspace:
    """`drafts` stand in for the saved text of some files. Nothing is read until it is needed."""

    def __init__(
        self,
        dictionary: Name,
        *,
        drafts: Mapping[Path, str] | None = None,
        model: Path | None = None,
        lists: GivenLists | None = None,
    ) -> None:
        self.name = dictionary
        self.drafts = {path.resolve(): text for path, text in (drafts or {}).items()}
        self._model, self._lists = model, lists
        self._dictionaries: dict[bool, list[Dictionary]] = {}
        self._with_lists: dict[Path, Workspace] = {}

    @cached_property
    def folders(self) -> list[Path]:
        """Where its own files are. Plugins may add to an installed set from several folders."""
        folder = own_folder(self.name)
        if folder is not None:
            return [folder]
        return sorted({path.parent for path in registry.dictionary_files(str(self.name))})

    def owns(self, file: str) -> bool:
        return any(Path(file).is_relative_to(folder) for folder in self.folders)

    def dictionaries(self, strict: bool = False) -> list[Dictionary]:
        """Raises DictionaryError if the set has faults."""
        if strict not in self._dictionaries:
            self._dictionaries[strict] = open_set(
                self.name, strict=strict, drafts=self.drafts, lists=self.lists
            )
        return self._dictionaries[strict]

    @cached_property
    def lists(self) -> Lists | None:
        given = self._lists
        if not isinstance(given, Path) or given.resolve() not in self.drafts:
            return None if given is None else Lists(given)
        try:
            return Lists(dict(json.loads(self.drafts[given.resolve()])))
        except json.JSONDecodeError as error:
            raise MinkError(f"{given}:{error.lineno}:{error.colno}: this is not JSON: {error.msg}") from None
        except (TypeError, ValueError, RecursionError):
            raise MinkError(f"{given}: this must be an object from a class to a list of names") from None

    def with_lists(self, path: Path | None) -> "Workspace":
        """The set with the names of one more file."""
        if path is None:
            return self
        if path not in self._with_lists:
            lists: GivenLists = path
            if self.lists is not None:
                alone = Workspace(self.name, drafts=self.drafts, lists=path)
                alone.dictionaries()  # so that a fault names its file
                lists = named = alone.lists.plain() if alone.lists else {}
                for name, items in self.lists.plain().items():
                    named[name] = named.get(name, []) + [e for e in items if e not in named.get(name, ())]
            self._with_lists[path] = Workspace(self.name, drafts=self.drafts, model=self._model, lists=lists)
        return self._with_lists[path]

    def supposing(self, entry: str | None) -> "Workspace":
        """The set as it would be with one more entry in each of its dictionaries."""
        if entry is None:
            return self
        drafts = dict(self.drafts)
        for file in read_set(self.name, self.drafts)[1]:
            if file.type is not None:
                path = file.path.resolve()
                drafts[path] = f"{drafts[path] if path in drafts else read_text(path)}\n{entry}\n"
        return Workspace(self.name, drafts=drafts, model=self._model, lists=self._lists)

    @cached_property
    def _parser(self) -> Parser:
        return shipped_parser() if self._model is None else Parser.load(self._model)

    def parse(self, text: str | Sequence[str]) -> Utterance:
        """The parser's analysis of a text, or of its words."""
        return Utterance(tree_of_kept_words(self._parser, _words_of(text)))

    def judge(self, text: str | Sequence[str], *, strict: bool = False) -> Verdict:
        return Judge(self._parser, self.dictionaries(strict), None).verdict_on_words(_words_of(text))

    def pipeline(self, strict: bool = False) -> Pipeline:
        return Pipeline(self._parser, Judge(self._parser, self.dictionaries(strict), None, None, strict), {})


def _words_of(text: str | Sequence[str]) -> Sequence[str]:
    if len(text) > Limit.LINE_CHARACTERS:
        raise LimitError(f"the text is longer than the limit of {Limit.LINE_CHARACTERS:,} characters")
    return tokenize(text) if isinstance(text, str) else text


def nodes_with_entries(derivation: Node | None) -> list[Node]:
    """The leaves and type changes that conversion looks up, from left to right."""
    nodes, pending = [], [] if derivation is None else [derivation]
    while pending:
        node = pending.pop()
        if not is_silent(node):
            pending += node.children
            if not node.children or node.rule == TYPE_CHANGE:
                nodes.append(node)
    return nodes[::-1]
