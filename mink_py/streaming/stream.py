"""A stream: words in, events out."""

from collections import deque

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
from mink_py.lazy import cached_property
from mink_py.logic.printer import show
from mink_py.parsing.aside.live import SiftedParse
from mink_py.parsing.closing import token_beats
from mink_py.parsing.tree import Attached, Closed, ParserStep, Tagged, Tree
from mink_py.search.searches import Searches
from mink_py.streaming.collector import FEWEST_TOKENS, collector_paused
from mink_py.streaming.draft import Draft, Mark
from mink_py.streaming.forecast import Forecast
from mink_py.streaming.judge import Judge
from mink_py.streaming.losses import Losses
from mink_py.streaming.transcript import Piece, pieces_of, text_of
from mink_py.workings import Token


class _Open:
    """All that belongs to one utterance."""

    def __init__(self, judge: Judge, first: int = 0) -> None:
        self.first = first  # how many tokens came before it, since the last `end`
        self._judge = judge
        self.pieces: list[Piece] = []
        self.hearing = None if judge.engine is None else judge.engine.start()
        self.heard_by_engine = 0

    @cached_property
    def draft(self) -> Draft:
        """Made at the first word, and not while the verdict on the utterance before is awaited."""
        return Draft(self._judge.dictionaries, has_engine=self._judge.engine is not None)

    @property
    def searches(self) -> Searches | None:
        return None if self.draft.foresight is None else self.draft.foresight.searches

    @cached_property
    def forecast(self) -> Forecast | None:
        searches = self.searches
        return None if searches is None else Forecast(self._judge, self.draft, searches)

    def tell_engine(self, count: int) -> None:
        """Bring the plugin's engine to the first `count` tokens."""
        if self.hearing is not None:
            if count < self.heard_by_engine:
                self.hearing.revoke(self.heard_by_engine - count)
            for form, _ in self.pieces[self.heard_by_engine : count]:
                self.hearing.feed(form)
            self.heard_by_engine = count


# How things stood before a word was fed: the number of pieces, the last sound and the draft's mark. Then how
# many tokens the word made. The cycle collector stops walking a plain tuple of numbers.
_Moment = tuple[int, float | None, Mark, int]


class Stream:
    """Made by `Pipeline.stream`. One thread at a time may use it.

    A refused call can be made good by the next: feed the same words, or revoke a number that is allowed.
    Otherwise the utterance is unclassified, as the lost word may have been "not".
    """

    def __init__(self, parse: SiftedParse, judge: Judge, segment: bool) -> None:
        self._parse = parse
        self._judge = judge
        self._segment = segment
        self._open = _Open(judge)
        self._closed: _Open | None = None  # freeing its charts can wait until the next word
        self._losses = Losses()
        self._heard = 0
        self._last_sound: float | None = None
        self._history: deque[_Moment] = deque(maxlen=Limit.UTTERANCE_WORDS)
        self._once_open: deque[_Open] = deque(maxlen=Limit.UTTERANCE_WORDS)  # at each of those moments

    @property
    def revocable(self) -> int:
        """How many words `revoke` can take back: those of the open utterance."""
        return self._revocable(len(self._history))

    def feed(self, word: str, start: float | None = None, end: float | None = None) -> list[Event]:
        """Hear a word, or several with spaces between. `start` and `end`, if known, are in seconds."""
        if isinstance(word, str) and not word.strip():
            raise MinkError("the word is empty")
        try:
            if not isinstance(word, str):
                raise TypeError(f"a word is a str, not {type(word).__name__}")
            return self._feed([(each, pieces_of(each)) for each in word.split()], start, end)
        except (MinkError, TypeError) as error:
            spelling = word.decode(errors="replace") if isinstance(word, bytes) else str(word)
            self._losses.refused(self._place, str(error), spelling.split())
            raise

    def revoke(self, n: int = 1) -> list[Event]:
        """Take back the last `n` words, as if they had never been heard."""
        if cause := self._why_not_revoke(n):
            if self._open.pieces:
                self._losses.refused(self._place, cause, None)
            raise MinkError(cause)
        for _ in range(n):
            self._open = self._once_open.pop()
            pieces, self._last_sound, mark, tokens = self._history.pop()
            self._parse.revoke(tokens)
            self._open.draft.roll_back(mark)
            self._open.tell_engine(pieces)
            del self._open.pieces[pieces:]
        self._heard -= n
        if not n:
            return []
        self._losses.revoked(self._place)
        return [RevokeEvent(self._heard)]

    def end(self) -> list[Event]:
        """Finish the open utterance, if there is one. The stream is then ready for the next."""
        events: list[Event] = []
        self._history.clear()
        self._once_open.clear()
        self._last_sound = None
        self._losses.give_up(self._place)
        self._follow(self._parse.end(), events)
        if not events and (reason := self._loss()):
            nothing = Tree([], [], [], [], [], [])
            events.append(UtteranceEvent(self._heard, self._judge.refuse("", nothing, reason)))
        self._open.first, self._losses = 0, Losses()
        return events

    @property
    def _place(self) -> int:
        return self._open.first + len(self._open.pieces)

    def _loss(self) -> str | None:
        return self._losses.reason(self._open.first, self._place)

    def _feed(
        self, words: list[tuple[str, list[Piece]]], start: float | None, end: float | None
    ) -> list[Event]:
        if not (_is_time(start) and _is_time(end)):
            raise MinkError("a word's start and end are numbers of seconds")
        tokens = len(self._open.pieces) + sum([len(pieces) for _, pieces in words])
        if not self._segment and tokens > Limit.UTTERANCE_WORDS:
            raise LimitError(
                f"the utterance is longer than the limit of {Limit.UTTERANCE_WORDS:,} words; "
                "end it, or let Mink find the boundaries (--segment)"
            )
        events: list[Event] = []
        for word, pieces in words:
            self._losses.feeding(self._place, word)
            self._hear(pieces, start, end if len(words) == 1 else None, events)
            start = None
        self._last_sound = end
        return events

    def _why_not_revoke(self, n: int) -> str | None:
        if isinstance(n, bool) or not isinstance(n, int) or n < 0:
            return f"cannot revoke {n!r} words: give a whole number, 0 or more"
        if self._revocable(n) < n:
            words = "1 word" if n == 1 else f"{n} words"
            return f"cannot revoke {words}: the open utterance has {self.revocable}"
        return None

    def _revocable(self, most: int) -> int:
        words, tokens = 0, self._parse.revocable
        for _, _, _, made in reversed(self._history):
            tokens -= made
            if words == most or tokens < 0:
                break
            words += 1
        return words

    def _hear(self, pieces: list[Piece], start: float | None, end: float | None, events: list[Event]) -> None:
        now, self._closed = self._open, None
        self._history.append((len(now.pieces), self._last_sound, now.draft.mark(), len(pieces)))
        self._once_open.append(now)
        self._heard += 1
        pause = None if start is None or self._last_sound is None else max(start - self._last_sound, 0.0)
        beats = None
        if self._segment and start is not None:
            beats = token_beats([form for form, _ in pieces], pause, None if end is None else end - start)
        for at, piece in enumerate(pieces):
            self._open.pieces.append(piece)
            steps = self._parse.feed(piece[0]) if beats is None else self._parse.feed(piece[0], *beats[at])
            self._follow(steps, events)
        self._last_sound = None
        now = self._open
        if now.forecast is not None and not self._loss():
            events += now.forecast.after(now.pieces, self._parse, self._heard)
        if now.hearing is not None and self._judge.engine is not None:
            now.tell_engine(len(now.pieces))
            if not now.hearing.has_prefixes:
                return
            loss = self._loss()
            term = None if loss else now.hearing.prefix()
            lost = loss or self._judge.engine.lost
            events.append(PrefixEvent(self._heard, *((None, lost) if term is None else (show(term), None))))

    def _follow(self, steps: list[ParserStep], events: list[Event]) -> None:
        heard, draft = self._heard, self._open.draft
        closings = [type(step) for step in steps].count(Closed)
        tagged, since = False, len(events)
        for step in steps:
            if isinstance(step, Tagged) and step.id <= draft.ids[-1]:
                draft.correct(step, heard, events)
            elif isinstance(step, Tagged):
                draft.tag(step, heard, events)
                if not closings:
                    draft.expect(step)
                tagged = True
            elif isinstance(step, Attached) and closings:  # the draft will not be read again
                events.append(ArcEvent(heard, *step))
            elif isinstance(step, Attached):
                draft.attach(step, heard, events)
            elif isinstance(step, Closed):
                if len(step.tree) < FEWEST_TOKENS:
                    self._close(step.tree, events, since)
                else:
                    with collector_paused():
                        self._close(step.tree, events, since)
                if step is steps[-1] and not self._open.pieces:
                    return
                draft, closings, tagged, since = self._open.draft, closings - 1, False, len(events)
            elif not closings:  # or else the final categories are about to follow
                draft.pop(step.id, heard, events)
        draft.guess(self._parse.peek(), heard, events)
        if tagged:
            draft.anticipate(heard, events)
        if self._loss():
            _withhold_meanings(events, since)

    def _close(self, tree: Tree, events: list[Event], since: int) -> None:
        heard, closed, count = self._heard, self._open, len(tree)
        closed.tell_engine(count)
        pieces = closed.pieces[:count]
        if reason := self._losses.reason(closed.first, closed.first + count):
            _withhold_meanings(events, since)
            analysis = self._judge.refuse(text_of(pieces), tree, reason)
        else:
            foreseen = None if closed.forecast is None else closed.forecast.come_true(pieces, tree)
            analysis = foreseen or self._judge.decide(text_of(pieces), tree, closed.hearing, closed.searches)
        self._closed = closed
        self._open = _Open(self._judge, closed.first + count)
        self._open.pieces = closed.pieces[count:]
        _correct(tree, analysis.tokens, heard, events)
        said = closed.draft.categories
        for id, _, _, _, _, _, _, category in analysis.tokens:
            if said.get(id) != (category, True):
                events.append(CategoryEvent(heard, id, category, True))
        if analysis.meaning is not None:
            events.append(MeaningEvent(heard, [1, count], analysis.meaning, analysis.type))
        likely = closed.draft.likely
        if analysis.source is not None and (likely is None or likely.type != analysis.type):
            events.append(GuessEvent(heard, analysis.type))
        if closed.forecast is not None:
            events += closed.forecast.news(analysis, heard)
        events.append(UtteranceEvent(heard, analysis))


def note_loss(stream: Stream, cause: str) -> None:
    """Something that was sent after the last word never reached the stream."""
    stream._losses.add(stream._place, cause)


def feed_token(stream: Stream, form: str) -> list[Event]:
    """Hear a word that is one token already, even with a space in it."""
    return stream._feed([(form, [(form, True)])], None, None)


def _withhold_meanings(events: list[Event], since: int) -> None:
    events[since:] = [event for event in events[since:] if not isinstance(event, MeaningEvent | GuessEvent)]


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
