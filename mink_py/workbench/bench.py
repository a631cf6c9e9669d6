"""The dictionary set that the server has open, loaded again whenever its files or their drafts change."""

import threading
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from mink_py.authoring.examples import SUFFIX, lists_files
from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError
from mink_py.parsing.parser import Parser
from mink_py.pipeline import Pipeline
from mink_py.plugin.dictionary_sets import Name, own_folder
from mink_py.plugin.engines import ARC_EAGER, PluginEngine
from mink_py.semantics.fallback.model_file import SHIPPED, read_classifier
from mink_py.semantics.reader import sources
from mink_py.semantics.reader.sources import files_in
from mink_py.streaming.judge import Judge
from mink_py.workbench.answers import Refusal

# The saved set, a page's drafts, and room for a second page.
KEPT_LOADED = 4
WATCHED = (sources.SUFFIX, SUFFIX, ".json")

Drafts = Mapping[Path, str]


class Bench:
    """Takes the options of `mink_py.load`, but opens a set that has faults too."""

    def __init__(
        self,
        *,
        dictionary: Name,
        model: Path | None,
        engine: str,
        strict: bool,
        fallback: bool | Path,
        lists: Path | None = None,
    ) -> None:
        self.dictionary = dictionary
        self.strict = strict
        self._engine, self._model, self._lists = engine, model, lists
        self._parser_model = model if engine == ARC_EAGER else None
        self._parser = Parser.load(self._parser_model)
        self._fallback = read_classifier(SHIPPED if fallback is True else fallback) if fallback else None
        self._loading = threading.Lock()
        self._open = lru_cache(KEPT_LOADED)(self._open_afresh)
        self._load = lru_cache(KEPT_LOADED)(self._load_afresh)
        self._with_names = lru_cache(KEPT_LOADED)(_with_examples_names)

    def workspace(self, drafts: Drafts | None = None) -> Workspace:
        state: tuple[Any, ...] = (self.dictionary, frozenset((drafts or {}).items()), self._stamps())
        with self._loading:
            return self._open(*state)

    def trial(self, drafts: Drafts | None = None) -> Workspace:
        """What an author tries out knows the examples' names, unless other lists were given."""
        workspace = self.workspace(drafts)
        with self._loading:
            return workspace if self._lists else self._with_names(workspace)

    def pipeline(self, workspace: Workspace | None = None, *, strict: bool | None = None) -> Pipeline:
        workspace = workspace or self.workspace()
        with self._loading:
            loaded = self._load(workspace, self.strict if strict is None else strict)
        if isinstance(loaded, str):
            raise Refusal(503, loaded)
        return loaded

    def _stamps(self) -> tuple[object, ...]:
        folder, stamps = own_folder(self.dictionary), []
        own = [path for suffix in WATCHED for path in files_in(folder, suffix)] if folder else []
        for path in [*own, *filter(None, [self._lists])]:
            with suppress(OSError):  # an editor is replacing it
                status = path.stat()
                stamps.append((path, status.st_ino, status.st_ctime_ns, status.st_mtime_ns, status.st_size))
        return tuple(stamps)

    def _open_afresh(self, dictionary: Name, drafts: frozenset[tuple[Path, str]], _: object) -> Workspace:
        return Workspace(dictionary, drafts=dict(drafts), model=self._parser_model, lists=self._lists)

    def _load_afresh(self, workspace: Workspace, strict: bool) -> Pipeline | str:
        """Or why it does not load, which is as well worth remembering."""
        try:
            dictionaries = workspace.dictionaries(strict)
        except MinkError as error:
            return str(error)
        engine = None if self._engine == ARC_EAGER else PluginEngine(self._engine, self._model, dictionaries)
        return Pipeline(self._parser, Judge(self._parser, dictionaries, engine, self._fallback, strict), {})


def _with_examples_names(workspace: Workspace) -> Workspace:
    with suppress(MinkError):  # the faults tell of an examples file that cannot be read
        return workspace.with_lists(next(iter(lists_files(workspace)), None))
    return workspace
