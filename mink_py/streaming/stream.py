"""A stream: words in, events out."""

from collections import deque
from typing import NamedTuple

from mink_py.errors import Limit, LimitError, MinkError
from mink_py.events import (
    ArcEvent,
    CategoryEvent,
    Event,
    GuessEvent,
    MeaningEvent,
    PrefixEvent,
    RevokeEvent,
    TokenEvent,
    UtteranceEvent,
)
from mink_py.logic.printer import show
from mink_py.parsing.parser import Parse
from mink_py.parsing.tree import Attached, Closed, ParserStep, Tagged, Tree
from mink_py.streaming.draft import Draft, Mark
from mink_py.streaming.judge import Judge
from mink_py.streaming.transcript import Piece, pieces_of, text_of
from mink_py.workings import Token


class _Open:
    """All that belongs to one utterance."""

    def __init__(self, judge: Judge) -> None:
        self.draft = Draft(judge.dictionaries, has_engine=judge.engine is not None)
        self.pieces: list[Piece] = []
        self.hearing = None if judge.engine is None else judge.engine.start()
        self.heard_by_engine = 0

    def tell_engine(self, count: int) -> None:
        """Bring the plugin's engine to the first `count` tokens."""
        if self.hearing is not None:
            if count < self.heard_by_engine:
                self.hearing.revoke(self.heard_by_engine - count)
            for form, _ in self.pieces[self.heard_by_engine : count]:
                self.hearing.feed(form)
            self.heard_by_engine = count


class _Moment(NamedTuple):
    """How things stood before a word was fed, and how many tokens the word made."""

    open: _Open
    pieces: int
    mark: Mark
    last_sound: float | None
    tokens: int


class Stream:
    """Made by `Pipeline.stream`. One thread at a time may use it; a refused call changes nothing."""

    def __init__(self, parse: Parse, judge: Judge, segment: bool) -> None:
        self._parse = parse
        self._judge = judge
        self._segment = segment
        self._open = _Open(judge)
        self._heard = 0
        self._last_sound: float | None = None
        self._history: deque[_Moment] = deque(maxlen=Limit.UTTERANCE_WORDS)

    @property
    def revocable(self) -> int:
        """How many words `revoke` can take back: those of the open utterance."""
        return self._revocable(len(self._history))

    def feed(self, word: str, start: float | None = None, end: float | None = None) -> list[Event]:
        """Hear a word, or several with spaces between. `start` and `end`, if known, are in seconds."""
        if not isinstance(word, str):
            raise TypeError(f"a word is a str, not {type(word).__name__}")
        words = [pieces_of(each) for each in word.split()]
        if not words:
            raise MinkError("the word is empty")
        if not (_is_time(start) and _is_time(end)):
            raise MinkError("a word's start and end are numbers of seconds")
        if not self._segment and len(self._open.pieces) + sum(map(len, words)) > Limit.UTTERANCE_WORDS:
            raise LimitError(
                f"the utterance is longer than the limit of {Limit.UTTERANCE_WORDS:,} words; "
                "end it, or let Mink find the boundaries (--segment)"
            )
        events: list[Event] = []
        for pieces in words:
            self._hear(pieces, start, events)
            start = None
        self._last_sound = end
        return events

    def revoke(self, n: int = 1) -> list[Event]:
        """Take back the last `n` words, as if they had never been heard."""
        if isinstance(n, bool) or not isinstance(n, int) or n < 0:
            raise MinkError(f"cannot revoke {n!r} words: give a whole number, 0 or more")
        if self._revocable(n) < n:
            words = "1 word" if n == 1 else f"{n} words"
            raise MinkError(f"cannot revoke {words}: the open utterance has {self.revocable}")
        for _ in range(n):
            self._open, pieces, mark, self._last_sound, tokens = self._history.pop()
            self._parse.revoke(tokens)
            self._open.draft.roll_back(mark)
            self._open.tell_engine(pieces)
            del self._open.pieces[pieces:]
        self._heard -= n
        return [RevokeEvent(self._heard)] if n else []

    def end(self) -> list[Event]:
        """Finish the open utterance, if there is one. The stream is then ready for the next."""
        events: list[Event] = []
        self._history.clear()
        self._last_sound = None
        self._follow(self._parse.end(), events)
        return events

    def _revocable(self, most: int) -> int:
        words, tokens = 0, self._parse.revocable
        for moment in reversed(self._history):
            tokens -= moment.tokens
            if words == most or tokens < 0:
                break
            words += 1
        return words

    def _hear(self, pieces: list[Piece], start: float | None, events: list[Event]) -> None:
        now = self._open
        self._history.append(_Moment(now, len(now.pieces), now.draft.mark(), self._last_sound, len(pieces)))
        self._heard += 1
        pause = None if start is None or self._last_sound is None else max(start - self._last_sound, 0.0)
        for piece in pieces:
            self._open.pieces.append(piece)
            self._follow(self._parse.feed(piece[0], pause), events)
            pause = None if pause is None else 0.0
        self._last_sound = None
        now = self._open
        if now.hearing is not None and self._judge.engine is not None:
            now.tell_engine(len(now.pieces))
            if not now.hearing.has_prefixes:
                return
            term = now.hearing.prefix()
            lost = self._judge.engine.lost
            events.append(PrefixEvent(self._heard, *((None, lost) if term is None else (show(term), None))))

    def _follow(self, steps: list[ParserStep], events: list[Event]) -> None:
        heard, draft = self._heard, self._open.draft
        closings = [type(step) for step in steps].count(Closed)
        tagged = False
        for step in steps:
            if isinstance(step, Tagged):
                draft.tag(step, heard, events)
                tagged = True
            elif isinstance(step, Attached):
                draft.attach(step, heard, events)
            elif isinstance(step, Closed):
                self._close(step.tree, events)
                draft, closings, tagged = self._open.draft, closings - 1, False
            elif not closings:  # or else the final categories are about to follow
                draft.pop(step.id, heard, events)
        draft.guess(self._parse.peek(), heard, events)
        if tagged:
            draft.anticipate(heard, events)

    def _close(self, tree: Tree, events: list[Event]) -> None:
        heard, closed, count = self._heard, self._open, len(tree)
        closed.tell_engine(count)
        analysis = self._judge.decide(text_of(closed.pieces[:count]), tree, closed.hearing)
        self._open = _Open(self._judge)
        self._open.pieces = closed.pieces[count:]
        _correct(tree, analysis.tokens, heard, events)
        said = closed.draft.categories
        for token in analysis.tokens:
            if token.id not in said or not said[token.id][1]:
                events.append(CategoryEvent(heard, token.id, token.category, True))
        if analysis.meaning is not None:
            events.append(MeaningEvent(heard, [1, count], analysis.meaning, analysis.type))
        likely = closed.draft.likely
        if analysis.source is not None and (likely is None or likely.type != analysis.type):
            events.append(GuessEvent(heard, analysis.type))
        events.append(UtteranceEvent(heard, analysis))


def _correct(said: Tree, tokens: list[Token], heard: int, events: list[Event]) -> None:
    """Report where a domain or another engine has overruled the arc-eager parser."""
    for token, upos, head, deprel in zip(tokens, said.upos, said.heads, said.deprels, strict=True):
        if token.upos != upos:
            events.append(TokenEvent(heard, token.id, token.form, token.upos))
        if token.head != head or token.deprel != deprel:
            events.append(ArcEvent(heard, token.head, token.id, token.deprel))


def _is_time(seconds: object) -> bool:
    if seconds is None:
        return True
    return isinstance(seconds, int | float) and not isinstance(seconds, bool) and abs(seconds) < 1e300
