"""Some words as one learned intent: its slots, the words that it leaves unused, and what speaks for it."""

from math import log

from mink_py.parsing.speech.word_classes import FUNCTION, MARKS
from mink_py.search.intents import scores
from mink_py.search.learned import odds
from mink_py.search.learned.guards import RESTRICTING, Guards, lead_ends
from mink_py.search.learned.slots import chosen_slots, filled
from mink_py.search.learned.values import is_unit, last_phrase, listed_values, objects
from mink_py.semantics.intents.learned import THANKS, LearnedFrame, LearnedSet, is_word
from mink_py.semantics.intents.matches import (
    SUPPLIED,
    FramedClause,
    FrameMatch,
    SaidWords,
    SlotValue,
    SpokenPart,
)
from mink_py.semantics.intents.wording import NEGATORS, PHRASES, TIMES

MOST_STRANGE = 3
SYNONYMOUS, AKIN = 0.5, 0.35  # cosines of two words' vectors
FEW_EXAMPLES = 30
COMMON_WORDS = 8_000
_PERSONAL = frozenset({"i", "me", "my", "you", "your"})
# They say too little to be for or against an intent.
IDLE = (
    FUNCTION
    | MARKS
    | {"n't", "here", "there", "anything", "somewhere", "anywhere"}
    | {phrase[0] for phrase in PHRASES if len(phrase) == 1}
)


class IntentTrial:
    """Of the words outside the slots, the `_strange` are neither `_listed` for the intent nor idle."""

    def __init__(self, learned: LearnedSet, frame: LearnedFrame, words: SaidWords, guards: Guards) -> None:
        self._frame, self._words, self._guards = frame, words, guards
        self._keys = keys = tuple(word.key for word in words)
        self._way = chosen_slots(learned, frame, words, guards)
        self._names = [(keys[start:end], frame.slots[slot]) for start, end, slot in self._way.spans]
        self._inside = {at for span in self._way.spans for at in range(span.start, span.end)}
        self._outside = outside = {
            at for at in range(len(keys)) if at not in self._inside and is_word(keys[at])
        }
        self._listed = {
            at
            for at in outside
            if frame.frame.name in learned.carrying.get(keys[at], ()) or frame.has_number_of(keys[at])
        }
        self._idle = {at for at in outside if keys[at] in IDLE}
        self._strange = outside - self._listed - self._idle
        self._left = guards.left - self._inside | self._restricting()
        self._verbs = {at for at in outside if keys[at] in frame.verbs}
        self._embedding = learned.weights.chooser.embedding
        first_slot = min(self._inside, default=len(keys))
        self._verb = max(
            (at for at in lead_ends(keys) if at in self._verbs and at < first_slot), default=None
        )

    def _restricting(self) -> set[int]:
        """The strange words that cannot be passed over, as each may be a value that no slot has."""
        keys, strange, frame = self._keys, self._strange, self._frame
        if not frame.is_loose and (len(strange) > MOST_STRANGE or (frame.slots and not self._inside)):
            return strange
        units = {at for at in strange if self._is_counted(at)}
        named = {at for at in strange & listed_values(frame, keys) if not self._only_repeats(at)}
        if frame.is_loose:
            return units | (named if frame.slots else set())
        things = {
            at for at in strange & objects(keys, frame.verbs, frame.words) if not self._only_describes(at)
        }
        is_plain_question = frame.frame.is_query and not frame.slots
        return units | named | things | (set() if is_plain_question else last_phrase(keys, strange))

    def _is_counted(self, at: int) -> bool:
        """The "euros" of "50 euros". A slot whose number mostly stood alone also takes "4 seats"."""
        slot = next((slot for _, end, slot in self._way.spans if end == at), None)
        if slot is None or not self._frame.slots[slot].number:
            return False
        return is_unit(self._keys[at]) or slot not in self._frame.taught.bare

    @property
    def is_possible(self) -> bool:
        """A negation is part of the intent only among the intent's own words."""
        keys, frame = self._keys, self._frame
        said = (self._listed | self._inside) - self._left
        if any(keys[at] in NEGATORS for at in self._listed - self._left) and self._outside - self._listed:
            return False
        if THANKS.issuperset(keys[at] for at in self._inside | self._outside) and not frame.taught.is_thanks:
            return False
        if not (frame.slots or self._verbs or self._listed - self._idle) and self._strange:
            return self._are_synonyms()
        if frame.slots:  # "please" and "I want" only lead up to it
            said -= self._idle.union(range(lead_ends((*keys, ""))[-1])) - (
                self._verbs if len(keys) == 1 else set()
            )
        return bool(said) and bool(self._verbs or not frame.needs_verb)

    @property
    def is_bare(self) -> bool:
        """A lone value, which no example was: "large" orders no pizza."""
        has_words = bool(self._listed - self._idle or self._strange)
        return len(self._names) == 1 and not (has_words or self._frame.taught.is_terse)

    def _are_synonyms(self) -> bool:
        """Is each strange word near one of the intent's, as "farewell" is to "bye", and not its opposite?"""
        words = self._frame.words - RESTRICTING - FUNCTION
        return not (self._left or self._frame.needs_verb) and all(
            self._embedding.likeness(key, words) >= SYNONYMOUS
            and words.isdisjoint({f"un{key}", key.removeprefix("un")})
            for key in (self._keys[at] for at in self._strange)
        )

    @property
    def is_familiar(self) -> bool:
        """Is every word that says anything listed?"""
        is_listed = all(name in slot.values or slot.number for name, slot in self._names)
        has_own = bool(self._names or self._listed - self._idle) or self._listed == self._outside
        return is_listed and has_own and not self._strange

    @property
    def fit(self) -> float:
        """What the slots and the other words add to this intent's odds against the rest."""
        return (
            odds.SLOT_SHARE * min(self._way.score, odds.BEST_SLOTS)
            + odds.LISTED_NAME * sum(min(len(name), 3) for name, slot in self._names if name in slot.values)
            + odds.OWN_WORD * len(self._listed - self._idle)
            + odds.FOREIGN_QUESTION * self._guards.is_foreign
        )

    @property
    def relevance(self) -> float:
        """What they add to the odds that the subject is the set's at all."""
        titled = sum(
            self._words[at].form.istitle() and self._keys[at] not in IDLE for at in self._inside if at
        )
        new = [key for name, slot in self._names if name not in slot.values for key in name]
        rare = sum(
            key.isalpha() and self._embedding.rows.get(key, COMMON_WORDS) >= COMMON_WORDS for key in new
        )
        return (
            odds.SURE_SLOTS * min(self._way.score, odds.BEST_SLOTS)
            + odds.MORE_EXAMPLES * log(self._frame.taught.examples / odds.USUAL_EXAMPLES)
            + odds.OWN_VERB * bool(self._verbs)
            + odds.UNLISTED_WORD * len(self._outside - self._listed)
            + odds.RARE_WORD * min(rare, 2)
            + odds.TITLED_WORD * min(titled, 2)
            + odds.PERSONAL_WORD * (not _PERSONAL.isdisjoint(new))
            + odds.FAMILIAR * self._is_all_known(new)
            + odds.STRAY_NAME * (self._frame.taught.examples < FEW_EXAMPLES and self._has_stray_name())
            + odds.ADDED_NAME * any(name in slot.added for name, slot in self._names)
        )

    def _is_all_known(self, new: list[str]) -> bool:
        """Is there a listed name, and nothing new but times?"""
        has_name = any(name in slot.values and not slot.is_timed for name, slot in self._names)
        return has_name and not self._strange and TIMES.issuperset(new)

    def _has_stray_name(self) -> bool:
        """A common word that nothing marks, unlike any name of its slot: "book a HOTEL" is no cabin."""
        for (start, end, _), (name, slot) in zip(self._way.spans, self._names, strict=True):
            is_plain = (
                len(name) == 1 and self._words[start].form.islower() and name[0] in self._embedding.rows
            )
            is_marked = (
                start and self._keys[start - 1] in (*slot.markers, "some")
            ) or end in self._listed - self._idle
            if is_plain and not (is_marked or name in slot.values or slot.number or slot.is_timed):
                others = {key for each in slot.values for key in each}
                if self._embedding.likeness(name[0], others) < AKIN:
                    return True
        return False

    def _only_repeats(self, at: int) -> bool:
        """The "restaurant" of "a restaurant at the pub" is no second value, as one after "and" would be."""
        is_filled = any((self._keys[at],) in slot.values for _, slot in self._names)
        return is_filled and {"and", ","}.isdisjoint(self._keys[max(at - 2, 0) : at + 2])

    def _only_describes(self, at: int) -> bool:
        """As "good" does in "play a good song"."""
        is_name = any(
            start == at + 1 and not self._frame.slots[slot].number for start, _, slot in self._way.spans
        )
        return is_name or at + 1 in self._listed - self._idle

    def clause(self) -> FramedClause:
        """An order's words begin at its verb, so that what asks for it is read as English."""
        frame, words = self._frame, self._words
        verb = None if self._verb is None or frame.frame.is_query else words[self._verb]
        first = 0 if verb is None else words.index(verb)
        last = max(at for at, key in enumerate(self._keys) if key not in MARKS)
        last = max([last, *(span.end - 1 for span in self._way.spans)])
        said = tuple(words[at] for at in range(first, last + 1) if at not in self._left)
        slots = {name: SlotValue(value, SUPPLIED) for name, value in frame.constants.items() if value != ""}
        slots |= filled(frame, words, self._way, self._guards)
        missing = tuple(
            each.name for each in frame.slots.values() if each.is_asked and each.name not in slots
        )
        parts = [SpokenPart(value.words, (name,), False) for name, value in slots.items() if value.words]
        parts += [] if verb is None else [SpokenPart((verb,), (), True)]
        spoken = tuple(sorted(parts, key=lambda part: part.words[0].id))
        match = FrameMatch(frame.frame, scores.TEXT_WORD * len(said), slots, missing, spoken, said, verb)
        return FramedClause((match,), said, match.score)
