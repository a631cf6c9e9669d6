"""The engine as Mink sees it: silent while the words come, with a tree of its own at the end."""

from mink_py.hooks import Hearing
from mink_py.plugin.api import Tree
from mink_py_careful.parser import CarefulParser


class CarefulEngine(Hearing):
    """It keeps nothing between words, so it is its own hearing, which threads may share."""

    def __init__(self, parser: CarefulParser) -> None:
        self._parser = parser

    def start(self) -> "CarefulEngine":
        """Begin an utterance."""
        return self

    def feed(self, form: str) -> None:
        """Do nothing: the default parser speaks until the utterance ends."""

    def revoke(self, n: int) -> None:
        """Do nothing, as no word was kept."""

    def finish(self, tree: Tree) -> Tree:
        """Tag and parse the words of the default parser's tree afresh."""
        return self._parser.parse(tree.forms).tree
