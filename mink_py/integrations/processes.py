"""Analysis in several processes of this machine."""

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Generator, Iterable, Mapping
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from typing import Any

from mink_py.errors import MinkError
from mink_py.integrations.batch import BATCHES_PER_WORKER, Numbered, Printout, Task, in_order
from mink_py.pipeline import Pipeline, load


def run_in_processes(
    items: Iterable[Numbered], task: Task, options: Mapping[str, Any], jobs: int
) -> Generator[Printout, None, None]:
    frozen = pickle.dumps(dict(options))  # a key for each worker's cache, which lists of names could not be
    # Spawn works on every platform, and is safe beside the progress bar's thread.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), initializer=_follow_parent)
    try:
        # Workers inherit the ignoring of Ctrl-C, so that only this process answers it.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            loading = [pool.submit(_run_batch, frozen, task, []) for _ in range(jobs)]
        finally:
            signal.signal(signal.SIGINT, handler)
        loading[0].result()  # a fault in the dictionary or the model comes before any output
        yield from in_order(
            items,
            lambda batch: pool.submit(_run_batch, frozen, task, batch),
            BATCHES_PER_WORKER * jobs,
        )
    except BrokenProcessPool:
        raise MinkError("a worker process died, perhaps for lack of memory; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """A worker would otherwise wait for ever on a parent that was killed."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@cache
def _pipeline(options: bytes) -> Pipeline:
    return load(**pickle.loads(options))


def _run_batch(options: bytes, task: Task, batch: list[Numbered]) -> list[Printout]:
    mink = _pipeline(options)
    return [task.run(mink, item) for item in batch]
