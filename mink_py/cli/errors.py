"""Turns what goes wrong into a message on standard error and an exit status."""

import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from mink_py.errors import MinkError, printable


def report(message: object) -> None:
    """Tell the user something, on standard error."""
    print("\n".join(map(printable, str(message).split("\n"))), file=sys.stderr)


@contextmanager
def reporting_errors() -> Iterator[None]:
    """Refused input exits with 1 and its message. Ctrl-C and a closed pipe exit without a word."""
    # The same bytes on every platform and in every locale.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    # Unwinding, where the default is to die at once, removes draft files and stops worker processes.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except MinkError as error:
        report(error)
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except BrokenPipeError:
        _discard_output()
        sys.exit(0)
    except OSError as error:
        report(f"{error.filename}: {error.strerror}" if error.filename else error.strerror or error)
        _discard_output()
        sys.exit(1)


def _discard_output() -> None:
    """Python flushes standard output once more on its way out, and would complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
