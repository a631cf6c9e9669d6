# cython: nonecheck=True
"""Fills frames: a head takes the phrases on its right as its arguments, in any order.

A part-filled frame is a chain of items. Each has the one before it and one more phrase as its parts.
"""

from mink_py.ccg.category import NP, PP, VP, backward, forward
from mink_py.search.cells import Cell, Cells
from mink_py.search.costs import (
    ARGUMENT,
    COMPOSITION,
    DEFAULT_RETAGGED,
    DISTANCE,
    FARTHEST,
    FIXED_WORDS,
    GAP,
    OBJECT_AFTER_PREPOSITION,
    OUT_OF_ORDER,
    RESTRICTION,
    SPLIT_COMPOUND,
)
from mink_py.search.fillers import Demand, filler_of
from mink_py.search.items import FRAMED, MARKED, NO_SLOT, QUOTED, Item
from mink_py.search.joining import complement_relation, is_clause
from mink_py.search.scope import governed, operator_of
from mink_py.search.uses import NOUN, PRONOUN
from mink_py.semantics.lexicon.frames import FIXED, MENTIONED, Frame

LONGEST_ADVERB = 2  # between a head and its arguments
_VERB = operator_of("", "VERB", "")


class Plan:
    """A `Frame`, as the inner loop reads it. Sets of slots are bits."""

    __slots__ = ("demands", "fixed", "frame", "mentioned", "objects", "required", "subject")

    def __init__(self, frame: Frame, demands: list[Demand], is_verb: bool) -> None:
        self.frame, self.demands, self.required = frame, demands, frame.required
        self.subject = frame.subject
        self.fixed = self.mentioned = self.objects = 0
        for at, slot in enumerate(frame.slots):
            self.fixed |= (slot.use == FIXED) << at
            self.mentioned |= (slot.use == MENTIONED) << at
            self.objects |= (is_verb and slot.is_object) << at


def begin(cell: Cell, head: Item) -> None:
    item = head.wrapped(FRAMED, head.category, 0)
    item.subject = plan_of(item).subject
    if item.subject:
        item.cost += RESTRICTION
    cell.keep_partial(item)


def extend(cell: Cell, before: Cell, after: Cell, column: Cells) -> None:
    """Let each frame in `before` take `after`. `column` has the shorter cells that end where these do."""
    has_adverb = after.end - after.start < LONGEST_ADVERB and _has_adverb(after)
    for item in before.partials:
        plan = plan_of(item)
        for at in range(len(plan.demands)):
            if not item.filled >> at & 1:
                filler = filler_of(after, plan.demands[at])
                if filler is not None:
                    cell.keep_partial(_with_argument(item, plan, at, filler, column))
        if has_adverb and item.category is not NP and plan.demands:
            _take_adverbs(cell, item, after)


def complete(cell: Cell, awaiting: bool) -> None:
    """Make phrases of the frames that lack nothing; if `awaiting`, of those that may yet come to."""
    cell.prune_partials()
    for item in cell.partials:
        plan = plan_of(item)
        missing = plan.required & ~item.filled
        if awaiting:
            if not missing & plan.fixed:
                item.open_frame, item.open_head = plan.frame, item.head
                cell.keep(item)
            continue
        if not missing:
            cell.keep(item)
        for at in range(len(plan.demands)):  # "the girl that he MET AT A DANCE"
            if (plan.objects & ~item.filled) >> at & 1 and not missing & ~(1 << at):
                gapped = item.wrapped(FRAMED, forward(item.category, NP), ARGUMENT + GAP)
                gapped.slot, gapped.gapped = at, True
                cell.keep(gapped)
                break


def plan_of(item: Item) -> Plan:
    return item.conduct.plan


def _with_argument(item: Item, plan: Plan, at: int, filler: Item, column: Cells) -> Item:
    is_fixed = plan.fixed >> at & 1
    cost = FIXED_WORDS if is_fixed else ARGUMENT
    if item.filled >> at:
        cost += OUT_OF_ORDER
    if filler.category is PP and filler.rule is not QUOTED:
        cost += min(DISTANCE * (filler.start - item.head), FARTHEST)
    elif item.last is not None and not is_fixed:
        cost += _awkwardness(item.last, filler, column)
    longer = item.over(FRAMED, item.category, item, filler, cost)
    longer.slot, longer.filled, longer.dependent = at, item.filled | 1 << at, filler.head
    phrase = filler.last if filler.rule is MARKED and filler.last is not None else filler
    longer.scope = governed(_VERB, phrase.scope) if is_clause(phrase.category) else 0
    if is_fixed:
        longer.relation = "obj" if plan.frame.is_idiom else "compound:prt"
    elif filler.rule is QUOTED:
        longer.relation = "advmod"
    else:
        longer.relation = complement_relation(item.category, VP if phrase.category is VP else filler.category)
    return longer


def _has_adverb(cell: Cell) -> bool:
    group = cell.first
    while group is not None:
        item: Item | None = group.first
        while item is not None:
            if item.conduct.is_adverb:
                return True
            item = item.next
        group = group.next
    return False


def _take_adverbs(cell: Cell, item: Item, after: Cell) -> None:
    """ "go QUICKLY to the door" """
    adverb = after.best(backward(item.category, item.category))
    while adverb is not None:
        if adverb.conduct.is_adverb:
            longer = item.over(FRAMED, item.category, item, adverb, COMPOSITION)
            longer.slot, longer.dependent, longer.relation = NO_SLOT, adverb.head, adverb.conduct.relation
            cell.keep_partial(longer)
        adverb = adverb.next


def _awkwardness(before: Item, phrase: Item, column: Cells) -> int:
    """Of a phrase with no preposition, after another argument."""
    if phrase.form == PRONOUN and before.category is NP and before.form != PRONOUN:
        return SPLIT_COMPOUND
    cost = OBJECT_AFTER_PREPOSITION if before.rule is MARKED and phrase.category is NP else 0
    is_name = before.form == NOUN and before.start == before.end and len(before.classes) > 0
    together = column.get(before.end)
    item = None if together is None or is_name or before.rule is QUOTED else together.best(NP)
    while item is not None:
        if item.form == NOUN and item.cost < DEFAULT_RETAGGED["NOUN"]:
            return cost + SPLIT_COMPOUND
        item = item.next
    return cost
