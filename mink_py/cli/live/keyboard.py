"""Hears a typist at each space, not at each line. Rubbing a word out revokes it."""

import codecs
import re
import sys
import termios
import tty
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import BinaryIO

from mink_py.cli.live.screen import Screen
from mink_py.cli.live.session import Session
from mink_py.errors import MinkError
from mink_py.events import Event
from mink_py.streaming.hypotheses import HypothesisStream, untimed

ENTER, BACKSPACE = ("\r", "\n"), ("\b", "\x7f")
CTRL_D, CTRL_U, CTRL_W = "\x04", "\x15", "\x17"
UNDECODED = "\ufffd"
# Arrows and function keys send these.
ESCAPE_SEQUENCE = re.compile(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|O.)?")


def hear_keyboard(session: Session, screen: Screen, file: BinaryIO, encoding: str | None) -> None:
    stream, line, number = session.stream, "", 1
    with _keys_unechoed():
        for keys in _keys(file, encoding):
            for key in keys:
                if key in ENTER:
                    screen.unfinished_word = ""
                    session.attempt(file.name, number, partial(_hear, stream, line))
                    session.show(stream.settle() if stream.segment else stream.end())
                    line, number = "", number + 1
                else:
                    line = _edited(line, key)
            finished, _, screen.unfinished_word = line.rpartition(" ")
            session.attempt(file.name, number, partial(_hear, stream, finished))
    screen.unfinished_word = ""
    session.attempt(file.name, number, partial(_hear, stream, line))


def _hear(stream: HypothesisStream, text: str) -> list[Event]:
    if UNDECODED in text:
        cause = "a key is not in the expected encoding; rub it out, or choose with --encoding"
        stream.lose_hypothesis(cause)
        raise MinkError(cause)
    return stream.revise(untimed(unicodedata.normalize("NFC", text)))


def _edited(line: str, key: str) -> str:
    if key in BACKSPACE:
        return line[:-1]
    if key == CTRL_W:
        return line.rstrip()[: line.rstrip().rfind(" ") + 1]
    if key == CTRL_U:
        return ""
    return line + (" " if key.isspace() else key if key.isprintable() else "")


def _keys(file: BinaryIO, encoding: str | None) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding or "utf-8")("replace")
    while chunk := file.read():
        keys, ended, _ = decoder.decode(chunk).partition(CTRL_D)
        yield ESCAPE_SEQUENCE.sub("", keys)
        if ended:
            return


@contextmanager
def _keys_unechoed() -> Iterator[None]:
    terminal = sys.stdin.fileno()
    settings = termios.tcgetattr(terminal)
    tty.setcbreak(terminal, termios.TCSANOW)  # keeps what was typed while Mink was loading
    try:
        yield
    finally:
        termios.tcsetattr(terminal, termios.TCSADRAIN, settings)
