"""Runs a plugin's parsing engine, so that whatever it raises names the plugin."""

from collections.abc import Sequence
from pathlib import Path

from mink_py.ccg.completion import completed
from mink_py.errors import MinkError, printable
from mink_py.hooks import Hearing
from mink_py.logic.terms import Term
from mink_py.parsing.tree import Tree
from mink_py.plugin import registry
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.utterance import Utterance

ARC_EAGER = "arc-eager"


class PluginEngine:
    def __init__(self, name: str, model: Path | None, dictionaries: Sequence[Dictionary]) -> None:
        offered = registry.engines()
        if name not in offered:
            known = ", ".join([ARC_EAGER, *sorted(offered)])
            raise MinkError(f"there is no engine '{printable(name)}'; the installed engines are {known}")
        self._plugin, factory = offered[name]
        self._doing = f"in its engine '{name}'"
        self.lost = f"the {name} engine has no analysis of these words, so the {ARC_EAGER} analysis stands"
        with registry.blaming(self._plugin, self._doing):
            self._engine = factory(model, dictionaries)

    def start(self) -> "BlamedHearing":
        with registry.blaming(self._plugin, self._doing):
            return BlamedHearing(self._engine.start(), self._plugin, self._doing)


class BlamedHearing:
    def __init__(self, hearing: Hearing, plugin: str, doing: str) -> None:
        self._hearing = hearing
        self._blame = (plugin, doing)
        self.has_prefixes = getattr(type(hearing), "prefix", Hearing.prefix) is not Hearing.prefix

    def feed(self, form: str) -> None:
        with registry.blaming(*self._blame):
            self._hearing.feed(form)

    def revoke(self, n: int) -> None:
        with registry.blaming(*self._blame):
            self._hearing.revoke(n)

    def prefix(self) -> Term | None:
        with registry.blaming(*self._blame):
            return self._hearing.prefix()

    def finish(self, tree: Tree) -> Utterance | None:
        with registry.blaming(*self._blame):
            found = self._hearing.finish(tree)
            if not isinstance(found, Tree):
                return found
            if len(found) != len(tree):
                raise ValueError("its tree has other words than those that it heard")
            return Utterance(completed(found))
