"""Which of a stream's events still stand."""

from collections import deque
from collections.abc import Hashable
from itertools import takewhile

from mink_py.errors import Limit
from mink_py.events import (
    ArcEvent,
    CategoryEvent,
    Event,
    IntentEvent,
    MeaningEvent,
    RevokeEvent,
    TokenEvent,
    UtteranceEvent,
)

# The open utterance may begin this far before the oldest word that can be revoked.
_REMEMBERED_WORDS = 2 * Limit.UTTERANCE_WORDS


def subject(event: Event) -> Hashable:
    """What the event is about. In one utterance, a later event on the same subject replaces it."""
    match event:
        case TokenEvent() | CategoryEvent():
            return event.event, event.id
        case ArcEvent():
            return event.event, event.dependent
        case MeaningEvent():
            return event.event, *event.span
        case IntentEvent():
            return event.event, event.index
    return event.event


class Standing:
    """Follows a stream's events, in bounded memory."""

    def __init__(self) -> None:
        self._events: deque[Event] = deque()

    def add(self, event: Event) -> list[Event]:
        """Returns the events that this one withdraws."""
        events, withdrawn = self._events, []
        if isinstance(event, RevokeEvent):
            while events and events[-1].heard > event.heard:
                withdrawn.append(events.pop())
        else:
            events.append(event)
            while events[0].heard < event.heard - _REMEMBERED_WORDS:
                events.popleft()
        return withdrawn[::-1]

    def open(self) -> dict[Hashable, Event]:
        """The latest event on each subject of the open utterance."""
        latest_first = takewhile(lambda event: not isinstance(event, UtteranceEvent), reversed(self._events))
        return {subject(event): event for event in reversed(list(latest_first))}
