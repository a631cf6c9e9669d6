"""Where a command's results and its progress go."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO


@contextmanager
def open_output(path: Path | None) -> Iterator[TextIO]:
    """Standard output, or a UTF-8 file that appears only if the block ends without an error."""
    if path is None or str(path) == "-":
        yield sys.stdout
        return
    from mink_py.files.atomic import write_atomically

    with write_atomically(path) as file:
        text = io.TextIOWrapper(file, "utf-8", "backslashreplace", newline="\n", write_through=True)
        try:
            yield text
        finally:
            text.detach()


@contextmanager
def progress(label: str, total: int | None = None, *, show: bool = True) -> Iterator[Callable[[int], None]]:
    """A bar on standard error, where that is a terminal. Call what it yields with each amount done."""
    if not (show and sys.stderr.isatty()):
        yield lambda amount: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress, TimeElapsedColumn

    console = Console(stderr=True, soft_wrap=True)
    columns = (*Progress.get_default_columns(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(escape(label), total=total)
        yield lambda amount: bar.advance(task, amount)
