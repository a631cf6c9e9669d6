"""Turns a recognizer's changing hypotheses into feeds and revokes."""

from collections import deque
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, Protocol

from mink_py.errors import Limit, LimitError
from mink_py.events import Event, UtteranceEvent
from mink_py.streaming.stream import Stream, feed_token, note_loss
from mink_py.streaming.transcript import pieces_of


class TimedWord(NamedTuple):
    """The text holds no whitespace. Times are in seconds."""

    text: str
    start: float | None = None
    end: float | None = None


class StreamMaker(Protocol):
    """A `Pipeline`."""

    def stream(self, *, segment: bool = False) -> Stream: ...


class _Fed(NamedTuple):
    word: TimedWord
    closed: bool  # whether hearing it closed an utterance


def untimed(text: str) -> list[TimedWord]:
    return [TimedWord(each) for each in text.split()]


class HypothesisStream:
    """A stream whose last words may be a hypothesis, which the next one replaces.

    A refused hypothesis leaves the last one stale: unless another replaces it, it is unclassified.
    """

    def __init__(self, pipeline: StreamMaker, *, segment: bool = False) -> None:
        self.segment = segment
        self._pipeline = pipeline
        self._stream = pipeline.stream(segment=segment)
        self._recent: deque[str] = deque(maxlen=Limit.UTTERANCE_WORDS)
        self._hypothesis: list[_Fed] = []
        self._stale: str | None = None  # why a later hypothesis was lost
        self._unsent: list[Event] = []  # these go out with the next call that is not refused

    @property
    def open_words(self) -> list[str]:
        """The words of the open utterance."""
        return list(self._recent)[len(self._recent) - self._stream.revocable :]

    def feed(self, word: str, start: float | None = None, end: float | None = None) -> list[Event]:
        """Hear a word for certain. The hypothesis before it stands."""
        if self._stale:
            self._unsent = self.settle()
        events = self._stream.feed(word, start, end)
        self._recent += word.split()
        return self.settle() + events

    def feed_token(self, form: str) -> list[Event]:
        """As `feed`, for a word that must not be split."""
        events = self.settle() + feed_token(self._stream, form)
        self._recent.append(form)
        return events

    def lose(self, cause: str) -> None:
        """A word may be missing here, so the utterance will be unclassified."""
        note_loss(self._stream, cause)

    def lose_hypothesis(self, cause: str) -> None:
        """As `lose`, but the next hypothesis makes up for it."""
        self._stale = self._stale or cause

    def revoke(self, n: int) -> list[Event]:
        events = self._stream.revoke(n)
        for _ in range(n):
            self._recent.pop()
        del self._hypothesis[max(len(self._hypothesis) - n, 0) :]
        return self._take_unsent() + events

    def end(self) -> list[Event]:
        events = self.settle()
        self._recent.clear()
        return events + self._stream.end()

    def settle(self, count: int | None = None) -> list[Event]:
        """Let the hypothesis stand, or its first `count` words. The next one begins after them."""
        events = self._take_unsent() + self._spoil_if_stale()
        self._stale = None
        del self._hypothesis[:count]
        return events

    def revise(self, words: Sequence[TimedWord]) -> list[Event]:
        """Replace the hypothesis, from the first word that differs."""
        self._accept(words)
        return self._take_unsent() + self._replace(self._agreeing(words), words)

    def conclude(self, words: Sequence[TimedWord]) -> list[Event]:
        """Replace the hypothesis with the recognizer's last, and end the utterance."""
        self._accept(words)
        kept, words = self._agreeing(words), list(words)
        if self.segment and kept and words != [fed.word for fed in self._hypothesis]:
            kept = self._retime(kept, words)
        return self._take_unsent() + self._replace(kept, words) + self.end()

    def _take_unsent(self) -> list[Event]:
        events, self._unsent = self._unsent, []
        return events

    def _accept(self, words: Sequence[TimedWord]) -> None:
        try:
            self._check(words)
        except LimitError as error:
            self.lose_hypothesis(str(error))
            raise
        self._stale = None

    def _spoil_if_stale(self) -> list[Event]:
        """The lost hypothesis may have differed anywhere, so the utterances closed in this one go too."""
        if self._stale is None:
            return []
        events: list[Event] = []
        if any(fed.closed for fed in self._hypothesis):
            events = self._replace(0, [fed.word for fed in self._hypothesis], self._stale)
        self.lose(self._stale)
        return events

    def _check(self, words: Sequence[TimedWord]) -> None:
        if self.segment:
            for word in words[self._agreeing(words) :]:
                pieces_of(word.text)
            return
        settled = list(self._recent)[: len(self._recent) - len(self._hypothesis)]
        texts = [*settled, *(word.text for word in words)]
        if sum(len(pieces_of(text)) for text in texts) > Limit.UTTERANCE_WORDS:
            raise LimitError(
                f"the hypothesis is longer than the limit of {Limit.UTTERANCE_WORDS:,} words; "
                "let Mink find the boundaries (--segment)"
            )

    def _agreeing(self, words: Sequence[TimedWord]) -> int:
        pairs = enumerate(zip(self._hypothesis, words, strict=False))
        differing = (at for at, (fed, word) in pairs if fed.word.text != word.text)
        return next(differing, min(len(self._hypothesis), len(words)))

    def _retime(self, kept: int, words: list[TimedWord]) -> int:
        """Times often come only with the last hypothesis. Keep the words whose boundaries they confirm."""
        if all(word.start is None for word in words):
            return kept
        rehearsal = self._pipeline.stream(segment=True)
        for at in range(kept):
            if _closes(rehearsal.feed(*words[at])) != self._hypothesis[at].closed:
                kept = at
                break
        if 0 < kept < len(words) and (last := self._hypothesis[kept - 1].word).end != words[kept - 1].end:
            # The next pause is measured from this word's end, so it is heard again.
            kept -= 1
            words[kept] = last._replace(end=words[kept].end)
        return kept

    def _replace(self, kept: int, words: Sequence[TimedWord], loss: str | None = None) -> list[Event]:
        events: list[Event] = []
        # Revoking the word that closed an utterance opens that one again, and so on backwards.
        while step := min(len(self._hypothesis) - kept, len(self._hypothesis) and self._stream.revocable):
            events = self.revoke(step)
        if len(self._hypothesis) > kept:
            kept = self._give_way(kept, words)
        for word in words[kept:]:
            if loss:
                self.lose(loss)
            heard = self._stream.feed(*word)
            self._recent.append(word.text)
            self._hypothesis.append(_Fed(word, _closes(heard)))
            events += heard
        return events

    def _give_way(self, kept: int, words: Sequence[TimedWord]) -> int:
        """Some words are too old to revoke. They stand for the new words that they best line up with."""
        old = [fed.word.text for fed in self._hypothesis[kept:]]
        new = [word.text for word in words[kept:]]
        *matches, _ = SequenceMatcher(None, old, new[: 2 * len(old)]).get_matching_blocks()
        shift = matches[-1].b - matches[-1].a if matches else 0
        covered = min(kept + len(old) + shift, len(words))
        self._hypothesis[kept:] = [_Fed(word, False) for word in words[kept:covered]]
        return covered


def _closes(events: list[Event]) -> bool:
    return any(isinstance(event, UtteranceEvent) for event in events)
