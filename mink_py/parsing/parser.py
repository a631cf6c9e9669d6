"""The tagger and parser as the rest of Mink sees them."""

from collections import deque
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from mink_py.errors import Limit, LimitError, MinkError
from mink_py.lazy import cached_property
from mink_py.parsing.arc_eager import ArcEager, PretaggedArcEager
from mink_py.parsing.closing import LONGEST_PAUSE, Beat, Cues, Manner, late_cues, set_pause_odds
from mink_py.parsing.model import ParserModel, Tag
from mink_py.parsing.model_file import SHIPPED, read_model
from mink_py.parsing.tables import Tables
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Attached, Closed, ParserStep, Popped, Tagged, Tree

_USUAL_WORDS = 16


class Parser:
    """A model, ready to parse. It never changes, so threads may share it."""

    def __init__(self, model: ParserModel) -> None:
        self.model = model
        self._tables = Tables(model)

    @classmethod
    def load(cls, path: Path | None = None) -> "Parser":
        """Read a model file, or the shipped model."""
        return cls(read_model(SHIPPED if path is None else Path(path)))

    def parse(self, forms: Sequence[str]) -> Tree:
        """One projective tree: what feeding the words to `start()` and ending it would give."""
        _check_length(len(forms))
        return ArcEager(self._tables, len(forms), False).parse(forms)

    def parse_tagged(self, forms: Sequence[str], upos: Sequence[str], xpos: Sequence[str]) -> Tree:
        """Parse with the given tags, or the nearest that the model has, in place of its own."""
        _check_length(len(forms))
        tags = [self.model.nearest_tag(Tag(*pair)) for _, *pair in zip(forms, upos, xpos, strict=True)]
        return PretaggedArcEager(self._tables, tags).parse(forms)

    def start(self, *, segment: bool = False) -> "Parse":
        """Begin parsing word by word. With `segment`, the parser finds where utterances end."""
        return Parse(self.model, self._tables, segment)


@cache
def shipped_parser() -> Parser:
    return Parser.load()


def lemma_of(form: str, upos: str, xpos: str) -> str:
    """The lemma of a word with these tags, by the shipped model.

    >>> lemma_of("boxes", "NOUN", "NNS")
    'box'
    """
    model, key = shipped_parser().model, normalize(form)
    lemmatizer = model.lemmatizers[model.nearest_tag(Tag(upos, xpos))]
    return lemmatizer.seen.get(key) or lemmatizer.guess(key, model.lexicon.index)


class _Doubt(NamedTuple):
    """The utterance may have ended before the newest word."""

    mark: int  # the engine's, before that word
    steps: list[ParserStep]  # what that word gave rise to
    cues: Cues
    odds: float
    set_odds: float


class _BeforeWord(NamedTuple):
    """How the search for boundaries stood before a word was fed."""

    engine: ArcEager
    manner: Manner
    doubt: _Doubt | None


class Parse:
    """Utterances in the making, one after another. For one thread at a time."""

    def __init__(self, model: ParserModel, tables: Tables, segment: bool) -> None:
        self._model = model
        self._tables = tables
        self._segment = segment
        self._ending: list[ParserStep] | None = None  # what `end` would give, if `preview` has found that
        self._knows_times = segment and model.knows_times
        self._manner = Manner()
        self._doubt: _Doubt | None = None
        self._marks: deque[int] = deque(maxlen=2 * Limit.UTTERANCE_WORDS)  # the engine's, before each word
        self._history: deque[_BeforeWord] = deque(maxlen=2 * Limit.UTTERANCE_WORDS)

    @property
    def revocable(self) -> int:
        """How many words `revoke` can take back now: those of the open utterance."""
        return min(len(self._engine.forms), len(self._marks))

    def feed(self, form: str, pause: float | None = None, length: float | None = None) -> list[ParserStep]:
        """Hear a word, which came after `pause` seconds of silence and lasted for `length`."""
        engine, self._ending = self._engine, None
        if not self._segment:
            _check_length(len(engine.forms) + 1)
        mark = engine.mark()
        self._marks.append(mark)
        steps = _heard(engine, form)
        if self._segment:
            self._history.append(_BeforeWord(engine, self._manner, self._doubt))
            beat = Beat(pause, length)
            earlier: list[ParserStep] = []
            if self._doubt and self._is_confirmed(self._doubt, pause):
                earlier = self._close_late(self._doubt)
                mark = self._engine.mark()
                steps = _heard(self._engine, form)
            steps = earlier + self._close_if_sure(mark, steps, beat)
            self._manner = self._manner.after(form, beat)
        return steps

    def end(self) -> list[ParserStep]:
        """Finish the open utterance, if there is one, and be ready for the next."""
        self._marks.clear()
        self._history.clear()
        self._manner, self._doubt = Manner(), None
        ending, self._ending = self._ending, None
        if ending is None:
            return self._close() if self._engine.forms else []
        del self._engine
        return ending

    def revoke(self, n: int) -> None:
        """Take back the last `n` words, as if they had never been fed."""
        if not 0 <= n <= self.revocable:
            raise MinkError(f"cannot revoke {n} words: the open utterance has {self.revocable} to take back")
        self._ending = None
        for _ in range(n):
            if self._segment:
                self._engine, self._manner, self._doubt = self._history.pop()
            self._engine.roll_back(self._marks.pop())

    def peek(self) -> list[Tagged]:
        """Provisional tags for the words that have been fed but not yet `Tagged`."""
        return self._engine.peek()

    def preview(self, forms: list[str]) -> Tree | None:
        """The tree that `end` would give, if the open utterance is just these words."""
        engine = self._engine
        if forms != engine.forms or not forms:
            return None
        mark = engine.mark()
        engine.finish()
        tree = engine.tree()
        self._ending = [*engine.take_steps(), Closed(tree)]
        engine.roll_back(mark)
        return tree

    def _close_if_sure(self, mark: int, steps: list[ParserStep], beat: Beat) -> list[ParserStep]:
        """The newest word's steps, or else those of closing before it and beginning again with it."""
        engine, thresholds = self._engine, self._model.thresholds
        word, form = len(engine.forms), engine.forms[-1]
        self._doubt = None
        if word == 1:
            return steps
        cues = self._manner.cues(beat)
        odds = engine.log_odds(self._model.classifiers.closer, word, tuple(cues))
        set_odds = 0.0 if self._knows_times else set_pause_odds(beat.pause)
        is_silence = self._knows_times and (beat.pause or 0.0) >= LONGEST_PAUSE
        if odds + set_odds > thresholds.sure or is_silence or word > Limit.UTTERANCE_WORDS:
            engine.roll_back(mark)
            return self._close() + _heard(self._engine, form)
        if odds + set_odds > thresholds.doubtful:
            self._doubt = _Doubt(mark, steps, cues, odds, set_odds)
        return steps

    def _is_confirmed(self, doubt: _Doubt, pause: float | None) -> bool:
        engine, thresholds = self._engine, self._model.thresholds
        cues = late_cues(doubt.cues, doubt.odds, pause, thresholds)
        odds = engine.log_odds(self._model.classifiers.late_closer, len(engine.forms), tuple(cues))
        return odds + doubt.set_odds > thresholds.late

    def _close_late(self, doubt: _Doubt) -> list[ParserStep]:
        """Take back the newest word, and close before the one that is then the last.

        That word was the lookahead for steps which are already out. Where the utterance would have
        given others without it, they are corrected. If they cannot be, nothing is closed.
        """
        engine, form, told = self._engine, self._engine.forms[-2], len(doubt.steps)
        engine.roll_back(doubt.mark)
        steps = self._close()
        engine.roll_back(doubt.mark)
        _heard(engine, form)  # as it was, in case a revoke returns to it
        if steps[:told] == doubt.steps:
            return steps[told:] + _heard(self._engine, form)
        if self._model.corrects_tags and (corrections := _corrections(doubt.steps, steps)):
            return corrections + _heard(self._engine, form)
        self._engine = engine
        return []

    def _close(self) -> list[ParserStep]:
        engine = self._engine
        del self._engine
        engine.finish()
        return [*engine.take_steps(), Closed(engine.tree())]

    @cached_property
    def _engine(self) -> ArcEager:
        """That of the open utterance. It is made at the first word, and not while a verdict is awaited."""
        return ArcEager(self._tables, _USUAL_WORDS, True)


def _heard(engine: ArcEager, form: str) -> list[ParserStep]:
    engine.hear(form)
    return engine.take_steps()


def _corrections(told: list[ParserStep], right: list[ParserStep]) -> list[ParserStep] | None:
    """The right steps as they may follow those told, unless they would change a word that was popped."""
    popped = {step.id for step in told if isinstance(step, Popped)}

    def is_settled(step: ParserStep) -> bool:
        if isinstance(step, Attached):
            return step.head in popped or step.dependent in popped
        return not isinstance(step, Closed) and step.id in popped

    if list(filter(is_settled, told)) != list(filter(is_settled, right)):
        return None
    tagged = [step for step in told if isinstance(step, Tagged)]
    news = [step for step in right if not is_settled(step) and step not in tagged]
    # No word is popped while an arc that is yet to be replaced still hangs from it.
    return sorted(news, key=lambda step: isinstance(step, Popped | Closed))


def _check_length(words: int) -> None:
    if words > Limit.UTTERANCE_WORDS:
        raise LimitError(
            f"the utterance is longer than the limit of {Limit.UTTERANCE_WORDS:,} words; "
            "split it, or let Mink find the boundaries (--segment)"
        )
