"""The frame of every plot. It needs the `plot` extra."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO


@contextmanager
def drawing(file: BinaryIO, format: str) -> Iterator[Any]:
    """Axes to draw on. The same scores give the same bytes, and a name is never read as mathematics."""
    import matplotlib
    from matplotlib.figure import Figure

    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(format)
    with matplotlib.rc_context({"svg.hashsalt": "mink", "svg.fonttype": "none", "text.parse_math": False}):
        figure = Figure(figsize=(7, 4.2), layout="constrained")
        yield figure.subplots()
        figure.savefig(file, format=format, dpi=150, metadata=undated)
