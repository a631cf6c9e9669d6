# cython: nonecheck=True
"""Makes a chart's column: every phrase that ends at one word, from the word and the columns before it."""

from mink_py.ccg.category import CONJ, NP, PUNCT, Category
from mink_py.search import costs
from mink_py.search.cells import Cell, Cells, Group, empty_cell
from mink_py.search.costs import DISTANT_HEAD, OPENING, OTHER_ARC, REACH
from mink_py.search.cues import WordCue
from mink_py.search.every_rule import every_step, raised
from mink_py.search.fillers import admits
from mink_py.search.filling import begin, complete, extend
from mink_py.search.items import Conduct, Item
from mink_py.search.joining import Junction, changed, coordinated, joined
from mink_py.search.tables import ChartTables
from mink_py.search.uses import BARE, PRENOMINAL, Use
from mink_py.semantics.lexicon.domain import NO_CLASSES

LONGEST_COMPOSED = 10  # words in a phrase that lacks an argument
LONGEST_CONJUNCTION = 3


class Column:
    """All that ends at one word. It never changes once it is made.

    It `awaits_phrase` if a frame or a preposition here may take one, and `wants_noun` if nothing here can
    go on but with a noun phrase, as after "the".
    """

    __slots__ = ("awaits_phrase", "cells", "conjunctions", "cue", "previous", "rows", "wants_noun")

    def __init__(self, cue: WordCue, previous: "Column | None", end: int) -> None:
        self.cue, self.previous = cue, previous
        self.cells = Cells(end)
        self.conjunctions: list[Item] = []
        self.rows: list[tuple[int, str]] = []  # the beginnings of longer names, each with its first word
        self.awaits_phrase, self.wants_noun = False, True

    def add(self, cell: Cell) -> None:
        self.cells.add(cell)
        if cell.partials or (cell.name is not None and cell.name.marks):
            self.awaits_phrase, self.wants_noun = True, False
        elif cell.first is not None and (
            cell.first.category is not PRENOMINAL or cell.first.next is not None
        ):
            self.wants_noun = False


class ColumnMaker:
    """It reads its chart's `columns`, of which the one to be completed is the last."""

    __slots__ = ("changes", "columns", "raisings", "tables")

    def __init__(
        self,
        tables: ChartTables,
        columns: list[Column],
        raisings: dict[Category, list[tuple[str, Category]]] | None,
    ) -> None:
        self.tables, self.columns, self.raisings = tables, columns, raisings
        self.changes = tables.changes

    def complete(self, column: Column, end: int) -> None:
        named = self._names(column, end)
        shorter: list[Cell] = []  # the longest first
        start, spare = end, empty_cell(0, end)
        while start:
            cell = named.get(start, spare)
            cell.start = start
            self._fill(cell, column, shorter)
            if not cell.is_empty():
                column.add(cell)
                shorter.insert(0, cell)
                if cell is spare:
                    spare = empty_cell(0, end)
            start = start - 1 if end - start + 1 < REACH else min(start - 1, OPENING)

    def _column(self, word: int) -> Column:
        return self.columns[word - 1]

    def _names(self, column: Column, end: int) -> dict[int, Cell]:
        """The cells of the word itself, and of each name of several words that it ends."""
        cue, previous = column.cue, column.previous
        lexeme = cue.lexeme
        cell = empty_cell(end, end)
        cell.name = lexeme.name
        named, classes = {end: cell}, NO_CLASSES if cell.name is None else cell.name.classes
        wants_noun = previous is not None and previous.wants_noun and self.raisings is None
        for item in lexeme.in_noun_phrase if wants_noun else lexeme.items:
            if not (cue.barred and item in cue.barred) and not _wants_subject_first(item, end):
                cell.keep(item.placed(end, end, end, classes))
        if cue.other is not None:
            cell.keep(cue.other.placed(end, end, end, NO_CLASSES))
        for item in lexeme.heads:
            if not _wants_subject_first(item, end):
                begin(cell, item.placed(end, end, end, classes))
        if lexeme.opens_name:
            column.rows.append((end, lexeme.word.key))
        if previous is not None:
            for start, before in previous.rows:
                named[start] = self._longer_name(column, start, before, end)
        return named

    def _longer_name(self, column: Column, start: int, before: str, end: int) -> Cell:
        tables, lexeme = self.tables, column.cue.lexeme
        rows = tuple([f"{before} {spelling}" for spelling in lexeme.word.spellings])
        if rows[0] in tables.domain.openings:
            column.rows.append((start, rows[0]))
        cell = empty_cell(start, end)
        cell.name = tables.name(rows[:1], rows)
        classes = NO_CLASSES if cell.name is None else cell.name.classes
        for row in rows:
            if row in tables.domain.frames:
                for item in tables.heads(row, self._column(start).cue.lexeme, lexeme):
                    begin(cell, item.placed(start, end, end if item.category is NP else start, classes))
        return cell

    def _fill(self, cell: Cell, column: Column, shorter: list[Cell]) -> None:
        for after in shorter:
            previous = self._column(after.start - 1)
            before = previous.cells.get(cell.start) if previous.awaits_phrase else None
            if before is not None:
                if before.partials:
                    extend(cell, before, after, column.cells)
                if before.name is not None and before.name.marks:
                    cell.marked += ((before, after),)
        if cell.partials:
            complete(cell, column.cue.awaiting)
        is_whole = cell.start == 1 and column.cue.awaiting  # no column is built on one that awaits
        for after in shorter:
            previous = self._column(after.start - 1)
            before = previous.cells.get(cell.start)
            if before is not None:
                self._combine(cell, before, after, is_whole)
            for conjunction in previous.conjunctions:
                before = self._column(conjunction.start - 1).cells.get(cell.start)
                if before is not None:
                    self._coordinate(cell, before, conjunction, after)
        if cell.first is not None:
            self._change(cell, column.cue)
            cell.prune()
            joiner = (
                cell.best(CONJ) if cell.start > 1 and cell.end - cell.start < LONGEST_CONJUNCTION else None
            )
            if joiner is not None:
                column.conjunctions.append(joiner)

    def _combine(self, cell: Cell, before: Cell, after: Cell, is_whole: bool) -> None:
        """If the cell `is_whole`, a phrase of it that lacks anything is of no use."""
        composes = not is_whole and cell.end - cell.start < LONGEST_COMPOSED
        if before.first is None or after.first is None:
            return
        takes_hungry = self.raisings is not None or before.takes_hungry
        rights: Group | None = after.first
        while rights is not None:
            lefts = before.first if takes_hungry or not rights.valence.is_hungry else None
            while lefts is not None:
                if self.raisings is not None:
                    for step in every_step(lefts.category, rights.category):
                        self._join(cell, step, before, lefts, rights)
                elif not lefts.valence.barren & rights.valence.bit:
                    for step in lefts.valence.steps_before(rights.valence, composes):
                        if not (is_whole and step.category.arity):
                            self._join(cell, step, before, lefts, rights)
                lefts = lefts.next
            rights = rights.next

    def _join(self, cell: Cell, step: Junction, before: Cell, lefts: Group, rights: Group) -> None:
        right: Item | None = rights.first
        while right is not None:
            restricts = len(right.subject) > 0 and step.is_backward and step.takes_subject
            left: Item | None = lefts.first
            while left is not None:
                if not restricts or admits(right.subject, left, before.name):
                    self._join_pair(cell, step, left, right, restricts)
                left = left.next
            right = right.next

    def _join_pair(self, cell: Cell, step: Junction, left: Item, right: Item, restricts: bool) -> None:
        item = joined(step, left, right)
        # A verb that restricts its subject must meet it.
        if item is None or not (item.subject or restricts or not (left.subject or right.subject)):
            return
        item.cost += self._dissent(item.dependent, item.head)
        if step.is_backward and item.head == left.head and _is_far(cell):
            item.cost += DISTANT_HEAD
            item.strained = True
        cell.keep(item)

    def _coordinate(self, cell: Cell, before: Cell, conjunction: Item, after: Cell) -> None:
        if before.fillers and (after.marked or after.name is not None):
            cell.joints += ((before, conjunction, after),)
        rights = after.first
        while rights is not None:
            left = (
                None if rights.category is CONJ or rights.category is PUNCT else before.best(rights.category)
            )
            while left is not None:
                right: Item | None = rights.first
                while right is not None:
                    item = coordinated(left, conjunction, right, _is_far(cell))
                    if item is not None:
                        item.cost += self._dissent(right.head, left.head)
                        item.cost += self._dissent(conjunction.head, right.head)
                        cell.keep(item)
                    right = right.next
                left = left.next
            rights = rights.next

    def _dissent(self, dependent: int, head: int) -> int:
        """The cost of an arc, if the parser has not made it."""
        if head < dependent:
            return 0 if self._column(dependent).cue.head == head else OTHER_ARC
        for word in self._column(head).cue.dependents:  # compiled, this is quicker than `in`
            if word == dependent:
                return 0
        return OTHER_ARC

    def _change(self, cell: Cell, cue: WordCue) -> None:
        made: list[Item] = []
        group = cell.first
        while group is not None:
            usual = self.changes.get(group.category) if cell.start > 1 else None
            if usual is not None or group.category is NP or cue.changes or self.raisings is not None:
                item: Item | None = group.first
                while item is not None:
                    self._add_changes(item, usual or (), cue, made)
                    item = item.next
            group = group.next
        for each in made:
            cell.keep(each)

    def _add_changes(
        self, item: Item, usual: tuple[tuple[int, Conduct], ...], cue: WordCue, made: list[Item]
    ) -> None:
        if self.raisings is not None:
            made += [raised(item, *each) for each in self.raisings.get(item.category, ())]
        if item.subject:
            return
        for forms, conduct in usual:
            if item.form & forms:
                made.append(changed(item, conduct))
        is_name = item.first is not None and item.last is None and item.end > item.start
        if item.category is NP and is_name and self.tables.compound is not None:
            made.append(changed(item, self.tables.compound))
        for start, source, category, role, deprel in cue.changes:
            if start == item.start and source is item.category:
                made.append(
                    changed(item, Conduct(Use("", category, role, deprel, cost=costs.PARSERS_MODIFIER)))
                )


def _wants_subject_first(item: Item, word: int) -> bool:
    """Is it a bare verb that needs a subject, with no word before it?"""
    return word == 1 and item.form == BARE and not item.lacks_subject


def _is_far(cell: Cell) -> bool:
    """Has it spans inside it that were not tried?"""
    return cell.end > REACH + OPENING and cell.end - cell.start >= REACH
