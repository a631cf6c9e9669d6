"""From lessons to the weights of a learned set."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence

import numpy as np

from mink_py.parsing.known_words import HABITS
from mink_py.parsing.parser import shipped_parser
from mink_py.parsing.speech.word_classes import DETERMINERS, FUNCTION, PREPOSITIONS
from mink_py.search.learned.guards import lead_ends, restricting, telling
from mink_py.semantics.intents.learned import THANKS, Keys
from mink_py.semantics.intents.matches import SaidWords
from mink_py.semantics.intents.times import time_words
from mink_py.semantics.intents.weights import IntentWeights, Taught, cells_of
from mink_py.semantics.intents.words import WISHES
from mink_py.training.intents.choice import fit_choice
from mink_py.training.intents.lessons import IntentLesson, LessonCensus, word_classes
from mink_py.training.intents.slots import ROUNDS, SlotTeacher, ties

STEPS = ROUNDS + 2  # how often `fit_weights` calls `advance`
LEAST_WEIGHT = 0.002
OFTEN_REPEATED = 0.1  # of the lessons that have a slot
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
    spoken = [each for lesson in lessons if (each := _as_spoken(lesson)) is not None]
    cues, choices = fit_choice([*lessons, *spoken], strangers, list(intents), classes)
    advance()
    teacher = SlotTeacher(
        lessons, slots, {name: each.repeated for name, each in intents.items()}, classes, census
    )
    table = teacher.fit(advance).tocoo()
    is_kept = np.abs(table.data) >= LEAST_WEIGHT
    used, rows = np.unique(table.row[is_kept], return_inverse=True)
    cells = cells_of(rows, table.col[is_kept], table.data[is_kept])
    return IntentWeights(intents, {}, classes, cues, choices, [teacher.features[row] for row in used], cells)


def _as_spoken(lesson: IntentLesson) -> IntentLesson | None:
    """In lower case, as a recognizer writes it, if that makes a difference."""
    if all(word.form == word.form.lower() for word in lesson.words[1:]):
        return None
    return lesson._replace(words=tuple(word._replace(form=word.form.lower()) for word in lesson.words))


def _taught(lessons: Sequence[IntentLesson], slots: list[str], columns: list[Sequence[int]]) -> Taught:
    verbs = _verbs(lessons)
    markers: list[Counter[str]] = [Counter() for _ in slots]
    filled, repeated, words = Counter[str](), Counter[str](), set[str]()
    for lesson in lessons:
        keys, outside = tuple(word.key for word in lesson.words), lesson.outside()
        guarded = guarded_places(keys, verbs)
        plain = [at for at in outside if (at not in guarded or is_alone(keys)) and _is_word(keys[at])]
        words.update(keys[at] for at in plain)
        for span in lesson.spans:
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
        verbs,
        sorted(words.difference(verbs)),
        any(THANKS.issuperset(word.key for word in each.words if _is_word(word.key)) for each in lessons),
    )


def guarded_places(keys: Keys, verbs: Collection[str]) -> set[int]:
    """The words that an example may teach only with a neighbour."""
    return {*restricting(keys), *telling(keys, verbs), *time_words(keys)}


def is_alone(keys: Keys) -> bool:
    return sum(map(_is_word, keys)) == 1


def _is_word(key: str) -> bool:
    return any(map(str.isalnum, key)) and '"' not in key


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
