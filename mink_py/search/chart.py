# cython: nonecheck=True
"""Searches a dictionary's own categories for the derivation that it prefers, whatever the parser made.

This is CKY, a column for each word as it arrives. A phrase begins within `REACH` words of its end, or in
the first `OPENING` words of the utterance, so each word takes a bounded time however many came before it.
"""

from mink_py.ccg.category import CONJ, PUNCT, Category, S
from mink_py.search.columns import Column, ColumnMaker
from mink_py.search.costs import FRAGMENT, OPENING, REACH
from mink_py.search.cues import WordCue
from mink_py.search.items import Item
from mink_py.search.tables import ChartTables

LONGEST_EXACT = REACH + OPENING  # up to so many words, every span is tried
MOST_SPARED = 6  # columns of one word


class Chart:
    """With `raisings`, those apply, and so do composition and substitution wherever the categories allow.

    `made` has the latest columns of each word. Charts with the same tables and rules may share it.
    """

    __slots__ = ("_maker", "columns", "made", "tables")

    def __init__(
        self,
        tables: ChartTables,
        made: list[list[Column]],
        raisings: dict[Category, list[tuple[str, Category]]] | None = None,
    ) -> None:
        self.tables, self.made = tables, made
        self.columns: list[Column] = []
        self._maker = ColumnMaker(tables, self.columns, raisings)

    def follow(self, cues: list[WordCue], first: int = 1) -> None:
        """Let these be the last words, from the word `first` on. Columns stay as far as their cues do."""
        del self.columns[first - 1 :]
        for cue in cues:
            self._add(cue)

    def wholes(self) -> list[Item]:
        """The phrases of all of the words that lack nothing, best first."""
        last = self._last()
        cell = None if last is None else last.cells.get(1)
        items: list[Item] = []
        for item in () if cell is None else cell.items():
            if not item.category.arity and item.category is not CONJ and item.category is not PUNCT:
                items.append(item)
        items.sort(key=_cost_as_whole)
        return items

    def _last(self) -> Column | None:
        return self.columns[-1] if self.columns else None

    def _add(self, cue: WordCue) -> None:
        end, previous = len(self.columns) + 1, self._last()
        if end > len(self.made):
            self.made.append([])
        made = self.made[end - 1]
        for at in range(len(made)):
            column = made[at]
            if column.previous is previous and column.cue.is_same(cue):
                self.columns.append(column)
                if at:
                    made.insert(0, made.pop(at))
                return
        column = Column(cue, previous, end)
        self.columns.append(column)
        self._maker.complete(column, end)
        made.insert(0, column)
        if len(made) > (MOST_SPARED if end <= LONGEST_EXACT else 2):
            made.pop()


def _cost_as_whole(item: Item) -> int:
    return item.cost + (0 if item.category is S else FRAGMENT)
