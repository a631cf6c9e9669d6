"""Starts a workbench and a browser, for its benchmark, its screenshot and its tests."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Thread

from playwright.sync_api import Browser, sync_playwright


@contextmanager
def running(*options: object, cwd: Path | None = None) -> Iterator[str]:
    """`mink workbench` on a free port of loopback. Gives its address."""
    command = [sys.executable, "-m", "mink_py", "workbench", "--port", "0", *map(str, options)]
    with subprocess.Popen(command, cwd=cwd, stderr=subprocess.PIPE, encoding="utf-8") as server:
        messages = server.stderr
        assert messages is not None
        try:
            announced = re.search(r"http://\S+", line := messages.readline())
            if announced is None:
                raise RuntimeError(line + messages.read())
            Thread(target=lambda: sys.stderr.writelines(messages), daemon=True).start()
            yield announced[0]
        finally:
            server.terminate()
            server.wait()


@contextmanager
def chromium() -> Iterator[Browser]:
    """The system's own, or else Playwright's."""
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))
