"""One run of a live command: its stream, its output, and how it ends."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import typer

from mink_py.cli.errors import report
from mink_py.cli.live.interrupts import Interrupts
from mink_py.cli.live.screen import Screen
from mink_py.cli.live.views import View, can_redraw, open_view
from mink_py.cli.output import open_output
from mink_py.errors import MinkError
from mink_py.events import Event
from mink_py.files.decoding import InputError
from mink_py.pipeline import Pipeline
from mink_py.streaming.messages import EmptyUtterance, MessageStream


@dataclass
class Session:
    stream: MessageStream
    show: View
    interrupts: Interrupts
    refused: bool = False

    @property
    def screen(self) -> Screen | None:
        return self.show if isinstance(self.show, Screen) else None

    def attempt(self, name: str, line: int, step: Callable[[], list[Event]]) -> None:
        """Show the step's events, or say why it was refused."""
        try:
            self.show(step())
        except EmptyUtterance as notice:
            report(InputError(name, line, str(notice)))
        except MinkError as error:
            self.refuse(InputError(name, line, str(error)))

    def refuse(self, error: MinkError) -> None:
        report(error)
        self.refused = True


@contextmanager
def open_session(
    pipeline: Pipeline, *, segment: bool, format: str, output: Path | None, redraw: bool = True
) -> Iterator[Session]:
    """However the input ends, the open utterance is finished and the exit status says how it went."""
    stream = MessageStream(pipeline, segment=segment)
    with (
        Interrupts() as interrupts,
        open_output(output) as out,
        open_view(format, out, stream, redraw=redraw and format == "text" and can_redraw(out)) as show,
    ):
        session = Session(stream, show, interrupts)
        try:
            yield session
        except MinkError as error:
            if stream.open_words:  # the input broke off
                stream.lose_hypothesis(str(error))
            show(stream.end())
            raise
        show(stream.end())
    if interrupts.signal:
        raise typer.Exit(128 + interrupts.signal)
    if session.refused:
        raise typer.Exit(1)
