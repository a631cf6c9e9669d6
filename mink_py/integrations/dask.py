"""Analysis on a Dask cluster. The user's dictionary and model travel with the work."""

import logging
import threading
import warnings
from collections.abc import Generator, Iterable, Mapping
from functools import lru_cache
from importlib.metadata import version
from typing import Any

from mink_py.errors import MinkError, import_extra, printable
from mink_py.integrations.batch import BATCHES_PER_WORKER, Numbered, Printout, Task, in_order
from mink_py.integrations.bundle import pack, unpack
from mink_py.pipeline import Pipeline

CONNECT_SECONDS = 10

log = logging.getLogger(__name__)
_loading = threading.Lock()  # a worker's threads share one pipeline


def run_on_cluster(
    items: Iterable[Numbered], task: Task, options: Mapping[str, Any], address: str
) -> Generator[Printout, None, None]:
    distributed = import_extra("distributed", extra="dask", purpose="--scheduler")
    for name in ("distributed", "distributed.client"):  # they would log tracebacks of what is reported below
        logging.getLogger(name).setLevel(logging.CRITICAL)
    bundle = pack(options)
    try:
        # A client that fails on a malformed address hangs as Python exits.
        _, port = distributed.comm.get_address_host_port(address)
    except (ValueError, NotImplementedError):
        port = 0
    if not 0 < port < 65536:
        raise MinkError(f"'{printable(address)}' is not a scheduler's address, such as tcp://HOST:8786")
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise MinkError(printable(f"no Dask scheduler answers at {address}: {error}")) from None
    try:
        threads = sum(client.nthreads().values())
        if not threads:
            log.warning("waiting for a worker to join %s", printable(address))
        # As a task's result, not scattered data, the scheduler can make it again after losing any worker.
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # about the size of a model
            shared = client.submit(_receive, bundle, version("mink-py"), pure=False)
        yield from in_order(
            items,
            lambda batch: client.submit(_run_batch, shared, _Parcel(task, batch), pure=False),
            BATCHES_PER_WORKER * max(threads, 2),
        )
    except MinkError:
        raise
    except Exception as error:  # a cluster passes on whatever went wrong in any of its processes
        cause = printable(f"{type(error).__name__}: {error}".splitlines()[0])
        advice = "the scheduler and every worker must be running, with this version of Mink installed"
        raise MinkError(f"the cluster at {printable(address)} failed ({cause}); {advice}") from None
    finally:
        client.close()


class _Parcel:
    """Keeps a batch whole: Dask searches lists and tuples for tasks and keys."""

    def __init__(self, task: Task, batch: list[Numbered]) -> None:
        self.task = task
        self.batch = batch


def _receive(bundle: bytes, wanted: str) -> tuple[bytes, str]:
    return bundle, wanted


def _run_batch(shared: tuple[bytes, str], parcel: _Parcel) -> list[Printout]:
    with _loading:
        mink = _pipeline(*shared)
    return [parcel.task.run(mink, item) for item in parcel.batch]


@lru_cache(maxsize=2)
def _pipeline(bundle: bytes, wanted: str) -> Pipeline:
    if version("mink-py") != wanted:
        raise MinkError(f"a worker has Mink {version('mink-py')}, not {wanted}; install the same on all")
    return unpack(bundle)
