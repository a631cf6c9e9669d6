# cython: nonecheck=True
"""Searches a dictionary's own categories for the derivation that it prefers, whatever the parser made.

This is CKY, a column for each word as it arrives. A phrase begins within `REACH` words of its end, or in
the first `OPENING` words of the utterance, so each word takes a bounded time however many came before it.
"""

from mink_py.ccg.category import CONJ, NP, PUNCT, Category, S
from mink_py.search import costs
from mink_py.search.cells import Cell, Group
from mink_py.search.costs import OTHER_ARC
from mink_py.search.cues import WordCue
from mink_py.search.every_rule import every_step, raised
from mink_py.search.fillers import admits
from mink_py.search.filling import begin, complete, extend
from mink_py.search.items import Conduct, Item, Junction, changed, coordinated, joined, steps_for
from mink_py.search.tables import ChartTables
from mink_py.search.uses import BARE, Use
from mink_py.semantics.lexicon.domain import NO_CLASSES

REACH = 26
OPENING = 14
LONGEST_EXACT = REACH + OPENING  # up to so many words, every span is tried
LONGEST_COMPOSED = 10  # words in a phrase that lacks an argument
LONGEST_CONJUNCTION = 3


class Column:
    """All that ends at one word. It never changes once it is made."""

    __slots__ = ("cells", "conjunctions", "cue", "rows")

    def __init__(self, cue: WordCue) -> None:
        self.cue = cue
        self.cells: dict[int, Cell] = {}  # by first word
        self.conjunctions: list[Item] = []
        self.rows: list[tuple[int, str]] = []  # the beginnings of longer names, each with its first word


class Chart:
    """With `raisings`, those apply, and so do composition and substitution wherever the categories allow."""

    __slots__ = ("columns", "raisings", "tables")

    def __init__(
        self, tables: ChartTables, raisings: dict[Category, list[tuple[str, Category]]] | None = None
    ) -> None:
        self.tables = tables
        self.raisings = raisings
        self.columns: list[Column] = []

    def follow(self, cues: list[WordCue], first: int = 1) -> None:
        """Let these be the last words, from the word `first` on. Columns stay as far as their cues do."""
        kept = first - 1
        for cue in cues:
            if kept >= len(self.columns) or not self._column(kept + 1).cue.is_same(cue):
                break
            kept += 1
        del self.columns[kept:]
        for cue in cues[kept - first + 1 :]:
            self._add(cue)

    def wholes(self) -> list[Item]:
        """The phrases of all of the words that lack nothing, best first."""
        cell = self._column(len(self.columns)).cells.get(1) if self.columns else None
        items: list[Item] = []
        for group in () if cell is None else cell.groups:
            if not group.category.arity and group.category is not CONJ and group.category is not PUNCT:
                items += group.items
        items.sort(key=_cost_as_whole)
        return items

    def _column(self, word: int) -> Column:
        return self.columns[word - 1]

    def _add(self, cue: WordCue) -> None:
        column = Column(cue)
        self.columns.append(column)
        end = len(self.columns)
        named = self._names(column, end)
        shorter: list[Cell] = []  # the longest first
        start, spare = end, Cell(0, end)
        while start:
            cell = named.get(start, spare)
            cell.start = start
            self._fill(cell, column, shorter)
            if not cell.is_empty():
                column.cells[start] = cell
                shorter.insert(0, cell)
                if cell is spare:
                    spare = Cell(0, end)
            start = start - 1 if end - start + 1 < REACH else min(start - 1, OPENING)

    def _names(self, column: Column, end: int) -> dict[int, Cell]:
        """The cells of the word itself, and of each name of several words that it ends."""
        cue, tables, domain = column.cue, self.tables, self.tables.domain
        lexeme = cue.lexeme
        cell = Cell(end, end)
        cell.name = lexeme.name
        named, classes = {end: cell}, NO_CLASSES if cell.name is None else cell.name.classes
        for item in lexeme.items:
            if not (cue.barred and item in cue.barred) and not _wants_subject_first(item, end):
                cell.keep(item.placed(end, end, end, classes))
        if cue.other is not None:
            cell.keep(cue.other.placed(end, end, end, NO_CLASSES))
        for item in lexeme.heads:
            if not _wants_subject_first(item, end):
                begin(cell, item.placed(end, end, end, classes))
        if lexeme.word.key in domain.openings:
            column.rows.append((end, lexeme.word.key))
        for start, before in self._column(end - 1).rows if end > 1 else ():
            rows = tuple([f"{before} {spelling}" for spelling in lexeme.word.spellings])
            if rows[0] in domain.openings:
                column.rows.append((start, rows[0]))
            named[start] = cell = Cell(start, end)
            cell.name = tables.name(rows[:1], rows)
            classes = NO_CLASSES if cell.name is None else cell.name.classes
            for row in rows:
                if row in domain.frames:
                    for item in tables.heads(row, self._column(start).cue.lexeme, lexeme):
                        begin(cell, item.placed(start, end, end if item.category is NP else start, classes))
        return named

    def _fill(self, cell: Cell, column: Column, shorter: list[Cell]) -> None:
        for after in shorter:
            before = self._column(after.start - 1).cells.get(cell.start)
            if before is not None:
                if before.partials:
                    extend(cell, before, after, column.cells)
                if before.name is not None and before.name.marks:
                    cell.marked += ((before, after),)
        if cell.partials:
            complete(cell, column.cue.awaiting)
        for after in shorter:
            previous = self._column(after.start - 1)
            before = previous.cells.get(cell.start)
            if before is not None:
                self._combine(cell, before, after)
            for conjunction in previous.conjunctions:
                before = self._column(conjunction.start - 1).cells.get(cell.start)
                if before is not None:
                    self._coordinate(cell, before, conjunction, after)
        if cell.groups:
            self._change(cell, column.cue)
            cell.prune()
            group = cell.group(CONJ)
            if group is not None and cell.start > 1 and cell.end - cell.start < LONGEST_CONJUNCTION:
                column.conjunctions.append(group.items[0])

    def _combine(self, cell: Cell, before: Cell, after: Cell) -> None:
        composes = cell.end - cell.start < LONGEST_COMPOSED
        for rights in after.groups:
            for lefts in before.groups:
                if self.raisings is not None:
                    steps = every_step(lefts.category, rights.category)
                elif _may_join(lefts, rights, composes):
                    steps = steps_for(lefts.category, rights.category, composes)
                else:
                    continue
                for step in steps:
                    self._join(cell, step, before, lefts, rights)

    def _join(self, cell: Cell, step: Junction, before: Cell, lefts: Group, rights: Group) -> None:
        is_far = _is_far(cell)
        for right in rights.items:
            restricts = len(right.subject) > 0 and step.is_backward and step.takes_subject
            for left in lefts.items:
                if restricts and not admits(right.subject, left, before.name):
                    continue
                item = joined(step, left, right)
                # A verb that restricts its subject must meet it.
                if item is None or not (item.subject or restricts or not (left.subject or right.subject)):
                    continue
                item.cost += self._dissent(item.dependent, item.head)
                if is_far and step.is_backward and item.head == left.head:
                    item.cost += costs.DISTANT_HEAD
                    item.strained = True
                cell.keep(item)

    def _coordinate(self, cell: Cell, before: Cell, conjunction: Item, after: Cell) -> None:
        if before.fillers and (after.marked or after.name is not None):
            cell.joints += ((before, conjunction, after),)
        for rights in after.groups:
            lefts = before.group(rights.category)
            if lefts is None or lefts.category is CONJ or lefts.category is PUNCT:
                continue
            for left in lefts.items:
                for right in rights.items:
                    item = coordinated(left, conjunction, right, _is_far(cell))
                    if item is not None:
                        item.cost += self._dissent(right.head, left.head)
                        item.cost += self._dissent(conjunction.head, right.head)
                        cell.keep(item)

    def _dissent(self, dependent: int, head: int) -> int:
        """The cost of an arc, if the parser has not made it."""
        if head < dependent:
            return 0 if self._column(dependent).cue.head == head else OTHER_ARC
        return 0 if dependent in self._column(head).cue.dependents else OTHER_ARC

    def _change(self, cell: Cell, cue: WordCue) -> None:
        made: list[Item] = []
        changes, compound = self.tables.changes, self.tables.compound
        for group in cell.groups:
            usual = changes.get(group.category) if cell.start > 1 else None
            if usual is None and group.category is not NP and not cue.changes and self.raisings is None:
                continue
            for item in group.items:
                if self.raisings is not None:
                    made += [raised(item, *each) for each in self.raisings.get(item.category, ())]
                if item.subject:
                    continue
                for forms, conduct in usual or ():
                    if item.form & forms:
                        made.append(changed(item, conduct))
                if (
                    group.category is NP
                    and compound is not None
                    and len(item.parts) == 1
                    and cell.end > cell.start
                ):
                    made.append(changed(item, compound))
                for start, source, category, role, deprel in cue.changes:
                    if start == cell.start and source is group.category:
                        use = Use("", category, role, deprel, cost=costs.PARSERS_MODIFIER)
                        made.append(changed(item, Conduct(use)))
        for item in made:
            cell.keep(item)


def _may_join(left: Group, right: Group, composes: bool) -> bool:
    """A quick test, which most pairs fail, of whether `steps_for` could have anything."""
    if left.rightward is right.category or right.leftward is left.category:
        return True
    if composes and right.gap_in is not None and (left.rightward is right.gap_in or left.category is NP):
        return True
    if composes and left.gap_in is not None and right.leftward is left.gap_in:
        return True
    return left.category is PUNCT or right.category is PUNCT


def _wants_subject_first(item: Item, word: int) -> bool:
    """Is it a bare verb that needs a subject, with no word before it?"""
    return word == 1 and item.form == BARE and not item.lacks_subject


def _is_far(cell: Cell) -> bool:
    """Has it spans inside it that were not tried?"""
    return cell.end > REACH + OPENING and cell.end - cell.start >= REACH


def _cost_as_whole(item: Item) -> int:
    return item.cost + (0 if item.category is S else costs.FRAGMENT)
