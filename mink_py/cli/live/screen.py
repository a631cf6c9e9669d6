"""The display on a terminal: finished utterances scroll up, and the open one grows below them."""

import os
import sys

from rich.console import Console
from rich.live import Live
from rich.text import Text

from mink_py.cli.live.event_text import draw_open
from mink_py.display.text import as_text
from mink_py.errors import printable
from mink_py.events import Event, UtteranceEvent
from mink_py.streaming.hypotheses import HypothesisStream
from mink_py.streaming.standing import Standing

PROMPT, CURSOR = "› ", "▏"


class Screen:
    def __init__(self, stream: HypothesisStream) -> None:
        self.unfinished_word = ""  # what a typist has typed of it
        self._stream = stream
        self._standing = Standing()
        self._colour = not os.environ.get("NO_COLOR")
        self._console = Console(file=sys.stdout, highlight=False, markup=False, emoji=False)
        self._live = Live(
            console=self._console,
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=sys.stderr.isatty(),  # so that messages are not drawn over
        )

    def __enter__(self) -> "Screen":
        self._live.start()
        self([])
        return self

    def __exit__(self, *_: object) -> None:
        self._live.stop()

    def __call__(self, events: list[Event]) -> None:
        finished = []
        for event in events:
            for withdrawn in self._standing.add(event):
                if isinstance(withdrawn, UtteranceEvent):
                    finished.append(f"withdrawn: {printable(withdrawn.analysis.text)}\n\n")
            if isinstance(event, UtteranceEvent):
                finished.append(as_text(event.analysis, colour=self._colour))
        self._live.update(self._open_utterance(), refresh=True)
        if finished:
            self._console.print(Text.from_ansi("".join(finished).rstrip("\n")), "", sep="\n", soft_wrap=True)

    def _open_utterance(self) -> Text:
        width, height = self._console.size
        words = self._stream.open_words
        said = Text(printable(" ".join([*words, self.unfinished_word]))[-2 * width :])
        while said.cell_len > max(width - len(PROMPT + CURSOR), 1):
            said = said[1:]
        lines = draw_open(self._standing.open(), words, height - 2, colour=self._colour) if words else []
        picture = "\n".join([f"{PROMPT}{said.plain}{CURSOR}", *lines])
        return Text.from_ansi(picture, no_wrap=True, overflow="ellipsis")
