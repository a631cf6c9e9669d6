# cython: nonecheck=True
"""What a chart holds for one span of words."""

from mink_py.ccg.category import FORWARD, NP, PP, Category, Functor
from mink_py.search.items import Item, is_clause

MOST_ITEMS = 6  # of a span and category
MOST_PARTIAL = 24  # part-filled frames of a span
WIDEST_MARGIN = 120  # by which a phrase may cost more than the best of its span and category


class Name:
    """Some words as a whole: the spellings that they match, and the classes that frames ask for.

    It `marks` if some slot takes it before a phrase, as a preposition.
    """

    __slots__ = ("classes", "marks", "spellings")

    def __init__(self, spellings: tuple[str, ...], classes: frozenset[str], marks: bool) -> None:
        self.marks = marks
        self.spellings = spellings
        self.classes = classes


class Group:
    """A span's phrases of one category, with what that category seeks on either side."""

    __slots__ = ("category", "gap_in", "items", "leftward", "rightward")

    def begin(self, category: Category) -> None:
        self.category = category
        self.items: list[Item] = []
        self.leftward: Category | None = None
        self.rightward: Category | None = None
        self.gap_in: Category | None = None  # the clause that it is, but for an object
        if isinstance(category, Functor):
            functor = category
            if functor.slash != FORWARD:
                self.leftward = functor.argument
                return
            self.rightward = functor.argument
            if is_clause(functor.result) and (functor.argument is NP or functor.argument is PP):
                self.gap_in = functor.result


class Cell:
    """The words `start` to `end`. Nothing in it depends on a later word."""

    __slots__ = ("end", "fillers", "groups", "joints", "marked", "name", "partials", "start")

    def __init__(self, start: int, end: int) -> None:
        self.start, self.end = start, end
        self.groups: list[Group] = []
        self.partials: list[Item] = []  # frames that may take more arguments
        self.name: Name | None = None
        self.marked: tuple[tuple[Cell, Cell], ...] = ()  # each way to split it into a name and the rest
        self.joints: tuple[tuple[Cell, Item, Cell], ...] = ()  # and into fillers, a conjunction and the rest
        self.fillers: dict[object, Item | None] = {}  # what it gives each demand that has been made of it

    def is_empty(self) -> bool:
        return not (self.groups or self.partials or self.marked or self.joints) and self.name is None

    def group(self, category: Category) -> Group | None:
        for group in self.groups:
            if group.category is category:
                return group
        return None

    def keep(self, item: Item) -> None:
        group = self.group(item.category)
        if group is None:
            group = Group.__new__(Group)  # compiled, this is quicker than a call to `__init__`
            group.begin(item.category)
            self.groups.append(group)
        items = group.items
        for at in range(len(items)):
            rival = items[at]
            if rival.is_like(item):
                if item.cost < rival.cost:
                    items[at] = item
                return
        items.append(item)

    def keep_partial(self, item: Item) -> None:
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
        for group in self.groups:
            items = group.items
            if len(items) > 1:
                _sort(items)
                best, worst = items[0], items[-1]
                while len(items) > MOST_ITEMS or worst.cost > best.cost + WIDEST_MARGIN:
                    items.pop()
                    worst = items[-1]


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
