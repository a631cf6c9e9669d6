"""Counts the intents and the slots that are predicted rightly."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from mink_py.evaluation.learning.predictions import Prediction, SlotSpan
from mink_py.evaluation.scores import Estimate, share
from mink_py.evaluation.tally import Tally
from mink_py.formats.annotations import AnnotatedUtterance, means_no_intent


class Answered(NamedTuple):
    """An example, and what was made of its text."""

    example: AnnotatedUtterance
    found: Prediction

    @property
    def answer(self) -> str | None:
        """The intent that was found. To find none is the right answer to what is labelled out of scope."""
        if self.found.intent is None and means_no_intent(self.example.intent):
            return self.example.intent
        return self.found.intent

    @property
    def expected_slots(self) -> list[SlotSpan]:
        return [(slot.name, slot.start, slot.end) for slot in self.example.slots]

    @property
    def is_exact(self) -> bool:
        return self.answer == self.example.intent and sorted(self.found.slots) == sorted(self.expected_slots)


@dataclass
class AnnotatedScores:
    """A slot is right only with its name and both its ends. An example given no intent loses its slots."""

    attempts: list[Answered]
    intents: dict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))
    slots: dict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))
    all_slots: Tally = field(default_factory=Tally)
    # By the label and the answer, the most frequent first.
    confusions: dict[tuple[str, str | None], list[Answered]] = field(default_factory=dict)

    @property
    def accuracy(self) -> Estimate:
        return share(sum(tally.right for tally in self.intents.values()), len(self.attempts))

    @property
    def exact(self) -> Estimate:
        return share(sum(attempt.is_exact for attempt in self.attempts), len(self.attempts))


def score_attempts(attempts: Iterable[Answered]) -> AnnotatedScores:
    scores = AnnotatedScores(list(attempts))
    confusions = defaultdict(list)
    for attempt in scores.attempts:
        label, answer = attempt.example.intent, attempt.answer
        scores.intents[label].expected += 1
        scores.intents[label].right += answer == label
        if answer is not None:
            scores.intents[answer].found += 1
        if answer != label:
            confusions[label, answer].append(attempt)
        found, expected = attempt.found.slots, attempt.expected_slots
        scores.all_slots.add(Counter(found), Counter(expected))
        for name in {slot[0] for slot in (*found, *expected)}:
            scores.slots[name].add(_named(found, name), _named(expected, name))
    scores.intents, scores.slots = dict(sorted(scores.intents.items())), dict(sorted(scores.slots.items()))
    scores.confusions = dict(sorted(confusions.items(), key=lambda confusion: -len(confusion[1])))
    return scores


def _named(slots: Iterable[SlotSpan], name: str) -> Counter[SlotSpan]:
    return Counter(slot for slot in slots if slot[0] == name)
