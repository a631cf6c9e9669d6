"""How early and how steadily a stream says what it finally says."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from statistics import fmean, median
from typing import Any

from mink_py.events import ArcEvent, CategoryEvent, Event, GuessEvent, UtteranceEvent
from mink_py.pipeline import Pipeline
from mink_py.streaming.standing import subject
from mink_py.streaming.transcript import pieces_of

EARLY_WORDS = 3
TENTHS = range(1, 11)


@dataclass
class Lateness:
    """In words. What comes only when the utterance is ended counts as coming with its last word."""

    words: list[int] = field(default_factory=list)
    at_end: int = 0

    def add(self, words: int, at_end: bool) -> None:
        self.words.append(words)
        self.at_end += at_end

    def to_dict(self) -> dict[str, Any]:
        count = len(self.words)
        return {
            "count": count,
            "mean": fmean(self.words) if count else None,
            "median": median(self.words) if count else None,
            "at_end": _share(self.at_end, count),
        }


class StreamScores:
    def __init__(self) -> None:
        self.utterances = self.words = 0
        self.lateness = {"arc": Lateness(), "category": Lateness(), "guess": Lateness()}
        self.sent: Counter[str] = Counter()
        self.replaced: Counter[str] = Counter()
        # These count classified utterances, by their final type.
        self.classified: Counter[str] = Counter()
        self.right_early: Counter[str] = Counter()
        self.right_by_tenth: dict[int, Counter[str]] = {tenth: Counter() for tenth in TENTHS}

    def hear(self, pipeline: Pipeline, words: Sequence[str]) -> None:
        stream = pipeline.stream()
        early = [event for word in words for event in stream.feed(word)]
        self.add(words, early, stream.end())

    def add(self, words: Sequence[str], early: list[Event], late: list[Event]) -> None:
        """One utterance: the events that its words caused, and those that ending it did."""
        self.utterances += 1
        self.words += len(words)
        *late, last = late
        assert isinstance(last, UtteranceEvent)
        word_of = [0, *(at for at, word in enumerate(words, 1) for _ in pieces_of(word))]
        verdict = last.analysis.type if last.analysis.source else None
        for event, at_end in self._lasting(early, late):
            if isinstance(event, ArcEvent):
                self.lateness["arc"].add(event.heard - word_of[max(event.head, event.dependent)], at_end)
            elif isinstance(event, CategoryEvent):
                self.lateness["category"].add(event.heard - word_of[event.id], at_end)
            elif isinstance(event, GuessEvent) and verdict:
                self.lateness["guess"].add(event.heard, at_end)
        if verdict:
            guesses = [event for event in early if isinstance(event, GuessEvent)]
            self.classified[verdict] += 1
            self.right_early[verdict] += _guess_after(EARLY_WORDS, guesses) == verdict
            for tenth, right in self.right_by_tenth.items():
                right[verdict] += _guess_after(-(-tenth * len(words) // 10), guesses) == verdict

    def to_dict(self) -> dict[str, Any]:
        overhead = {kind: _share(self.replaced[kind], self.sent[kind]) for kind in sorted(self.sent)}
        return {
            "utterances": self.utterances,
            "words": self.words,
            "classified": dict(sorted(self.classified.items())),
            "words_late": {kind: lateness.to_dict() for kind, lateness in self.lateness.items()},
            "edit_overhead": {"all": _share(self.replaced.total(), self.sent.total()), **overhead},
            "guess_after_three_words": self._agreement(self.right_early),
            "guess_by_tenth": [self._agreement(right) for right in self.right_by_tenth.values()],
        }

    def _lasting(self, early: list[Event], late: list[Event]) -> list[tuple[Event, bool]]:
        """Count what was sent and replaced. Returns the last word on each subject, and if it came late."""
        latest: dict[Hashable, tuple[Event, bool]] = {}
        for events, at_end in ((early, False), (late, True)):
            for event in events:
                self.sent[event.event] += 1
                before = latest.get(subject(event))
                changed = before is not None and _claim(before[0]) != _claim(event)
                self.replaced[event.event] += changed
                if before is None or changed or isinstance(event, CategoryEvent):
                    latest[subject(event)] = event, at_end
        return list(latest.values())

    def _agreement(self, right: Counter[str]) -> dict[str, Any]:
        types = {name: right[name] / count for name, count in sorted(self.classified.items())}
        return {
            "macro": fmean(types.values()) if types else None,
            "micro": _share(right.total(), self.classified.total()),
            "types": types,
        }


def _claim(event: Event) -> dict[str, Any]:
    """What an event says. A category that is only made final says nothing new."""
    return {**event.to_dict(), "heard": None, "final": None}


def _guess_after(words: int, guesses: list[GuessEvent]) -> str | None:
    return next((guess.type for guess in reversed(guesses) if guess.heard <= words), None)


def _share(part: int, whole: int) -> float | None:
    return part / whole if whole else None
