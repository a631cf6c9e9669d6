"""Teaches the tagger to rank each lesson's own slots above other ways to mark its words.

A row of the regression is the difference between the two. The first rivals are slips of the right answer, and
each round adds those that the weights so far like best.
"""

import random
from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np
from scipy.sparse import csr_matrix

from mink_py.search.learned.features import Described, WordTraits
from mink_py.search.learned.tagging import SlotChoice, best_ways, link_features, links_of, span_scores
from mink_py.training.fitting import regress
from mink_py.training.intents.lessons import IntentLesson, LessonCensus

ROUNDS = 2
STRENGTH = 0.5
EPOCHS = 40
MOST_ROWS = 16_000  # that one round adds, unless there are more lessons
MOST_SLIPS = 12
SHARES = (1.0, 1.0, 0.5)  # how freely each of the three columns of `ties` may grow

Marking = tuple[SlotChoice, ...]


def ties(slots: Mapping[str, Sequence[str]]) -> dict[str, list[tuple[int, int, int]]]:
    """Each slot's three columns: its own, that of its name in any intent, and that of all slots."""
    columns: dict[tuple[str, ...], int] = {(): 0}
    return {
        intent: [
            (columns.setdefault((intent, slot), len(columns)), columns.setdefault((slot,), len(columns)), 0)
            for slot in names
        ]
        for intent, names in slots.items()
    }


class _Sheet:
    """A lesson whose pieces are rows of one table, from `first` on; its links are from `links` on."""

    def __init__(self, lesson: IntentLesson, described: Described, slots: Sequence[str], first: int) -> None:
        self.intent, self.described, self.slots, self.first = lesson.intent, described, slots, first
        self.right = tuple(SlotChoice(start, end, slots.index(slot)) for start, end, slot in lesson.spans)
        self.places = {span: at for at, span in enumerate(described.spans)}
        self.stop = first + 3 * len(described.keys) + len(described.spans)
        self.links = 0
        self.rivals = {self.right}

    def pieces(self, marking: Marking) -> Iterator[tuple[int, int]]:
        """Each row that is scored, with the slot that it is scored for."""
        count = len(self.described.keys)
        for at, (start, end, slot) in enumerate(marking):
            rows = [
                *range(start, end),
                count + start,
                2 * count + end - 1,
                3 * count + self.places[start, end],
            ]
            links = links_of(marking, at, len(self.slots))
            links += [0] * (self.slots[slot] in self.described.listed.get((start, end), ()))
            yield from ((self.first + row, slot) for row in rows)
            yield from ((self.links + row, slot) for row in links)

    def is_possible(self, marking: Marking) -> bool:
        ends = [0, *(span.end for span in marking)]
        return all(
            span[:2] in self.places and span.start >= end for span, end in zip(marking, ends, strict=False)
        )

    def slips(self, chance: random.Random) -> list[Marking]:
        right, found = self.right, []
        for at, (start, end, slot) in enumerate(right):
            moved = [(start + one, end + other) for one, other in ((-1, 0), (1, 0), (0, -1), (0, 1))]
            changes = [(), *((SlotChoice(*span, slot),) for span in moved)]
            changes += [(SlotChoice(start, end, chance.randrange(len(self.slots))),) for _ in range(2)]
            found += [(*right[:at], *change, *right[at + 1 :]) for change in changes]
        for at in range(len(self.described.keys)):
            found.append(tuple(sorted([*right, SlotChoice(at, at + 1, chance.randrange(len(self.slots)))])))
        chance.shuffle(found)
        return list(filter(self.is_possible, found))[:MOST_SLIPS]


class SlotTeacher:
    """`slots` are each intent's, and `repeated` the numbers of those that it may fill twice."""

    def __init__(
        self,
        lessons: Sequence[IntentLesson],
        slots: Mapping[str, Sequence[str]],
        repeated: Mapping[str, Sequence[int]],
        classes: WordTraits,
        census: LessonCensus,
    ) -> None:
        self._repeated, self._ties = repeated, {name: np.array(each) for name, each in ties(slots).items()}
        self._columns = 1 + max((int(each.max()) for each in self._ties.values() if len(each)), default=0)
        self._sheets: list[_Sheet] = []
        self._numbers: dict[str, int] = {}
        self._cells: list[int] = []
        self._starts = [0]
        for lesson in lessons:
            if slots[lesson.intent]:
                described = Described(lesson.words, lesson.intent, classes, census.without(lesson))
                sheet = _Sheet(lesson, described, slots[lesson.intent], len(self._starts) - 1)
                if sheet.is_possible(sheet.right):
                    self._sheets.append(sheet)
                    self._add(described.pieces())
        links = {}
        for intent, names in slots.items():
            links[intent] = len(self._starts) - 1
            self._add([[name] for name in link_features(names)])
        for sheet in self._sheets:
            sheet.links = links[sheet.intent]
        self.features = list(self._numbers)
        shape = (len(self._starts) - 1, len(self.features))
        self._table = csr_matrix((np.ones(len(self._cells), np.float32), self._cells, self._starts), shape)
        self._terms: list[np.ndarray] = []  # a row of the regression, a piece, a sign and three columns
        self._rows = 0

    def _add(self, pieces: list[list[str]]) -> None:
        numbers = self._numbers
        for features in pieces:
            self._cells += [numbers.setdefault(feature, len(numbers)) for feature in features]
            self._starts.append(len(self._cells))

    def fit(self, advance: Callable[[], None]) -> csr_matrix:
        """A row for each of `features`, and the columns of `ties`. It calls `advance` after each round."""
        weights = csr_matrix((len(self.features), self._columns), dtype=np.float32)
        chance, most = random.Random(0), max(MOST_ROWS // max(len(self._sheets), 1), 2)
        for number in range(ROUNDS + 1):
            rivals = self._mistakes(weights) if number else (sheet.slips(chance) for sheet in self._sheets)
            terms = [
                term
                for sheet, markings in zip(self._sheets, rivals, strict=True)
                for term in self._differences(sheet, markings, most)
            ]
            if terms:
                self._terms.append(np.array(terms, dtype=np.int32))
                weights = self._regressed()
            advance()
        return weights

    def _mistakes(self, weights: csr_matrix) -> Iterator[list[Marking]]:
        tables: dict[str, np.ndarray] = {}
        for sheet in self._sheets:
            if sheet.intent not in tables:
                own, named, shared = (weights[:, each] for each in self._ties[sheet.intent].T)
                tables = {sheet.intent: (own + named + shared).toarray()}
                stop = sheet.links + len(link_features(sheet.slots))
                links = self._table[sheet.links : stop] @ tables[sheet.intent]
            pieces = self._table[sheet.first : sheet.stop] @ tables[sheet.intent]
            scores = span_scores(sheet.described, sheet.slots, pieces, links)
            yield [
                way.spans for way in best_ways(sheet.described, scores, links, self._repeated[sheet.intent])
            ]

    def _differences(self, sheet: _Sheet, markings: list[Marking], most: int) -> Iterator[tuple[int, ...]]:
        right, columns = set(sheet.pieces(sheet.right)), self._ties[sheet.intent].tolist()
        for marking in [each for each in dict.fromkeys(markings) if each not in sheet.rivals][:most]:
            sheet.rivals.add(marking)
            wrong = set(sheet.pieces(marking))
            sign = 1 if self._rows % 2 else -1  # the regression needs both answers
            for piece, slot in sorted(right ^ wrong):
                yield self._rows, piece, sign if (piece, slot) in right else -sign, *columns[slot]
            self._rows += 1

    def _regressed(self) -> csr_matrix:
        terms = np.concatenate(self._terms).astype(np.int64)
        rows, signs = np.tile(terms[:, 0], 3), np.concatenate([terms[:, 2] * share for share in SHARES])
        tied = np.concatenate([terms[:, 1] * self._columns + terms[:, 3 + at] for at in range(3)])
        pieces, places = np.unique(tied, return_inverse=True)
        spread = self._table[pieces // self._columns]
        cells = spread.indices.astype(np.int64) * self._columns
        cells += np.repeat(pieces % self._columns, np.diff(spread.indptr))
        used, numbers = np.unique(cells, return_inverse=True)
        spread = csr_matrix((spread.data, numbers, spread.indptr), (len(pieces), len(used)))
        table = csr_matrix((signs, (rows, places)), (self._rows + 1, len(pieces))) @ spread
        answers = np.arange(self._rows + 1) % 2  # the last row is empty, so that one rival is enough
        odds = regress(table, answers, c=STRENGTH, epochs=EPOCHS, seed=None)[1:, 1] * 2
        shares = np.ones(self._columns)
        for each in self._ties.values():
            for at, share in enumerate(SHARES if len(each) else ()):
                shares[each[:, at]] = share
        cells = (used // self._columns, used % self._columns)
        return csr_matrix((odds * shares[cells[1]], cells), (len(self.features), self._columns), np.float32)
