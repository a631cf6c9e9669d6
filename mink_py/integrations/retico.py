"""Mink as a module of a retico network. It needs the `retico` extra."""

import inspect
import logging
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from mink_py.errors import Limit, MinkError, import_extra
from mink_py.events import Event, RevokeEvent, UtteranceEvent
from mink_py.pipeline import Pipeline, load
from mink_py.streaming.hypotheses import HypothesisStream, TimedWord, untimed
from mink_py.streaming.standing import subject

if not TYPE_CHECKING:
    import_extra("retico_core", extra="retico", purpose="The retico module")

from retico_core import AbstractModule, IncrementalUnit, UpdateMessage, UpdateType
from retico_core.text import TextIU

__all__ = ["MinkIU", "MinkModule"]

log = logging.getLogger(__name__)

_LOAD_OPTIONS = tuple(inspect.signature(load).parameters)


class MinkIU(IncrementalUnit):
    """One event. The payload is its `to_dict()`."""

    event: Event

    @staticmethod
    def type() -> str:
        return "Mink IU"


@dataclass(eq=False)
class _Said:
    """An input unit, and its words as they were when it came."""

    unit: TextIU
    words: list[TimedWord]
    committed: bool = False


@dataclass(eq=False)
class _Sent:
    """An event, the unit that carries it, and the event that it replaced."""

    event: Event
    unit: MinkIU
    replaced: "_Sent | None"


class MinkModule(AbstractModule):
    """Takes units of text, and gives a `MinkIU` for each event of the stream.

    Committing the last word ends the utterance. For a recognizer that commits each word as soon as it is
    sure of it, pass `segment=True, end_on_commit=False`. In place of a `pipeline`, it takes the
    options of `load`, such as `dictionary`.
    """

    @staticmethod
    def name() -> str:
        return "Mink Module"

    @staticmethod
    def description() -> str:
        return "Understands words as they arrive: arcs, categories, meanings and the utterance's type."

    @staticmethod
    def input_ius() -> list[type]:
        return [TextIU]

    @staticmethod
    def output_iu() -> type:
        return MinkIU

    def __init__(
        self,
        pipeline: Pipeline | None = None,
        *,
        segment: bool = False,
        end_on_commit: bool = True,
        **options: Any,
    ) -> None:
        loading = {name: options.pop(name) for name in _LOAD_OPTIONS if name in options}
        if pipeline is not None and loading:
            raise MinkError(f"give MinkModule a pipeline or {' and '.join(loading)}, not both")
        pipeline = pipeline or load(**loading)
        # retico's own default would sleep for the length of a word between looks at the queue.
        sleep = {"sleep_interval": options.pop("sleep_interval", 0.005)}
        super().__init__(**sleep, **options)
        self._saved = {**pipeline.options, **sleep}
        self.segment = segment
        self.end_on_commit = end_on_commit
        self._stream = HypothesisStream(pipeline, segment=segment)
        self._said: list[_Said] = []  # the hypothesis
        self._settled: deque[tuple[TextIU, int]] = deque(maxlen=Limit.UTTERANCE_WORDS)  # and its words
        self._settled_words = 0
        self._ending = False
        self._dropping = False  # the rest of a refused utterance, which must not pass for a whole one
        self._sent: list[_Sent] = []  # not yet committed
        self._out = UpdateMessage()
        # A network that retico saved by itself passes back every attribute, so those are no mistake.
        if unknown := [name for name in options if name != "queue_class" and not hasattr(self, name)]:
            log.warning("MinkModule has no option %s", " or ".join(unknown))

    def get_init_arguments(self) -> dict[str, Any]:
        """What retico saves with a network."""
        own = ("segment", "end_on_commit", "meta_data")
        return {**self._saved, **{name: getattr(self, name) for name in own}}

    def process_update(self, update_message: UpdateMessage) -> UpdateMessage | None:
        self._out = UpdateMessage()
        revoked = False
        for unit, update in update_message:
            self._take(unit, update)
            revoked |= update is UpdateType.REVOKE
        self._hear()
        if revoked and self.end_on_commit and self._stream.open_words and not (self._said or self._dropping):
            self._ending = True  # the last word that stands is a committed one
            self._hear()
        return self._out or None

    def _take(self, unit: TextIU, update: UpdateType) -> None:
        changes = update in (UpdateType.REVOKE, UpdateType.UPDATE)
        if changes and (self._ending or any(said.committed for said in self._said)):
            self._hear()
        if update in (UpdateType.ADD, UpdateType.UPDATE) and not isinstance(unit.text, str | None):
            self._hear()
            log.error("Mink lost a word: its text is a %s", type(unit.text).__name__)
            self._stream.lose(f"a word is a str, not {type(unit.text).__name__}")
        at = None if update is UpdateType.ADD else self._find(unit)
        if at is None:
            if changes:
                self._refuse_change(unit, update)
                return
            if update is UpdateType.COMMIT and self._was_settled(unit):
                return
            if self._ending:
                self._hear()
            at = len(self._said)
            self._said.append(_Said(unit, _words(unit)))
        if update is UpdateType.REVOKE:
            del self._said[at]
        elif update is UpdateType.UPDATE:
            self._said[at] = _Said(unit, _words(unit))
        elif update is UpdateType.COMMIT:
            for said in self._said[: at + 1]:
                said.committed = True
            self._ending |= self.end_on_commit and at == len(self._said) - 1
        self._ending |= update is not UpdateType.REVOKE and bool(getattr(unit, "final", False))

    def _refuse_change(self, unit: TextIU, update: UpdateType) -> None:
        cause = f"cannot {update.value} {unit.text!r}: it is committed, or was never added"
        log.warning("Mink %s", cause)
        self._hear()
        if self._is_open(unit) or (update is UpdateType.UPDATE and not self._was_settled(unit)):
            self._stream.lose(cause)

    def _is_open(self, unit: TextIU) -> bool:
        """Whether a committed unit is part of the open utterance."""
        words = len(self._stream.open_words) - len(self._hypothesis())
        for each, count in reversed(self._settled):
            if words <= 0:
                break
            if _is_same(each, unit):
                return True
            words -= count
        return False

    def _find(self, unit: TextIU) -> int | None:
        """Units made without an id all compare equal, and those sent over a network are copies."""
        equal = [at for at, said in enumerate(self._said) if said.unit == unit]
        same = [at for at in equal if self._said[at].unit is unit]
        if same or not unit.iuid:
            return same[-1] if same else None
        return equal[-1] if equal else None

    def _was_settled(self, unit: TextIU) -> bool:
        return any(_is_same(each, unit) for each, _ in reversed(self._settled))

    def _hear(self) -> None:
        """Bring the stream up to the hypothesis, and commit what can no longer change."""
        try:
            self._send([] if self._dropping else self._stream.revise(self._hypothesis()))
        except MinkError as error:
            log.error("Mink dropped an utterance: %s", error)
            self._send(self._stream.revise([]))
            self._stream.lose(str(error))
            self._dropping = True
        if self._dropping:
            self._settled += [(said.unit, 0) for said in self._said[:-1]]
            self._said = [_Said(said.unit, []) for said in self._said[-1:]]
            self._dropping = not (self._ending or self.segment)
        if self._ending:
            self._send(self._stream.end())
        unsettled = len(self._hypothesis())
        while self._said and (self._ending or self._said[0].committed or unsettled > Limit.UTTERANCE_WORDS):
            said = self._said.pop(0)
            self._stream.settle(len(said.words))
            self._settled.append((said.unit, len(said.words)))
            self._settled_words += len(said.words)
            unsettled -= len(said.words)
        self._ending = False
        self._commit()

    def _hypothesis(self) -> list[TimedWord]:
        return [word for said in self._said for word in said.words]

    def _send(self, events: list[Event]) -> None:
        for event in events:
            if isinstance(event, RevokeEvent):
                self._withdraw(event.heard)
                continue
            replaced = self._latest(subject(event))
            if replaced:
                self._update(replaced.unit, UpdateType.REVOKE)
            self._sent.append(_Sent(event, self._add(event, self._ground(event.heard)), replaced))

    def _withdraw(self, heard: int) -> None:
        """Revoke what came after this word, and add again what that had replaced."""
        while self._sent and self._sent[-1].event.heard > heard:
            sent = self._sent.pop()
            if not sent.unit.revoked:
                self._update(sent.unit, UpdateType.REVOKE)
            if (earlier := sent.replaced) and earlier.event.heard <= heard:
                earlier.unit = self._add(earlier.event, earlier.unit.grounded_in)

    def _commit(self) -> None:
        """The units of each utterance whose end was found from settled words."""
        count = 0
        for at, sent in enumerate(self._sent, 1):
            if sent.event.heard > self._settled_words:
                break
            if isinstance(sent.event, UtteranceEvent):
                count = at
        for sent in self._sent[:count]:
            if not sent.unit.revoked:
                self._update(sent.unit, UpdateType.COMMIT)
        del self._sent[:count]

    def _latest(self, about: Hashable) -> _Sent | None:
        for sent in reversed(self._sent):
            if isinstance(sent.event, UtteranceEvent):
                break
            if subject(sent.event) == about:
                return sent
        return None

    def _ground(self, heard: int) -> TextIU | None:
        """The unit that held this word."""
        reached = self._settled_words
        for said in self._said if heard > reached else ():
            reached += len(said.words)
            if reached >= heard:
                return said.unit
        return self._settled[-1][0] if self._settled else None

    def _add(self, event: Event, ground: TextIU | None) -> MinkIU:
        unit = self.create_iu(ground)
        unit.event, unit.payload = event, event.to_dict()
        self._out.add_iu(unit, UpdateType.ADD)
        return unit

    def _update(self, unit: MinkIU, update: UpdateType) -> None:
        unit.revoked, unit.committed = update is UpdateType.REVOKE, update is UpdateType.COMMIT
        self._out.add_iu(unit, update)


def _is_same(one: TextIU, other: TextIU) -> bool:
    return one is other or bool(other.iuid and one == other)


def _words(unit: TextIU) -> list[TimedWord]:
    return untimed(text) if isinstance(text := unit.text, str) else []
