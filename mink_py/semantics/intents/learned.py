"""The intents with a line `+ learned`: their statements say what may be matched, and weights choose."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import permutations
from pathlib import Path
from typing import TYPE_CHECKING

from mink_py.errors import MinkError
from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.semantics.faults import Fault, did_you_mean
from mink_py.semantics.intents import patterns
from mink_py.semantics.intents.names import Listed
from mink_py.semantics.intents.patterns import IntentFrame, IntentPart, WordPattern
from mink_py.semantics.intents.times import time_words
from mink_py.semantics.reader.rows import Supply, Typed, Value

if TYPE_CHECKING:
    from mink_py.semantics.intents.weights import IntentWeights, Taught

WEIGHTS_FILE, NAMES_FILE = "learned.weights", "learned-names.mink"
THANKS = frozenset({"please", "thanks", "thank", "you"})
ALIKE = 0.3  # of their names must be shared, if two slots are to take the same things
TIMELY = 0.3  # of a slot's names must be times, if it is to take any

_ANSWERS = ({"yes", "yeah", "yep", "yup"}, {"no", "nope", "nah"})  # who lists one means them all

Keys = tuple[str, ...]


def keys_of(text: str) -> Keys:
    return tuple(map(normalize, tokenize(text)))


def is_word(key: str) -> bool:
    return any(map(str.isalnum, key))


def has_digit(keys: Keys) -> bool:
    return any(map(str.isdigit, "".join(keys)))


@dataclass
class LearnedSlot:
    """What a slot's line allows. It `is_open` to any words, and `is_timed` if its names are times."""

    name: str
    classes: set[str] = field(default_factory=set)
    markers: set[str] = field(default_factory=set)
    number: Typed | None = None
    is_open: bool = False
    is_asked: bool = False
    is_timed: bool = False
    is_coded: bool = False  # each of its names has a digit
    values: dict[Keys, Value] = field(default_factory=dict)
    added: set[Keys] = field(default_factory=set)  # the names that no example had
    siblings_markers: set[str] = field(default_factory=set)  # they mark only another slot with such names


@dataclass
class LearnedFrame:
    """`words` and the longer `phrases` may be said outside the slots. `slots` are numbered as `taught`."""

    frame: IntentFrame
    taught: "Taught"
    slots: dict[int, LearnedSlot] = field(default_factory=dict)
    verbs: set[str] = field(default_factory=set)
    needs_verb: bool = False
    is_loose: bool = False  # it has a line `+ $text`, and passes over words that may be values
    words: set[str] = field(default_factory=set)
    phrases: set[Keys] = field(default_factory=set)
    constants: dict[str, Value] = field(default_factory=dict)
    struck: set[str] = field(default_factory=set)  # the words that the author has deleted
    added: set[str] = field(default_factory=set)

    def has_number_of(self, key: str) -> bool:
        """Does it list the word's singular or its plural?"""
        other = key.removesuffix("s") if key.endswith("s") else f"{key}s"
        return len(key) > 2 and (
            other in self.words or any((other,) in each.values for each in self.slots.values())
        )


class LearnedSet:
    """`naming` gives the slots that list a name, `holding` those with a word, and `carrying` the intents."""

    def __init__(self, weights: "IntentWeights", frames: Sequence[LearnedFrame]) -> None:
        self.weights = weights
        self.frames = {each.frame.name: each for each in frames}
        self.verbs = {verb for each in frames for verb in each.verbs}
        self.naming: dict[Keys, set[str]] = {}
        self.holding: dict[str, set[str]] = {}
        self.carrying: dict[str, set[str]] = {}
        for each in frames:
            for word in each.words.union(
                each.verbs, *each.phrases, *(slot.markers for slot in each.slots.values())
            ):
                self.carrying.setdefault(word, set()).add(each.frame.name)

    def add_names(self, listed: Sequence[Listed]) -> None:
        by_class: dict[str, dict[Keys, Value]] = {}
        for name in listed:
            for kind in name.classes:
                by_class.setdefault(kind, {})[name.keys] = name.value
        for slot in (slot for frame in self.frames.values() for slot in frame.slots.values()):
            for kind in sorted(slot.classes):
                slot.values |= by_class.get(kind, {})
            taught = set(self.weights.names.get(slot.name, ()))
            slot.added = {keys for keys in slot.values if " ".join(keys) not in taught}
            times = sum(bool(time_words(keys)) for keys in slot.values)
            slot.is_timed = slot.is_timed or times > TIMELY * len(slot.values)
            slot.is_coded = len(slot.values) > 1 and not slot.is_timed and all(map(has_digit, slot.values))
            for keys in slot.values:
                self.naming.setdefault(keys, set()).add(slot.name)
                for key in keys:
                    self.holding.setdefault(key, set()).add(slot.name)
        for frame in self.frames.values():
            for slot, other in permutations(frame.slots.values(), 2):
                if slot.markers and _are_siblings(slot, other):
                    slot.siblings_markers |= other.markers - slot.markers


def _are_siblings(slot: LearnedSlot, other: LearnedSlot) -> bool:
    """As `city.from` and `city.to` are, which only their markers tell apart."""
    shared = len(slot.values.keys() & other.values.keys())
    is_role = "." in slot.name and slot.name.partition(".")[0] == other.name.partition(".")[0]
    return is_role or shared > ALIKE * min(len(slot.values), len(other.values))


def learned_set(
    frames: Sequence[IntentFrame], folders: Mapping[str, Path], faults: list[Fault]
) -> LearnedSet | None:
    """`folders` has the set's folder for each file. The first statement of an intent hides the others."""
    from mink_py.semantics.intents.weights import read_weights  # a set with no weights needs no NumPy

    try:
        weights = read_weights(folders[frames[0].place.file] / WEIGHTS_FILE)
    except MinkError as error:
        faults.append(Fault(frames[0].place, 0, str(error)))
        return None
    made: dict[str, LearnedFrame] = {}
    for frame in frames:
        if frame.name not in weights.intents:
            advice = did_you_mean(frame.name, weights.intents) or "; add examples of it, and learn again"
            faults.append(Fault(frame.place, 0, f"nothing was learned about '{frame.name}'{advice}"))
        elif frame.name not in made:
            learned = made[frame.name] = LearnedFrame(frame, weights.intents[frame.name])
            for part in frame.parts:
                if cause := _take(learned, part):
                    faults.append(Fault(frame.place, max(frame.place.text.find(part.text[:20]), 0), cause))
            verbs, words = set(learned.taught.verbs), set(learned.taught.words)
            if not (learned.slots or learned.verbs) and words <= learned.words:
                others = set[str]().union(*(each.words for each in weights.intents.values()))
                learned.words.update(*(each - others for each in _ANSWERS if each & learned.words))
            learned.added = (learned.verbs - verbs) | (learned.words - words - verbs)
            learned.struck = (verbs - learned.verbs) | (words - learned.words - learned.verbs)
    return LearnedSet(weights, list(made.values()))


def _take(learned: LearnedFrame, part: IntentPart) -> str | None:
    """Gives what is wrong with the line, if anything is."""
    if part.slot:
        if part.slot not in learned.taught.slots:
            advice = did_you_mean(part.slot, learned.taught.slots) or "; mark it in examples, and learn again"
            return f"nothing was learned about the slot '{part.slot}'{advice}"
        slot = learned.slots.setdefault(learned.taught.slots.index(part.slot), LearnedSlot(part.slot))
        slot.is_asked = not part.pattern.may_be_empty
        return next(filter(None, (_take_filler(slot, leaf) for leaf in _leaves(part.pattern))), None)
    learned.needs_verb = learned.needs_verb or (part.is_verb and part.is_needed)
    for leaf in _leaves(part.pattern):
        if isinstance(leaf.written, Supply):
            learned.constants |= leaf.written.constants
        elif isinstance(leaf.written, Typed) and leaf.written.kind == "text" and not part.is_verb:
            learned.is_loose = True
        elif leaf.kind != patterns.WORDS:
            return "in a learned intent, a line with no slot has only quoted words, constants and $text"
        elif len(keys := keys_of(str(leaf.value))) > 1 and not part.is_verb:
            learned.phrases.update(_denials(keys))
        else:
            (learned.verbs if part.is_verb else learned.words).update(keys[:1])
            learned.words.update(keys[1:])
    return None


def _denials(keys: Keys) -> list[Keys]:
    """ "Don't", "do not" and "never" are one."""
    ways = (("do", "n't"), ("do", "not"), ("not",), ("never",))
    rest = next((keys[len(way) :] for way in ways if keys[: len(way)] == way), ())
    return [keys, *(way + rest for way in ways if rest)]


def _take_filler(slot: LearnedSlot, leaf: WordPattern) -> str | None:
    kind = leaf.written.kind if isinstance(leaf.written, Typed) else None
    if leaf.kind == patterns.WORDS:
        slot.markers.update(keys_of(str(leaf.value))[-1:])
    elif leaf.kind == patterns.NAME:
        slot.classes.add(str(leaf.value))
    elif kind == "text":
        slot.is_open = True
    elif kind == "number" and isinstance(leaf.written, Typed):
        slot.number = leaf.written
    else:
        return "a learned slot has only quoted words that come before it, classes, $text and $number"
    return None


def _leaves(pattern: WordPattern) -> Iterator[WordPattern]:
    pending, seen = [pattern], {pattern}
    for each in pending:
        pending += [item for item in each.items if item not in seen]
        seen.update(each.items)
        if not each.items or each.kind == patterns.CAPTURE or each.value is not None:
            yield each
