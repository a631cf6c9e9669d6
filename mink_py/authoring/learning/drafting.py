"""Writes what some examples show as the text of `.mink` files."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import permutations
from typing import NamedTuple

from mink_py.authoring.learning.marking import offsets_of
from mink_py.formats.annotated import AnnotatedCorpus, AnnotatedUtterance
from mink_py.parsing.speech.word_classes import AUXILIARIES, MARKS, WH_WORDS
from mink_py.parsing.tokenizer import normalize
from mink_py.search.learned.guards import context_of, lead_ends
from mink_py.search.learned.trial import IDLE
from mink_py.search.learned.values import unmarked_values
from mink_py.semantics.amounts.reading import NUMBER, Amounts
from mink_py.semantics.intents.learned import NAMES_FILE, Keys, keys_of
from mink_py.semantics.intents.lists import LONGEST_NAME
from mink_py.semantics.intents.weights import Taught
from mink_py.semantics.reader.statements import INTENT, QUERY, VERB
from mink_py.training.intents.lessons import IntentLesson
from mink_py.training.intents.trainer import guarded_places, is_alone

INTENTS_FILE, EXAMPLES_FILE = "learned.mink", "learned.examples"
OWN_FILE = "command.mink"
OWN_TEXT = f"""\
# This file is yours: `mink dict learn` never changes it. What you write here overrules what was learned.
format 2
type command
extends english
include {INTENTS_FILE}
"""
_INTENTS_HEAD = f"""\
# Written by `mink dict learn`. Edit it freely: learning again keeps your changes.
# An intent may take only what its lines allow, and learned.weights chooses among that. The line with no name
# has the words that may be said outside the slots. A slot with $text also takes names that are in no list.
# To teach a new wording, an intent or a slot, add examples and learn again.
format 2
include {NAMES_FILE}
"""
_NAMES_HEAD = (
    "# Written by `mink dict learn`. A name that you add here is always taken for one of its class.\n"
)

SURE_COUNT, SURE_SHARE = 20, 0.03  # a slot is closed if of so many values so few were said only once
LEAST_LOOSE, OFTEN_LOOSE = 3, 0.3  # examples, and their share
LARGEST_NUMBER = 9_999  # longer ones are codes, and stay text
_UNQUOTABLE = re.compile(r'["“”\n\\]')
_ENGLISH_CLASSES = frozenset({"action", "adjective", "ditransitive", "noun", "transitive", "verb"})


class SlotName(NamedTuple):
    """A name as it was first written, and the value that it stands for, if that is another."""

    text: str
    value: str | None


class SlotVocabulary:
    """The `names` of each slot, by their keys, and the slots that are `numeric` instead."""

    def __init__(
        self, examples: Sequence[tuple[AnnotatedUtterance, IntentLesson]], corpus: AnnotatedCorpus
    ) -> None:
        entities = {slot.name: slot.entity or slot.name for each, _ in examples for slot in each.slots}
        lookups = {slot: corpus.lookups[kind] for slot, kind in entities.items() if kind in corpus.lookups}
        synonyms = corpus.synonyms
        self.closed = {slot for slot, kind in entities.items() if kind in corpus.closed}
        self.names: dict[str, dict[Keys, SlotName]] = {}
        self._standing_for = {keys_of(each): value for value, said in synonyms.items() for each in said}
        for utterance, lesson in examples:
            offsets = offsets_of(utterance.text, [word.form for word in lesson.words])
            for span in lesson.spans:
                start, end = offsets[span.start][0], offsets[span.end - 1][1]
                stated = (each.value for each in utterance.slots if each.start < end and each.end > start)
                self._add(span.slot, utterance.text[start:end], next(stated, None))
        self.numeric = {
            slot
            for slot, names in self.names.items()
            if slot not in lookups
            and all(_is_number(keys) and not name.value for keys, name in names.items())
        }
        self.lists: dict[str, list[Keys]] = {}  # the names that no example need have
        for slot, names in self.names.items():
            values = {normalize(name.value or name.text) for name in names.values()}
            values.update(map(normalize, lookups.get(slot, ())))
            more = [
                each
                for value, said in synonyms.items()
                if normalize(value) in values
                for each in (value, *said)
            ]
            if slot not in self.numeric:
                self.lists[slot] = [self._add(slot, text, None) for text in (*lookups.get(slot, ()), *more)]
        for slot, other in permutations(sorted(self.lists), 2):
            if entities.get(slot, slot) == entities.get(
                other, other
            ):  # roles: a city to go to is one to leave
                self.names[slot] = self.names[other] | self.names[slot]
        self.classes = _class_names([slot for slot in sorted(self.names) if slot not in self.numeric])

    def _add(self, slot: str, text: str, value: object) -> Keys:
        text = " ".join(text.split())
        keys, names = keys_of(normalize(text)), self.names.setdefault(slot, {})
        meant = self._standing_for.get(keys) if value is None else str(value)
        if keys not in names or (meant not in (None, text) and names[keys].value is None):
            names[keys] = SlotName(text, None if meant == text else meant)
        return keys

    def text(self, declared: Collection[str]) -> str:
        """The file of names. The `declared` classes are the author's."""
        lines, meant = [_NAMES_HEAD.rstrip()], dict[Keys, tuple[SlotName, list[str]]]()
        for slot, kind in self.classes.items():
            lines += ["", *[f"class {kind}"] * (kind not in declared)]
            for keys, name in sorted(self.names[slot].items()):
                # A word has one meaning, whatever its classes.
                if name.value and meant.setdefault(keys, (name, []))[0].value == name.value:
                    meant[keys][1].append(kind)
                elif line := name_line(name._replace(value=None), kind):
                    lines.append(line)
        synonyms = [line for name, kinds in meant.values() if (line := name_line(name, ", ".join(kinds)))]
        lines += ["", "# These stand for another value.", *synonyms] if synonyms else []
        return "\n".join(lines) + "\n"


def name_line(name: SlotName, kind: str) -> str | None:
    """None for a name that no line can hold."""
    if not (_is_quotable(name.text) and any(map(str.isalnum, name.text))):
        return None
    meaning = f' : NP : "{name.value}"' if name.value and _is_quotable(name.value) else ""
    return f'"{name.text}" < {kind}{meaning}'


def _is_quotable(text: str) -> bool:
    return len(text) <= LONGEST_NAME and not _UNQUOTABLE.search(text)


def number_in(keys: Keys) -> int | float | None:
    values = (each.value for each in Amounts(keys).at(0) if each.kind == NUMBER and each.end == len(keys))
    return next((value for value in values if not isinstance(value, str)), None)


def _is_number(keys: Keys) -> bool:
    number = number_in(keys) if keys else None
    return number is not None and abs(number) <= LARGEST_NUMBER and not re.match(r"0\d", keys[0])


def _class_names(slots: Sequence[str]) -> dict[str, str]:
    """A slot's own name, as far as a class can have it."""
    classes: dict[str, str] = {}
    for slot in slots:
        name = re.sub(r"\W", "_", slot, flags=re.ASCII)
        name = name if name[:1].isalpha() else f"slot_{name}"
        while name in _ENGLISH_CLASSES or name in classes.values():
            name += "_name"
        classes[slot] = name
    return classes


def intents_text(
    intents: Mapping[str, Taught], lessons: Sequence[IntentLesson], vocabulary: SlotVocabulary
) -> str:
    """Each line is whole, however long."""
    lines = [_INTENTS_HEAD.rstrip()]
    for name, taught in intents.items():
        own = [lesson for lesson in lessons if lesson.intent == name]
        is_query = 2 * sum(map(_is_question, own)) > len(own)
        written = name if re.fullmatch(r"[A-Za-z][\w.-]*", name) else f'"{name}"'
        lines += ["", f"{QUERY if is_query else INTENT} {written}", "  + learned"]
        if taught.verbs:
            lines.append(f"  + {VERB}? = {_listed(taught.verbs)}")
        if words := sorted({*taught.words, *(each for lesson in own for each in _phrases(lesson, taught))}):
            lines.append(f"  + {_listed(words)}")
        if _is_loose(own, taught):
            lines.append("  + $text")
        for slot, markers in zip(taught.slots, taught.markers, strict=True):
            label = slot if re.fullmatch(r"[A-Za-z]\w*", slot) and slot != VERB else f'"{slot}"'
            before = _listed(markers, "|") + "? " if markers else ""
            lines.append(f"  + {label}? = {before}{_filler(slot, own, vocabulary)}")
    return "\n".join(lines) + "\n"


def _is_loose(lessons: Sequence[IntentLesson], taught: Taught) -> bool:
    """Do the examples often leave a value unmarked, as "define irony" and "define sloth" do?"""
    counts = Counter(key for lesson in lessons for key in {word.key for word in lesson.words})
    loose = 0
    for lesson in lessons:
        keys = tuple(word.key for word in lesson.words)
        lone = {at for at in lesson.outside() if counts[keys[at]] == 1 and keys[at] not in IDLE}
        loose += bool(unmarked_values(keys, lone, taught.verbs, ()))
    return loose >= max(LEAST_LOOSE, OFTEN_LOOSE * len(lessons))


def _listed(words: Iterable[str], between: str = ", ") -> str:
    return between.join(f'"{word}"' for word in words)


def _phrases(lesson: IntentLesson, taught: Taught) -> Iterator[str]:
    keys = tuple(word.key for word in lesson.words)
    said = [key for key in keys if key not in ("would", "'d")]  # "I'd give it five stars"
    if keys[0] == "i" and said[1:2] and said[1] in taught.verbs:
        yield f"i {said[1]}"
    for at in () if is_alone(keys) else guarded_places(keys, taught.verbs).intersection(lesson.outside()):
        text = re.sub(r" (?=n't|'\w)", "", " ".join(context := context_of(keys, at)))
        if len(context) > 1 and _is_quotable(text):
            yield text


def _filler(slot: str, lessons: Sequence[IntentLesson], vocabulary: SlotVocabulary) -> str:
    if slot in vocabulary.numeric:
        return "$number"
    counts = Counter(lesson.keys(span) for lesson in lessons for span in lesson.spans if span.slot == slot)
    once = sum(count == 1 for count in counts.values())
    is_closed = counts.total() >= SURE_COUNT and once <= SURE_SHARE * counts.total()
    return vocabulary.classes[slot] + ("" if is_closed or slot in vocabulary.closed else "|$text")


def _is_question(lesson: IntentLesson) -> bool:
    """A polite request is none."""
    keys = tuple(word.key for word in lesson.words if word.key not in MARKS)
    rest = keys[lead_ends(keys)[-1] :]
    is_inverted = (
        rest[:1] != ("do",) and not AUXILIARIES.isdisjoint(rest[:1]) and rest[1:2] not in (("i",), ("we",))
    )
    return bool(rest) and (rest[0] in WH_WORDS or is_inverted or rest[:2] == ("tell", "me"))
