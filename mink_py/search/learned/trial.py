"""Some words as one learned intent: its slots, the words that it leaves unused, and what speaks for it."""

from mink_py.parsing.speech.word_classes import DETERMINERS, FUNCTION, MARKS, PREPOSITIONS
from mink_py.search.intents import scores
from mink_py.search.learned import odds
from mink_py.search.learned.guards import Guards, lead_ends
from mink_py.search.learned.slots import chosen_slots, filled, objects, plain_values
from mink_py.semantics.intents.learned import THANKS, LearnedFrame, LearnedSet
from mink_py.semantics.intents.matches import (
    SUPPLIED,
    FramedClause,
    FrameMatch,
    SaidWords,
    SlotValue,
    SpokenPart,
)
from mink_py.semantics.intents.wording import NEGATORS, PHRASES

MOST_STRANGE = 3
# They say too little to be for or against an intent.
IDLE = (
    FUNCTION
    | MARKS
    | {"n't", "here", "there", "anything"}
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
        leads = [at for at in lead_ends(keys) if keys[at] in learned.verbs]
        self._has_others_verb = bool(leads) and self._listed.isdisjoint(leads)
        first_slot = min(self._inside, default=len(keys))
        self._verb = max(
            (at for at in lead_ends(keys) if at in self._verbs and at < first_slot), default=None
        )

    def _restricting(self) -> set[int]:
        """The strange words that cannot be passed over, as each may be a value that no slot has."""
        keys, strange = self._keys, self._strange
        if len(strange) > MOST_STRANGE or (self._frame.slots and not self._inside):
            return strange
        counted = {end for _, end, slot in self._way.spans if self._frame.slots[slot].number}  # "50 euros"
        found = strange & (counted | plain_values(self._frame, keys))
        found -= {at for at in found - counted if self._only_repeats(at)}
        found.update(at for at in strange & objects(self._frame, keys) if not self._only_describes(at))
        if self._frame.frame.is_query and not self._frame.slots:
            return found
        at = last = max(self._inside | self._outside, default=0)
        while at in strange or (0 < at < last and keys[at] in DETERMINERS):
            at -= 1
        return found | {last} if 0 < at < last and keys[at] in PREPOSITIONS else found

    @property
    def is_possible(self) -> bool:
        """A negation is part of the intent only among the intent's own words."""
        keys, frame = self._keys, self._frame
        said = (self._listed | self._inside) - self._left
        if any(keys[at] in NEGATORS for at in self._listed - self._left) and self._outside - self._listed:
            return False
        if THANKS.issuperset(keys[at] for at in self._inside | self._outside) and not frame.taught.is_thanks:
            return False
        if frame.slots:  # "please" and "I want" only lead up to it
            said -= self._idle.union(range(lead_ends((*keys, ""))[-1])) - (
                self._verbs if len(keys) == 1 else set()
            )
        return bool(said) and bool(self._verbs or not frame.needs_verb)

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
            odds.SLOT_SHARE * min(self._way.score, odds.BY_HAND)
            + odds.LISTED_NAME * sum(min(len(name), 3) for name, slot in self._names if name in slot.values)
            + odds.OWN_WORD * len(self._listed - self._idle)
            + odds.STRANGE_WORD * len(self._outside - self._listed)
            + odds.OTHERS_VERB * self._has_others_verb
            + odds.FOREIGN_QUESTION * self._guards.is_foreign
        )

    @property
    def relevance(self) -> float:
        """What they add to the odds that the subject is the set's at all."""
        keys, words, strange = self._keys, self._words, self._strange
        titled = sum(words[at].form.istitle() and keys[at] not in IDLE for at in self._inside if at)
        first = lead_ends(keys)[-1]
        return (
            odds.FIT_SHARE * min(self.fit, odds.BEST_FIT)
            + odds.TITLED_WORD * min(titled, 2)
            + odds.ADDED_NAME * any(name in slot.added for name, slot in self._names)
            + odds.FAMILIAR * self.is_familiar
            + odds.STRANGE_VERB * (first in strange and words[first].upos == "VERB" and not self._verbs)
        )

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
        slots |= filled(frame, words, self._way)
        missing = tuple(
            each.name for each in frame.slots.values() if each.is_asked and each.name not in slots
        )
        parts = [SpokenPart(value.words, (name,), False) for name, value in slots.items() if value.words]
        parts += [] if verb is None else [SpokenPart((verb,), (), True)]
        spoken = tuple(sorted(parts, key=lambda part: part.words[0].id))
        match = FrameMatch(frame.frame, scores.TEXT_WORD * len(said), slots, missing, spoken, said, verb)
        return FramedClause((match,), said, match.score)


def is_word(key: str) -> bool:
    return any(map(str.isalnum, key))
