"""The dictionary set that the server has open, loaded again whenever its files or their drafts change."""

import threading
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError
from mink_py.parsing.parser import Parser
from mink_py.pipeline import Pipeline
from mink_py.plugin.dictionary_sets import Name, own_folder
from mink_py.plugin.engines import ARC_EAGER, PluginEngine
from mink_py.semantics.fallback.model_file import SHIPPED, read_classifier
from mink_py.semantics.reader.sources import files_in
from mink_py.streaming.judge import Judge
from mink_py.workbench.answers import Refusal

# The saved set, a page's drafts, and room for a second page.
KEPT_LOADED = 4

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

    def workspace(self, drafts: Drafts | None = None) -> Workspace:
        state: tuple[Any, ...] = (self.dictionary, frozenset((drafts or {}).items()), self._stamps())
        with self._loading:
            return self._open(*state)

    def pipeline(self, drafts: Drafts | None = None, *, strict: bool | None = None) -> Pipeline:
        workspace = self.workspace(drafts)
        with self._loading:
            loaded = self._load(workspace, self.strict if strict is None else strict)
        if isinstance(loaded, str):
            raise Refusal(503, loaded)
        return loaded

    def _stamps(self) -> tuple[object, ...]:
        folder, stamps = own_folder(self.dictionary), []
        for path in [] if folder is None else files_in(folder):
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
