"""`mink stream` on a real pseudo-terminal, whose screen an emulator keeps."""

import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import sys
import termios
from contextlib import ExitStack

import pyte
import pytest

ROWS, COLUMNS = 30, 70


class Terminal:
    def __init__(self, arguments, typed):
        self.keyboard, self.device = pty.openpty()
        fcntl.ioctl(self.device, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
        self.settings = termios.tcgetattr(self.device)
        self.screen = pyte.Screen(COLUMNS, ROWS)
        self.emulator = pyte.ByteStream(self.screen)
        self.process = subprocess.Popen(
            [sys.executable, "-m", "mink_py", "stream", *arguments],
            stdin=self.device if typed else subprocess.PIPE,
            stdout=self.device,
            stderr=self.device,
            bufsize=0,
            env=os.environ | {"TERM": "xterm", "COLUMNS": "", "LINES": ""},
        )

    def send(self, text):
        os.write(self.process.stdin.fileno() if self.process.stdin else self.keyboard, text.encode())

    def shows(self, pattern):
        """Wait until the screen matches, and return it."""
        while True:
            text = "\n".join(line.rstrip() for line in self.screen.display).rstrip()
            if re.search(pattern, text):
                return text
            assert select.select([self.keyboard], [], [], 60)[0], f"no {pattern!r} in:\n{text}"
            self.emulator.feed(os.read(self.keyboard, 1 << 16))

    def wait(self):
        while self.process.poll() is None or select.select([self.keyboard], [], [], 0)[0]:
            if select.select([self.keyboard], [], [], 0.1)[0]:
                self.emulator.feed(os.read(self.keyboard, 1 << 16))
        return self.process.returncode


@pytest.fixture
def start():
    with ExitStack() as stack:

        def open_terminal(*arguments, typed=False):
            terminal = Terminal(arguments, typed)
            stack.callback(os.close, terminal.keyboard)
            stack.callback(os.close, terminal.device)
            stack.enter_context(terminal.process)
            stack.callback(terminal.process.kill)
            terminal.shows("› ▏")
            while typed and termios.tcgetattr(terminal.device) == terminal.settings:
                select.select([], [], [], 0.01)
            return terminal

        yield open_terminal


def test_the_analysis_grows_in_place_and_is_left_finished(start, cli):
    terminal = start()
    terminal.send("get the ")
    terminal.shows(r"^› get the ▏\ncommand\?\n.*word.*\n.* 1  get +VERB.*\n.* 2  the$")
    terminal.send("blue box now ")
    terminal.shows(r"^› get the blue box now ▏\ncommand\?\n  get\(you, .*box(?s:.*) box +NOUN +1  obj")
    terminal.process.send_signal(signal.SIGINT)
    assert terminal.wait() == 130
    assert terminal.shows("") == cli("analyze", "get the blue box now").stdout.rstrip()
    assert not terminal.screen.cursor.hidden


def test_a_typist_is_heard_at_each_space_and_can_rub_words_out(start):
    terminal = start(typed=True)
    terminal.send("did you [b]ge")
    terminal.shows(r"^› did you \[b\]ge▏\nquestion\?")
    terminal.send("\x15get the fox \x17\x7f\x7f\x7f\x7f\x1b[Ait ")
    terminal.shows(r"^› get it ▏\ncommand\?")
    terminal.send("\rgo\x04")
    assert terminal.wait() == 0
    assert re.findall(r"(.*)\ncommand:", terminal.shows("")) == ["get it", "go"]
    assert termios.tcgetattr(terminal.device) == terminal.settings


def test_messages_and_withdrawals_stay_above_a_display_that_fits_the_screen(start):
    terminal = start("--input", "json", "--segment")
    terminal.send('{"partial": "Get it. Did you"}\n{"revoke": 9}\n{"partial": "Get that"}\n')
    terminal.shows(r"^Get it\.\n(?s:.*)\n<stdin>:2: cannot revoke 9.*\nwithdrawn: Get it\.\n\n› Get that ▏\n")
    terminal.send('{"partial": "Get that%s"}\n' % (" big" * 50))
    assert terminal.shows(r"52  big$").count("›") == 1


def test_a_key_that_cannot_be_decoded_leaves_no_order(start):
    terminal = start(typed=True)
    terminal.send("get it ")
    terminal.shows(r"› get it ▏")
    os.write(terminal.keyboard, b"n\xffot\ngo\n")
    terminal.shows(r"get it\nunclassified: part of the utterance was lost(?s:.*)go\ncommand")
