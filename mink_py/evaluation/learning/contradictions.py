"""Finds the examples that teach opposite things."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mink_py.formats.annotations import AnnotatedUtterance

WORD = re.compile(r"\w+(?:'\w+)*|[^\w\s.,;:!?'\"“”()-]")
LONGEST_PHRASE = 12

Phrase = tuple[str, ...]
# Slots by their names, and their first words and those after their last.
Marks = tuple[tuple[str, int, int], ...]


class Contradiction(NamedTuple):
    """`sides` has the examples for each way of labelling the phrase, the most usual way first."""

    kind: str  # "intent": the same words have several; "slot": the phrase is marked in several ways
    phrase: str
    sides: list[list[AnnotatedUtterance]]


class _Occurrence(NamedTuple):
    marks: Marks
    before: Phrase
    after: Phrase
    example: AnnotatedUtterance


def words_of(text: str) -> Phrase:
    """Without case and punctuation, which speech does not have."""
    return tuple(word.casefold() for word in WORD.findall(text.replace("’", "'"))) or (text,)


def find_contradictions(examples: Sequence[AnnotatedUtterance]) -> list[Contradiction]:
    by_words: dict[Phrase, dict[str, list[AnnotatedUtterance]]] = defaultdict(lambda: defaultdict(list))
    by_intent = defaultdict(list)
    for example in examples:
        by_words[words_of(example.text)][example.intent].append(example)
        by_intent[example.intent].append(example)
    found = [
        Contradiction("intent", " ".join(words), sorted(sides.values(), key=len, reverse=True))
        for words, sides in by_words.items()
        if len(sides) > 1
    ]
    marked = [each for group in by_intent.values() for each in _marked_differently(group)]
    return found + sorted(marked, key=lambda each: -len(each.sides[1]))


def _marked_differently(examples: Sequence[AnnotatedUtterance]) -> Iterator[Contradiction]:
    """Within one intent. "to Rome" and "from Rome" may well differ, so the words beside the phrase count."""
    for phrase, occurrences in _occurrences(examples).items():
        sides: dict[Marks, list[_Occurrence]] = defaultdict(list)
        for each in occurrences:
            sides[each.marks].append(each)
        whole = [side for marks, side in sides.items() if [mark[1:] for mark in marks] == [(0, len(phrase))]]
        usual = max(whole, key=len)
        before, after = {each.before for each in usual}, {each.after for each in usual} - {()}
        clashing = [usual]
        for marks, side in sides.items():
            clashes = [
                each
                for each in side
                if each.before in before or (not marks and (each.after in after or len(phrase) > 1))
            ]
            if clashes and side is not usual:
                clashing.append(clashes)
        if len(clashing) > 1:
            ways = [[each.example for each in side] for side in clashing]
            yield Contradiction("slot", " ".join(phrase), sorted(ways, key=len, reverse=True))


def _occurrences(examples: Sequence[AnnotatedUtterance]) -> dict[Phrase, list[_Occurrence]]:
    """Wherever the words of some slot stand, unless they are part of a longer name there."""
    marked = [(words_of(example.text), _marks(example), example) for example in examples]
    found: dict[Phrase, list[_Occurrence]] = {
        words[first:end]: []
        for words, marks, _ in marked
        for _, first, end in marks
        if end - first <= LONGEST_PHRASE
    }
    for words, marks, example in marked:
        inside = {at for _, first, end in marks for at in range(first + 1, end)}
        for start in range(len(words)):
            for stop in range(start + 1, min(start + LONGEST_PHRASE, len(words)) + 1):
                if words[start:stop] in found and start not in inside and stop not in inside:
                    own = tuple((name, i - start, j - start) for name, i, j in marks if start <= i < stop)
                    beside = words[max(start - 1, 0) : start], words[stop : stop + 1]
                    found[words[start:stop]].append(_Occurrence(own, *beside, example))
    return {phrase: occurrences for phrase, occurrences in found.items() if occurrences}


def _marks(example: AnnotatedUtterance) -> Marks:
    spans = [word.span() for word in WORD.finditer(example.text.replace("’", "'"))]
    marks: list[tuple[str, int, int]] = []
    for slot in example.slots:
        covered = [at for at, (start, end) in enumerate(spans) if start < slot.end and slot.start < end]
        # Of two slots in one word, as in "3pm", the first has it.
        if covered and (not marks or marks[-1][2] <= covered[0]):
            marks.append((slot.name, covered[0], covered[-1] + 1))
    return tuple(marks)
