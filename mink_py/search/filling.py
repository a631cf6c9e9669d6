"""Fills frames in a chart: a head takes the phrases on its right as its arguments, in any order."""

from collections.abc import Callable, Iterator, Sequence

from mink_py.ccg.category import CONJ, NP, PP, VP, Category, backward, forward
from mink_py.search import costs
from mink_py.search.items import FRAMED, MARKED, QUOTED, Item, complement_relation, coordinated
from mink_py.search.options import WordOptions
from mink_py.semantics.lexicon.domain import NO_CLASSES, Domain
from mink_py.semantics.lexicon.frames import FIXED, Frame, Slot
from mink_py.semantics.lexicon.uses import NOUN, PREDICATE, PRONOUN
from mink_py.semantics.reader.statements import Choice, Filler

# The most part-filled frames that are kept for one span.
MOST_PARTIAL = 24

# Gives the chart's items of a category from one word to another.
Lookup = Callable[[int, int, Category], Sequence[Item]]
# Some words as a whole: the spellings that they match, and their classes.
Name = tuple[tuple[str, ...], frozenset[str]]


class Filling:
    """A part-filled frame is an item whose first part is its head, and whose others are what follows it."""

    def __init__(self, words: Sequence[WordOptions], domain: Domain, lookup: Lookup) -> None:
        self._lookup = lookup
        self._names = _names(words, domain)
        self._partial: dict[int, dict[int, list[Item]]] = {}  # by first word, then last
        self._fillers: dict[tuple[int, int, int], Item | None] = {}
        self._prepositional: dict[tuple[int, int], dict[int, Item]] = {}  # those that are PP, by last word

    def classes(self, start: int, end: int) -> frozenset[str]:
        return self._names[start].get(end, ((), NO_CLASSES))[1]

    def begin(self, head: Item) -> None:
        item = head.over(FRAMED, head.category, (head,))
        item.subject = _frame(item).subject
        item.cost += costs.RESTRICTION * bool(item.subject)
        self._partial.setdefault(head.start, {}).setdefault(head.end, []).append(item)

    def phrases(self, start: int, end: int, awaiting: bool) -> Iterator[Item]:
        """The frames from `start` to `end` that are complete; if `awaiting`, those that may become so."""
        if start not in self._partial:
            return
        for item in self._grow(start, end):
            frame, filled = _frame(item), _mask(item)
            missing = frame.required & ~filled
            if awaiting:
                if not (missing & 1 and frame.slots[0].use == FIXED):
                    item.open = (item.head, frame)
                    yield item
                continue
            if not missing:
                yield item
            if item.category is not NP and item.option is not None and item.option.upos != "AUX":
                yield from _with_gap(item, frame, filled)

    def _grow(self, start: int, end: int) -> list[Item]:
        by_end = self._partial[start]
        best: dict[tuple[object, ...], Item] = {}
        longer = [
            item
            for middle, shorter in by_end.items()
            if middle < end
            for each in shorter
            for item in self._extended(each, end)
        ]
        for item in (*by_end.get(end, ()), *longer):
            key = (item.option, _mask(item))
            if key not in best or item.cost < best[key].cost:
                best[key] = item
        if best:
            by_end[end] = sorted(best.values(), key=lambda item: item.cost)[:MOST_PARTIAL]
        return by_end.get(end, [])

    def _extended(self, item: Item, end: int) -> Iterator[Item]:
        frame, filled, start = _frame(item), _mask(item), item.end + 1
        for at, slot in enumerate(frame.slots):
            if not filled >> at & 1 and (filler := self._filler(slot.fillers, start, end)) is not None:
                cost = costs.FIXED_WORDS if slot.use == FIXED else costs.ARGUMENT
                cost += costs.OUT_OF_ORDER * (filled >> at != 0)
                if filler.category is PP and filler.rule != QUOTED:
                    cost += costs.DISTANCE * min(start - item.head, costs.FARTHEST)
                elif item.slots and slot.use != FIXED:
                    cost += self._awkwardness(item.parts[-1], filler)
                yield _longer(item, filler, at, cost, _relation(item, frame, slot, filler))
        if item.category is not NP and end - start < 2 and frame.slots:  # "go QUICKLY to the door"
            for adverb in self._lookup(start, end, backward(item.category, item.category)):
                if adverb.use.relation in ("advmod", "discourse"):
                    yield _longer(item, adverb, None, costs.COMPOSITION, adverb.use.relation)

    def _awkwardness(self, before: Item, phrase: Item) -> int:
        """Of a phrase with no preposition, after another argument."""
        cost = costs.OBJECT_AFTER_PREPOSITION * (before.rule == MARKED and phrase.category is NP)
        if phrase.form == PRONOUN and before.category is NP and before.form != PRONOUN:
            return costs.SPLIT_COMPOUND
        compounds = self._lookup(before.end, phrase.end, NP)
        could_modify = any(
            item.form == NOUN and item.cost < costs.DEFAULT_RETAGGED["NOUN"] for item in compounds
        )
        is_name = before.form == NOUN and before.start == before.end and before.classes
        return cost + costs.SPLIT_COMPOUND * (could_modify and before.rule != QUOTED and not is_name)

    def _filler(self, fillers: tuple[Filler, ...], start: int, end: int) -> Item | None:
        key = (id(fillers), start, end)
        if key not in self._fillers:
            found = list(self._simple_fillers(fillers, start, end))
            if key[:2] in self._prepositional:
                found += self._joint_fillers(fillers, start, end)
            best = self._fillers[key] = min(found, key=lambda item: item.cost) if found else None
            if best is not None and best.category is PP:
                self._prepositional.setdefault(key[:2], {})[end] = best
        return self._fillers[key]

    def _simple_fillers(self, fillers: tuple[Filler, ...], start: int, end: int) -> Iterator[Item]:
        for rank, (marker, phrase) in enumerate(fillers):
            cost = costs.LATER_FILLER * min(rank, 2)
            if marker is None:
                if (item := self._phrase(phrase, start, end)) is not None:
                    yield _dearer(item, cost)
                continue
            for last, name in self._names[start].items():
                if last < end and _is_named(marker, name) and (item := self._phrase(phrase, last + 1, end)):
                    word = Item(QUOTED, forward(PP, item.category), start, last, start, 0)
                    marked = item.over(MARKED, PP, (word, item), cost + costs.FURTHER_WORD * (last - start))
                    marked.arcs = ((start, item.head, "case" if item.category in (NP, PP) else "mark"),)
                    yield marked

    def _joint_fillers(self, fillers: tuple[Filler, ...], start: int, end: int) -> Iterator[Item]:
        """ "to the hall and to the kitchen" """
        for middle, left in sorted(self._prepositional.get((id(fillers), start), {}).items()):
            for last in (middle + 1, middle + 2) if start < middle < end - 2 else ():
                for conjunction in self._lookup(middle + 1, last, CONJ) if last < end else ():
                    for right in self._simple_fillers(fillers, last + 1, end):
                        if right.category is PP and (item := coordinated(left, conjunction, right)):
                            yield item

    def _phrase(self, choice: Choice, start: int, end: int) -> Item | None:
        found = [item for category in choice.categories for item in self._lookup(start, end, category)]
        if choice.classes:
            predicates = [item for item in self._lookup(start, end, VP) if item.form == PREDICATE]
            for item in (*self._lookup(start, end, NP), *predicates):
                if _is_in(choice, item.classes):
                    found.append(_dearer(item, costs.RESTRICTION))
        name = self._names[start].get(end)
        if name is not None and _is_named(choice, name):
            cost = costs.RESTRICTION if _is_quoted(choice, name) else costs.BARE_MEMBER
            found.append(Item(QUOTED, PP, start, end, end, cost + costs.FURTHER_WORD * (end - start)))
        return min((item for item in found if not item.subject), key=lambda item: item.cost, default=None)

    def admits(self, fillers: tuple[Filler, ...], subject: Item) -> bool:
        name = self._names[subject.start].get(subject.end)
        return any(
            NP in phrase.categories or _is_in(phrase, subject.classes) or (name and _is_quoted(phrase, name))
            for _, phrase in fillers
        )


def _names(words: Sequence[WordOptions], domain: Domain) -> dict[int, dict[int, Name]]:
    """By first and last id: each word, and each row of words that the domain names."""
    names: dict[int, dict[int, Name]] = {}
    for start, word in enumerate(words, 1):
        rows = {start: word.spellings}
        for phrase in sorted(domain.phrases.get(word.key, ())):
            heard = words[start - 1 : start - 1 + len(phrase)]
            if is_heard(phrase, heard):
                said = " ".join(phrase)
                # Fixed words are fixed: "kick the buckets" is no idiom. Classes go by the lemma.
                rows[start + len(phrase) - 1] = (said,) if heard[-1].key == phrase[-1] else ("", said)
        names[start] = {
            end: (
                () if "" in spellings else spellings,
                NO_CLASSES.union(*(domain.classes.get(each, ()) for each in spellings)) & domain.asked,
            )
            for end, spellings in rows.items()
        }
    return names


def is_heard(phrase: tuple[str, ...], heard: Sequence[WordOptions]) -> bool:
    """The last word may be inflected."""
    keys = tuple(word.key for word in heard[:-1])
    return len(heard) == len(phrase) and keys == phrase[:-1] and phrase[-1] in heard[-1].spellings


def _is_quoted(choice: Choice, name: Name) -> bool:
    return any(spelling in choice.words for spelling in name[0])


def _is_in(choice: Choice, classes: frozenset[str]) -> bool:
    return any(reference.name in classes for reference in choice.classes)


def _is_named(choice: Choice, name: Name) -> bool:
    return _is_quoted(choice, name) or _is_in(choice, name[1])


def _frame(item: Item) -> Frame:
    assert item.option is not None and item.option.frame is not None
    return item.option.frame


def _mask(item: Item) -> int:
    return sum(1 << at for at in item.slots if at is not None)


def _dearer(item: Item, cost: int) -> Item:
    copy = item.over(item.rule, item.category, (item,), cost)
    copy.parts, copy.arcs, copy.slots = item.parts, item.arcs, item.slots
    return copy


def _longer(item: Item, part: Item, slot: int | None, cost: int, relation: str) -> Item:
    longer = item.over(FRAMED, item.category, (item, part), cost)
    longer.parts, longer.slots = (*item.parts, part), (*item.slots, slot)
    longer.arcs = (*item.arcs, (part.head, item.head, relation))
    return longer


def _relation(item: Item, frame: Frame, slot: Slot, filler: Item) -> str:
    if slot.use == FIXED:
        return "obj" if frame.is_idiom else "compound:prt"
    if filler.rule == QUOTED:
        return "advmod"
    return complement_relation(
        item.category,
        filler.parts[1].category
        if filler.rule == MARKED and filler.parts[1].category is VP
        else filler.category,
    )


def _with_gap(item: Item, frame: Frame, filled: int) -> Iterator[Item]:
    """The phrase that lacks only an object: "the girl that he MET AT A DANCE"."""
    for at, slot in enumerate(frame.slots):
        if slot.is_object and not filled >> at & 1 and not frame.required & ~filled & ~(1 << at):
            gapped = _dearer(item, costs.ARGUMENT + costs.GAP)
            gapped.category, gapped.slots = forward(item.category, NP), (*item.slots, at)
            gapped.gapped = True
            yield gapped
            return
