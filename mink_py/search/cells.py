# cython: nonecheck=True
"""What a chart holds for one span of words.

Groups and their items are chained, as a list for each would take most of the time of a search.
"""

from typing import TYPE_CHECKING

from mink_py.ccg.category import Category
from mink_py.search.costs import OPENING, REACH
from mink_py.search.items import Item
from mink_py.search.joining import valence_of

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython

MOST_ITEMS = 6  # of a span and category
MOST_PARTIAL = 24  # part-filled frames of a span
WIDEST_MARGIN = 120  # by which a phrase may cost more than the best of its span and category
_NO_PARTIALS: list[Item] = []


class Name:
    """Some words as a whole: the spellings that they match, and the classes that frames ask for.

    It `marks` if some slot takes it before a phrase, as a preposition.
    """

    __slots__ = ("classes", "marks", "spellings")

    def __init__(self, spellings: tuple[str, ...], classes: frozenset[str], marks: bool) -> None:
        self.marks = marks
        self.spellings = spellings
        self.classes = classes


@cython.freelist(1024)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Group:
    """A span's phrases of one category, from the `first`."""

    __slots__ = ("category", "first", "next", "valence")

    def begin(self, item: Item) -> None:
        self.category, self.valence = item.category, valence_of(item.category)
        self.first = item
        self.next: Group | None = None  # in its cell

    def keep(self, item: Item) -> None:
        before: Item | None = None
        rival: Item | None = self.first
        while rival is not None and not rival.is_like(item):
            before, rival = rival, rival.next
        if rival is None or item.cost < rival.cost:
            self._link(before, item, None if rival is None else rival.next)

    def prune(self) -> None:
        """Sort by cost, by insertion, and keep the best."""
        rest, self.first.next = self.first.next, None
        while rest is not None:
            item, rest = rest, rest.next
            before: Item | None = None
            after: Item | None = self.first
            while after is not None and after.cost <= item.cost:
                before, after = after, after.next
            self._link(before, item, after)
        item, count = self.first, 1
        while (
            item.next is not None and count < MOST_ITEMS and item.next.cost <= self.first.cost + WIDEST_MARGIN
        ):
            item, count = item.next, count + 1
        item.next = None

    def _link(self, before: Item | None, item: Item, after: Item | None) -> None:
        item.next = after
        if before is None:
            self.first = item
        else:
            before.next = item


@cython.freelist(1024)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Cell:
    """The words `start` to `end`, with their groups from the `first`. Nothing depends on a later word."""

    __slots__ = (
        "end",
        "fillers",
        "first",
        "joints",
        "marked",
        "name",
        "partials",
        "start",
        "takes_hungry",
        "unmet",
    )

    def begin(self, start: int, end: int) -> None:
        self.start, self.end = start, end
        self.first: Group | None = None
        self.takes_hungry = False  # as the `Valence` of some group does
        self.partials: list[Item] = _NO_PARTIALS  # frames that may take more arguments
        self.name: Name | None = None
        self.marked: tuple[tuple[Cell, Cell], ...] = ()  # each way to split it into a name and the rest
        self.joints: tuple[tuple[Cell, Item, Cell], ...] = ()  # and into fillers, a conjunction and the rest
        self.fillers: dict[object, Item | None] | None = None  # what it gives each demand that has been made
        self.unmet = 0  # or, far more often, the bits of those to which it gives nothing

    def is_empty(self) -> bool:
        return self.first is None and self.name is None and not (self.partials or self.marked or self.joints)

    def items(self) -> list[Item]:
        items: list[Item] = []
        group = self.first
        while group is not None:
            item: Item | None = group.first
            while item is not None:
                items.append(item)
                item = item.next
            group = group.next
        return items

    def best(self, category: Category) -> Item | None:
        """The first of the phrases of this category."""
        group = self.first
        while group is not None:
            if group.category is category:
                return group.first
            group = group.next
        return None

    def keep(self, item: Item) -> None:
        last: Group | None = None
        group = self.first
        while group is not None:
            if group.category is item.category:
                group.keep(item)
                return
            last, group = group, group.next
        group = Group.__new__(Group)  # compiled, this is quicker than a call to `__init__`
        group.begin(item)
        self.takes_hungry = self.takes_hungry or group.valence.takes_hungry
        if last is None:
            self.first = group
        else:
            last.next = group

    def keep_partial(self, item: Item) -> None:
        if not self.partials:
            self.partials = []
        partials = self.partials
        for at in range(len(partials)):
            rival = partials[at]
            if rival.option is item.option and rival.filled == item.filled and rival.scope == item.scope:
                if item.cost < rival.cost:
                    partials[at] = item
                return
        partials.append(item)

    def prune_partials(self) -> None:
        _sort(self.partials)
        del self.partials[MOST_PARTIAL:]

    def prune(self) -> None:
        group = self.first
        while group is not None:
            if group.first.next is not None:
                group.prune()
            group = group.next


def empty_cell(start: int, end: int) -> Cell:
    cell = Cell.__new__(Cell)
    cell.begin(start, end)
    return cell


class Cells:
    """The cells that end at one word. Those that are out of the chart's reach take no room."""

    __slots__ = ("_cells", "_skipped")

    def __init__(self, end: int) -> None:
        self._skipped = max(end - REACH - OPENING, 0)
        self._cells: list[Cell | None] = [None] * (end - self._skipped + 1)

    def get(self, start: int) -> Cell | None:
        at = start if start <= OPENING else start - self._skipped
        return None if at >= len(self._cells) or at <= OPENING < start else self._cells[at]

    def add(self, cell: Cell) -> None:
        self._cells[cell.start if cell.start <= OPENING else cell.start - self._skipped] = cell


def _sort(items: list[Item]) -> None:
    """By cost. For so few, insertion is quicker than a call to a key for each."""
    for end in range(1, len(items)):
        item, at = items[end], end
        while at:
            before = items[at - 1]
            if before.cost <= item.cost:
                break
            items[at] = before
            at -= 1
        items[at] = item
