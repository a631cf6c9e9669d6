# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""A fitted logistic regression, scored in integers so that every machine gives the same answer.

A template joins up to four atoms, such as `s0.word b0.tag`, and hashes their values to a 32-bit
key. The key's low bits choose a bucket of four slots. A slot holds the high bits of its own key and
the number of a row of 8-bit weights, one for each class. The C types are in classifier.pxd.
"""

import mmap
from array import array
from collections.abc import Sequence
from contextlib import suppress
from types import SimpleNamespace
from typing import Any
from zlib import crc32

from mink_py.parsing.state import FIELDS, MAX_CLASSES, MAX_TEMPLATES, PLACES, REGISTERS, State

try:
    import cython
except ImportError:  # only building needs Cython
    cython = SimpleNamespace(compiled=False)

ATOMS_IN_TEMPLATE = 4
SLOTS_IN_BUCKET = 4
ROW_BITS = 20
EMPTY_SLOT = 0xFFFFFFFF

_CLOSE_LOG_ODDS = 2.0
_LOWEST_SCORE = -(2**15)
_HUGE_PAGE = 2**21
_KEY_MASK = 0xFFFFFFFF
_CHECK_MASK = EMPTY_SLOT >> ROW_BITS << ROW_BITS
_MIX_A, _MIX_B, _MIX_C, _MIX_D, _MIX_ALL = 0x9E3779B1, 0x85EBCA77, 0xC2B2AE3D, 0x27D4EB2F, 0x2C1B3C6D


def row_width(classes: int) -> int:
    """Rows are padded to fill whole vector registers."""
    return 4 if classes <= 4 else (classes + 15) // 16 * 16


class Classifier:
    """Immutable: its working space is the caller's `State`. `scale` is the weight of one logit."""

    def __init__(
        self, templates: Sequence[str], classes: int, slots: "array[int]", weights: "array[int]", scale: float
    ) -> None:
        buckets, width = len(slots) // SLOTS_IN_BUCKET, row_width(classes)
        joined = [[*template.split(), *["now.zero"] * ATOMS_IN_TEMPLATE][:4] for template in templates]
        atoms = sorted({atom for template in joined for atom in template})
        # The compiled loops check no bounds, so everything that they rely on is checked here.
        if not 0 < classes <= MAX_CLASSES or max(len(templates), len(atoms)) > MAX_TEMPLATES - 4:
            raise ValueError("a classifier has too many classes or features")
        if buckets == 0 or buckets & (buckets - 1) or len(weights) == 0 or len(weights) % width:
            raise ValueError("a classifier's tables have the wrong size")
        self.templates = tuple(templates)
        self.classes = classes
        self.slots, self.weights = _in_own_pages(slots, weights)
        self.scale = scale
        self.close_margin = int(min(_CLOSE_LOG_ODDS * scale, 1000))
        self.width = width
        self.bucket_mask = buckets - 1
        self.absent = len(weights) // width - 1  # the last row is zeros, for unknown features
        self.atom_count = len(atoms)
        self.template_count = len(templates)
        self.addresses = array("i", [number for atom in atoms for number in _address(atom)])
        self.joined = array("i", [atoms.index(atom) for template in joined for atom in template])
        self.seeds = array("I", [crc32(template.encode()) for template in templates])
        self.uses_avx2 = False
        if cython.compiled:
            self.plan_for_avx2()

    def plan_for_avx2(self) -> None:
        """Hand the tables to avx2.h, which scores in half the instructions, if the processor can."""
        self.uses_avx2 = has_avx2()  # type: ignore  # noqa: F821
        plan = cython.address(self.plan)  # type: ignore
        plan.atom_count, plan.template_count, plan.width = self.atom_count, self.template_count, self.width
        plan.bucket_mask, plan.check_mask, plan.absent = self.bucket_mask, _CHECK_MASK, self.absent
        plan.mixes, plan.mix_all = [_MIX_A, _MIX_B, _MIX_C, _MIX_D], _MIX_ALL
        plan.slots, plan.weights = cython.address(self.slots[0]), cython.address(self.weights[0])
        for atom in range(self.atom_count):
            plan.places[atom], plan.fields[atom] = self.addresses[2 * atom], self.addresses[2 * atom + 1]
        for at in range(len(self.joined)):
            plan.joined[at] = self.joined[at]
        for template in range(self.template_count):
            plan.seeds[template] = self.seeds[template]

    def hash_features(self, state: State) -> None:
        """Fill `state.keys` from the places that the state last looked at."""
        for atom in range(self.atom_count):
            cell = state.places[self.addresses[2 * atom]] + self.addresses[2 * atom + 1]
            state.atoms[atom] = state.cells[cell]
        for template in range(self.template_count):
            key = (
                self.seeds[template]
                + state.atoms[self.joined[4 * template]] * _MIX_A
                + state.atoms[self.joined[4 * template + 1]] * _MIX_B
                + state.atoms[self.joined[4 * template + 2]] * _MIX_C
                + state.atoms[self.joined[4 * template + 3]] * _MIX_D
            ) & _KEY_MASK
            key = ((key ^ key >> 15) * _MIX_ALL) & _KEY_MASK
            key ^= key >> 16
            state.keys[template] = key
            if cython.compiled:
                prefetch(cython.address(self.slots[(key & self.bucket_mask) * 4]))  # type: ignore  # noqa: F821

    def find_row(self, key: int) -> int:
        """Without a branch: only a slot with the key's high bits gives a number below `absent`."""
        slot = (key & self.bucket_mask) * 4
        check = key & _CHECK_MASK
        first = min(self.slots[slot] ^ check, self.slots[slot + 1] ^ check)
        second = min(self.slots[slot + 2] ^ check, self.slots[slot + 3] ^ check)
        return min(min(first, second), self.absent)

    def replace_by_rows(self, keys: Any) -> None:
        """Turn a buffer of recorded keys into row numbers, for training."""
        for index in range(len(keys)):
            keys[index] = self.find_row(keys[index])

    def score(self, state: State) -> None:
        """Fill `state.scores`, a number for each class."""
        if self.uses_avx2:
            plan, cells = cython.address(self.plan), cython.address(state.cells[0])  # type: ignore
            score_with_avx2(plan, cells, state.places, state.scores)  # type: ignore  # noqa: F821
            return
        self.hash_features(state)
        for template in range(self.template_count):
            row = self.find_row(state.keys[template]) * self.width
            state.keys[template] = row
            if cython.compiled:
                prefetch(cython.address(self.weights[row]))  # type: ignore  # noqa: F821
        if self.width == 4:
            self.sum_narrow_rows(state)
        else:
            self.sum_wide_rows(state)

    def sum_narrow_rows(self, state: State) -> None:
        first = second = third = fourth = 0
        for template in range(self.template_count):
            row = state.keys[template]
            first += self.weights[row]
            second += self.weights[row + 1]
            third += self.weights[row + 2]
            fourth += self.weights[row + 3]
        state.scores[0], state.scores[1], state.scores[2], state.scores[3] = first, second, third, fourth

    def sum_wide_rows(self, state: State) -> None:
        width = self.width
        for column in range(width):
            state.scores[column] = 0
        for template in range(self.template_count, self.template_count + 3):
            state.keys[template] = self.absent * width
        # Four rows at a time, so that their cache misses overlap.
        for template in range(0, self.template_count, 4):
            first, second = state.keys[template], state.keys[template + 1]
            third, fourth = state.keys[template + 2], state.keys[template + 3]
            for column in range(width):
                state.scores[column] += (
                    self.weights[first + column]
                    + self.weights[second + column]
                    + self.weights[third + column]
                    + self.weights[fourth + column]
                )

    def predict(self, state: State) -> int:
        self.score(state)
        # Two loops, because the first has no branch and runs in vector registers.
        highest = state.scores[0]
        for candidate in range(self.classes):
            highest = max(highest, state.scores[candidate])
        best = 0
        while state.scores[best] != highest:
            best += 1
        return best

    def lead(self, state: State, best: int) -> int:
        """After `score`: how far a class is ahead of all the others."""
        own, second = state.scores[best], _LOWEST_SCORE
        state.scores[best] = second
        for candidate in range(self.classes):
            second = max(second, state.scores[candidate])
        state.scores[best] = own
        return own - second

    def rival(self, state: State, best: int) -> int:
        """After `predict`: the class in second place if it came close, or else -1."""
        rival, highest = -1, state.scores[best] - self.close_margin
        for candidate in range(self.classes):
            if state.scores[candidate] > highest and candidate != best:
                rival, highest = candidate, state.scores[candidate]
        return rival


def untrained(templates: Sequence[str], classes: int) -> Classifier:
    """A classifier that knows no feature yet. It can hash them, and always predicts class 0."""
    slots = array("I", [EMPTY_SLOT] * SLOTS_IN_BUCKET)
    return Classifier(templates, classes, slots, array("b", bytes(row_width(classes))), 1.0)


def _in_own_pages(slots: "array[int]", weights: "array[int]") -> tuple[memoryview, memoryview]:
    """Copies that start on a cache line. They are read at random, so large ones ask for huge pages."""
    middle = -(-len(slots) * slots.itemsize // mmap.PAGESIZE) * mmap.PAGESIZE
    size = middle + len(weights)
    if size > _HUGE_PAGE // 2 and hasattr(mmap, "MADV_HUGEPAGE"):
        pages = mmap.mmap(-1, size + -size % _HUGE_PAGE, access=mmap.ACCESS_COPY)
        with suppress(OSError):  # the kernel may have none
            pages.madvise(mmap.MADV_HUGEPAGE)
    else:
        pages = mmap.mmap(-1, size)
    views = memoryview(pages)[:middle].cast("I")[: len(slots)], memoryview(pages)[middle:size].cast("b")
    views[0][:], views[1][:] = memoryview(slots), memoryview(weights)
    return views


def _address(atom: str) -> tuple[int, int]:
    place, _, field = atom.partition(".")
    fields = REGISTERS if place == "now" else FIELDS
    if place not in PLACES or field not in fields:
        raise ValueError(f"unknown feature {atom!r}")
    return PLACES.index(place), fields.index(field)
