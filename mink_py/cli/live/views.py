"""The ways in which a stream's events are written."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import TextIO

from mink_py.cli.live.event_text import event_line
from mink_py.cli.live.screen import Screen
from mink_py.display.text import as_text
from mink_py.events import Event, UtteranceEvent
from mink_py.formats.conllu_writer import as_conllu
from mink_py.formats.jsonl import json_line
from mink_py.streaming.hypotheses import HypothesisStream

View = Callable[[list[Event]], None]


def can_redraw(out: TextIO) -> bool:
    return out is sys.stdout and out.isatty() and os.environ.get("TERM") not in ("dumb", "unknown")


@contextmanager
def open_view(format: str, out: TextIO, stream: HypothesisStream, *, redraw: bool) -> Iterator[View]:
    if redraw:
        with Screen(stream) as screen:
            yield screen
        return
    positions = count(1)

    def written(event: Event) -> str:
        if format == "json":
            return json_line(event.to_dict())
        if not isinstance(event, UtteranceEvent):
            return event_line(event) if format == "text" else ""
        if format == "text":
            return event_line(event) + as_text(event.analysis)
        return as_conllu(event.analysis, next(positions)) if event.analysis.tokens else ""

    def write(events: list[Event]) -> None:
        out.write("".join(map(written, events)))
        out.flush()

    yield write
