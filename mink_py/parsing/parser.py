"""The tagger and parser as the rest of Mink sees them."""

from collections import deque
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mink_py import limits
from mink_py.errors import LimitError, MinkError
from mink_py.parsing import closing
from mink_py.parsing.engine import Engine, PretaggedEngine, Tables
from mink_py.parsing.model import Model, Tag
from mink_py.parsing.model_file import SHIPPED, read_model
from mink_py.parsing.tree import Closed, Step, Tagged, Tree

_USUAL_WORDS = 16


class Parser:
    """A model, ready to parse. It never changes, so threads may share it."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._tables = Tables(model)

    @classmethod
    def load(cls, path: Path | None = None) -> "Parser":
        """Read a model file, or the shipped model."""
        return cls(read_model(SHIPPED if path is None else Path(path)))

    def parse(self, forms: Sequence[str]) -> Tree:
        """One projective tree: what feeding the words to `start()` and ending it would give."""
        _check_length(len(forms))
        return Engine(self._tables, len(forms), False).parse(forms)

    def parse_tagged(self, forms: Sequence[str], upos: Sequence[str], xpos: Sequence[str]) -> Tree:
        """Parse with the given tags, or the nearest that the model has, in place of its own."""
        _check_length(len(forms))
        tags = [self.model.nearest_tag(Tag(*pair)) for _, *pair in zip(forms, upos, xpos, strict=True)]
        return PretaggedEngine(self._tables, tags).parse(forms)

    def start(self, *, segment: bool = False) -> "Parse":
        """Begin parsing word by word. With `segment`, the parser finds where utterances end."""
        return Parse(self.model, self._tables, segment)


class _Moment(NamedTuple):
    """How things stood before a word was fed."""

    engine: Engine
    mark: int
    written: int


class Parse:
    """Utterances in the making, one after another. For one thread at a time."""

    def __init__(self, model: Model, tables: Tables, segment: bool) -> None:
        self._model = model
        self._tables = tables
        self._segment = segment
        self._engine = self._new_engine()
        self._written = closing.UNKNOWN_STYLE
        self._history: deque[_Moment] = deque(maxlen=2 * limits.UTTERANCE_WORDS)

    @property
    def revocable(self) -> int:
        """How many words `revoke` can take back now: those of the open utterance."""
        return min(len(self._engine.forms), len(self._history))

    def feed(self, form: str, pause: float | None = None) -> list[Step]:
        """Hear a word, which came after `pause` seconds of silence."""
        engine = self._engine
        if not self._segment:
            _check_length(len(engine.forms) + 1)
        before = _Moment(engine, engine.mark(), self._written)
        engine.hear(form)
        self._history.append(before)
        steps = engine.take_steps()
        if self._segment:
            if self._closes(pause):
                engine.roll_back(before.mark)
                steps = self._close()
                self._engine.hear(form)
                steps += self._engine.take_steps()
            self._written = closing.written_after(form, self._written)
        return steps

    def end(self) -> list[Step]:
        """Finish the open utterance, if there is one, and be ready for the next."""
        self._history.clear()
        self._written = closing.UNKNOWN_STYLE
        return self._close() if self._engine.forms else []

    def revoke(self, n: int) -> None:
        """Take back the last `n` words, as if they had never been fed."""
        if not 0 <= n <= self.revocable:
            raise MinkError(f"cannot revoke {n} words: the open utterance has {self.revocable} to take back")
        for _ in range(n):
            self._engine, mark, self._written = self._history.pop()
            self._engine.roll_back(mark)

    def peek(self) -> list[Tagged]:
        """Provisional tags for the words that have been fed but not yet `Tagged`."""
        return self._engine.peek()

    def _closes(self, pause: float | None) -> bool:
        word = len(self._engine.forms)
        if word == 1 or word > limits.UTTERANCE_WORDS:
            return word > 1
        odds = self._engine.log_odds(self._model.classifiers.closer, word, self._written > 0)
        return odds + closing.pause_log_odds(pause) > closing.THRESHOLD

    def _close(self) -> list[Step]:
        engine, self._engine = self._engine, self._new_engine()
        engine.finish()
        return [*engine.take_steps(), Closed(engine.tree())]

    def _new_engine(self) -> Engine:
        return Engine(self._tables, _USUAL_WORDS, True)


def _check_length(words: int) -> None:
    if words > limits.UTTERANCE_WORDS:
        raise LimitError(
            f"the utterance is longer than the limit of {limits.UTTERANCE_WORDS:,} words; "
            "split it, or let Mink find the boundaries (--segment)"
        )
