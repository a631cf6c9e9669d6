# cython: nonecheck=True
"""The look-up from a span to what it gives a slot. Each answer is worked out once, for all frames."""

from mink_py.ccg.category import NP, PP, VP, forward
from mink_py.search.cells import Cell, Name
from mink_py.search.costs import BARE_MEMBER, FURTHER_WORD, LATER_FILLER, RESTRICTION
from mink_py.search.items import MARKED, Item
from mink_py.search.joining import coordinated
from mink_py.search.uses import PREDICATE
from mink_py.semantics.lexicon.domain import NO_CLASSES
from mink_py.semantics.reader.statements import Choice, Filler

_QUOTED = Item()
_MOST_BITS = 64


class Wish:
    """A `Choice`, as sets."""

    __slots__ = ("categories", "classes", "words")

    def __init__(self, choice: Choice) -> None:
        self.words = frozenset(choice.words)
        self.classes = frozenset([reference.name for reference in choice.classes])
        self.categories = tuple(choice.categories)

    def quotes(self, name: Name) -> bool:
        return len(self.words) > 0 and not self.words.isdisjoint(name.spellings)

    def includes(self, classes: frozenset[str]) -> bool:
        return len(classes) > 0 and not self.classes.isdisjoint(classes)

    def names(self, name: Name) -> bool:
        return self.includes(name.classes) or self.quotes(name)


class Demand:
    """The ways to fill a slot, best first: each a marker, if any, and a phrase. Like slots share one."""

    __slots__ = ("bit", "is_bare", "ways")

    def __init__(self, fillers: tuple[Filler, ...], number: int) -> None:
        self.bit = 1 << number if number < _MOST_BITS else 0  # by which a cell remembers that it is unmet
        self.ways = [(None if marker is None else Wish(marker), Wish(phrase)) for marker, phrase in fillers]
        self.is_bare = None in [filler.marker for filler in fillers]  # some way needs no marker


def filler_of(cell: Cell, demand: Demand) -> Item | None:
    """The cheapest way in which all of the cell's words meet the demand."""
    if cell.unmet & demand.bit or not (demand.is_bare or cell.marked or cell.joints):
        return None
    if cell.fillers is not None:
        known = cell.fillers.get(demand, demand)
        if known is not demand:
            return known  # type: ignore[return-value]
    best = _single(cell, demand)
    for before, conjunction, after in cell.joints:  # "to the hall and to the kitchen"
        left = None if before.fillers is None else before.fillers.get(demand)
        if left is not None and left.category is PP:
            right = _single(after, demand)
            if right is not None and right.category is PP:
                best = _cheaper(best, coordinated(left, conjunction, right, False))
    if best is None and demand.bit:
        cell.unmet |= demand.bit
    elif cell.fillers is None:
        cell.fillers = {demand: best}
    else:
        cell.fillers[demand] = best
    return best


def _single(cell: Cell, demand: Demand) -> Item | None:
    best, rank = None, 0
    for marker, wish in demand.ways:
        if marker is None:
            item = _phrase(cell, wish)
            if item is not None:
                best = _cheaper(best, item.dearer(LATER_FILLER * rank) if rank else item)
        else:
            for before, after in cell.marked:
                if before.name is not None and marker.names(before.name):
                    item = _phrase(after, wish)
                    if item is not None:
                        best = _cheaper(best, _marked(before, item, LATER_FILLER * rank))
        rank = min(rank + 1, 2)
    return best


def _phrase(cell: Cell, wish: Wish) -> Item | None:
    """Each kind of filler is one branch: any phrase of a category, a phrase by its head's class, a name."""
    best = None
    for category in wish.categories:
        item = cell.best(category)
        while item is not None:
            if not item.subject:
                best = _cheaper(best, item)
            item = item.next
    group = cell.first if wish.classes else None
    while group is not None:
        item = group.first if group.category is NP or group.category is VP else None
        while item is not None:
            fits = not item.subject and (group.category is NP or item.form == PREDICATE)
            if fits and wish.includes(item.classes):
                best = _cheaper(best, item.dearer(RESTRICTION))
            item = item.next
        group = group.next
    if cell.name is not None and wish.names(cell.name):
        item = _QUOTED.placed(cell.start, cell.end, cell.end, NO_CLASSES)
        item.cost = RESTRICTION if wish.quotes(cell.name) else BARE_MEMBER
        item.cost += FURTHER_WORD * (cell.end - cell.start)
        best = _cheaper(best, item)
    return best


def _marked(marker: Cell, phrase: Item, cost: int) -> Item:
    word = _QUOTED.placed(marker.start, marker.end, marker.start, NO_CLASSES)
    word.category = forward(PP, phrase.category)
    item = phrase.over(MARKED, PP, word, phrase, cost + FURTHER_WORD * (marker.end - marker.start))
    item.dependent = marker.start
    item.relation = "case" if phrase.category is NP or phrase.category is PP else "mark"
    return item


def _cheaper(best: Item | None, item: Item | None) -> Item | None:
    return item if best is None or (item is not None and item.cost < best.cost) else best


def admits(fillers: tuple[Filler, ...], subject: Item, name: Name | None) -> bool:
    """May the phrase be the subject of a verb that restricts it?"""
    for filler in fillers:
        choice = filler.phrase
        if NP in choice.categories:
            return True
        for reference in choice.classes:
            if reference.name in subject.classes:
                return True
        for spelling in () if name is None else name.spellings:
            if spelling in choice.words:
                return True
    return False
