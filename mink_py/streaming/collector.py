"""Holds Python's cycle collector back while a long utterance is judged, or a batch is parsed.

That makes thousands of objects which are soon freed. A collection in the middle would count them as
long-lived, and every few utterances that would bring on a walk over all the objects of the process.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

FEWEST_TOKENS = 100  # a shorter utterance seldom lives through a collection


@contextmanager
def collector_paused() -> Iterator[None]:
    """Only a thread that turns it off turns it on, and always does, so it is never left off."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
