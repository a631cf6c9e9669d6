"""From lessons to the weights of a learned set."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence

import numpy as np

from mink_py.parsing.known_words import HABITS
from mink_py.parsing.parser import shipped_parser
from mink_py.parsing.speech.word_classes import DETERMINERS, FUNCTION, PREPOSITIONS
from mink_py.search.learned.guards import lead_ends, restricting, telling
from mink_py.search.learned.trial import IDLE
from mink_py.semantics.intents.learned import THANKS, Keys, is_word
from mink_py.semantics.intents.matches import SaidWords
from mink_py.semantics.intents.times import time_words
from mink_py.semantics.intents.weights import IntentWeights, Taught, cells_of
from mink_py.semantics.intents.words import WISHES
from mink_py.training.intents.choice import fit_choice
from mink_py.training.intents.lessons import (
    IntentLesson,
    LessonCensus,
    MarkedSpan,
    parsed_words,
    word_classes,
)
from mink_py.training.intents.slots import ROUNDS, SlotTeacher, ties

STEPS = ROUNDS + 2  # how often `fit_weights` calls `advance`
MOST_DOUBLED = 1_000  # lessons
LEAST_WEIGHT = 0.002
OFTEN_REPEATED = 0.1  # of the lessons that have a slot
ENOUGH_BARE = 20  # lessons, to show that a number needs no noun
OFTEN_A_VERB = 0.25  # of the times that a word stands where a verb would, the tagger must call it one
_VERB_BIT = 1
_OBJECTS = DETERMINERS | {"me", "us"}


def fit_weights(
    lessons: Sequence[IntentLesson],
    strangers: Sequence[SaidWords],
    lists: Mapping[str, Sequence[Keys]],
    unlisted: Collection[str],
    advance: Callable[[], None],
) -> IntentWeights:
    """The `strangers` have no intent. `lists` has more names for some slots, and the `unlisted` have none."""
    by_intent: dict[str, list[IntentLesson]] = {}
    for lesson in sorted(lessons, key=lambda lesson: lesson.intent):
        by_intent.setdefault(lesson.intent, []).append(lesson)
    lessons = [lesson for each in by_intent.values() for lesson in each]
    slots = {
        intent: sorted({span.slot for lesson in each for span in lesson.spans})
        for intent, each in by_intent.items()
    }
    columns, classes, census = ties(slots), word_classes(), LessonCensus(lessons, lists, unlisted)
    intents = {name: _taught(each, slots[name], list(columns[name])) for name, each in by_intent.items()}
    spoken = [_as_spoken(lesson) for lesson in lessons]
    chooser = fit_choice([*lessons, *filter(None, spoken)], strangers, list(intents))
    advance()
    repeated = {name: each.repeated for name, each in intents.items()}
    teacher = SlotTeacher(_in_both_cases(lessons, spoken), slots, repeated, classes, census)
    table = teacher.fit(advance).tocoo()
    is_kept = np.abs(table.data) >= LEAST_WEIGHT
    used, rows = np.unique(table.row[is_kept], return_inverse=True)
    cells = cells_of(rows, table.col[is_kept], table.data[is_kept])
    return IntentWeights(intents, {}, classes, chooser, [teacher.features[row] for row in used], cells)


def _as_spoken(lesson: IntentLesson) -> IntentLesson | None:
    """In lower case and with no punctuation, as a recognizer writes it, if capitals make a difference."""
    if all(word.form == word.form.lower() or word.key == "i" for word in lesson.words[1:]):
        return None
    inside = {at for span in lesson.spans for at in range(span.start, span.end)}
    kept = [at for at, word in enumerate(lesson.words) if at in inside or is_word(word.key)]
    words = parsed_words([lesson.words[at].form.lower() for at in kept])
    spans = (
        MarkedSpan(kept.index(start), kept.index(end - 1) + 1, slot) for start, end, slot in lesson.spans
    )
    return IntentLesson(words, lesson.intent, tuple(spans))


def _in_both_cases(
    lessons: Sequence[IntentLesson], spoken: Sequence[IntentLesson | None]
) -> list[IntentLesson]:
    """Each lesson both ways, or of many, each in one way by turns."""
    if len(lessons) <= MOST_DOUBLED:
        return [each for pair in zip(lessons, spoken, strict=True) for each in pair if each]
    return [(spoken[at] if at % 2 else None) or lesson for at, lesson in enumerate(lessons)]


def _taught(lessons: Sequence[IntentLesson], slots: list[str], columns: list[Sequence[int]]) -> Taught:
    verbs = _verbs(lessons)
    markers: list[Counter[str]] = [Counter() for _ in slots]
    filled, repeated, counted, words = Counter[str](), Counter[str](), Counter[str](), set[str]()
    for lesson in lessons:
        keys, outside = tuple(word.key for word in lesson.words), lesson.outside()
        guarded = guarded_places(keys, verbs)
        plain = [at for at in outside if (at not in guarded or is_alone(keys)) and is_word(keys[at])]
        plain = [at for at in plain if '"' not in keys[at]]  # no line could hold it
        words.update(keys[at] for at in plain)
        for span in lesson.spans:
            counted[span.slot] += span.end in plain and keys[span.end] not in FUNCTION
            if span.start - 1 in plain:
                markers[slots.index(span.slot)][keys[span.start - 1]] += 1
        counts = Counter(span.slot for span in lesson.spans)
        filled.update(counts.keys())
        repeated.update(slot for slot, count in counts.items() if count > 1)
    return Taught(
        slots,
        columns,
        [[key for key, count in each.most_common() if _is_marker(key, count, verbs)] for each in markers],
        [at for at, slot in enumerate(slots) if repeated[slot] >= OFTEN_REPEATED * filled[slot]],
        [
            at
            for at, slot in enumerate(slots)
            if filled[slot] >= ENOUGH_BARE and 2 * counted[slot] < filled[slot]
        ],
        verbs,
        sorted(words.difference(verbs)),
        any(THANKS.issuperset(word.key for word in each.words if is_word(word.key)) for each in lessons),
        any(all(each.words[at].key in IDLE for at in each.outside()) for each in lessons),
        len(lessons),
    )


def guarded_places(keys: Keys, verbs: Collection[str]) -> set[int]:
    """The words that an example may teach only with a neighbour."""
    return {*restricting(keys), *telling(keys, verbs), *time_words(keys)}


def is_alone(keys: Keys) -> bool:
    return sum(map(is_word, keys)) == 1


def _is_marker(key: str, count: int, verbs: Collection[str]) -> bool:
    if key in verbs or key in DETERMINERS:
        return False
    return key in PREPOSITIONS or (count > 1 and key.endswith("ed"))  # "called", "named"


def _verbs(lessons: Sequence[IntentLesson]) -> list[str]:
    lexicon = shipped_parser().model.lexicon
    stands, tagged = Counter[str](), Counter[str]()
    for lesson in lessons:
        outside = lesson.outside()
        for at in reversed(lead_ends(tuple(word.key for word in lesson.words))):
            word = lesson.words[at]
            row = lexicon.index.get(word.key)
            is_bare = row is not None and lexicon.habits[row + HABITS.index("family")] & _VERB_BIT
            if at in outside and is_bare and word.key not in FUNCTION | WISHES:
                stands[word.key] += 1
                following = [each.key for each in lesson.words[at + 1 : at + 2]]
                tagged[word.key] += word.upos == "VERB" or not _OBJECTS.isdisjoint(following)
                break
    return [key for key, count in stands.most_common() if tagged[key] >= OFTEN_A_VERB * count]
