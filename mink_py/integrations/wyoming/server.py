"""Listens on a socket, and passes each message to the service."""

import asyncio
import ipaddress
import os
import socket
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from urllib.parse import urlsplit

from wyoming.error import Error
from wyoming.event import async_write_event

from mink_py.errors import MinkError, excerpt, printable
from mink_py.integrations.wyoming.messages import MESSAGE_BYTES, read_message
from mink_py.integrations.wyoming.service import IntentService

MOST_CONNECTIONS = 64
SECONDS_IDLE = 60

# A host and a port, or the path of a Unix socket.
Address = tuple[str, int] | str


def address_of(uri: str) -> Address:
    with suppress(ValueError):
        parts = urlsplit(uri)
        if parts.scheme == "tcp" and parts.hostname and parts.port is not None:
            return parts.hostname, parts.port
        if parts.scheme == "unix" and parts.netloc + parts.path and hasattr(socket, "AF_UNIX"):
            return parts.netloc + parts.path
    raise MinkError(f"'{excerpt(uri)}' is neither tcp://HOST:PORT nor unix://PATH")


def serve(service: IntentService, address: Address, report: Callable[[str], None]) -> None:
    """Runs until it is interrupted."""

    async def run() -> None:
        async with listening(service, address, report):
            await asyncio.Future()

    asyncio.run(run())


@asynccontextmanager
async def listening(
    service: IntentService, address: Address, report: Callable[[str], None]
) -> AsyncIterator[str]:
    """Gives the URI, with the port that was taken."""
    # One worker: turns are taken in order, and a long one does not stop connections from being accepted.
    with ThreadPoolExecutor(1) as worker:
        clients = _Clients(service, worker, report)
        server = await _start(clients, address)
        bound = server.sockets[0].getsockname()
        if isinstance(address, str):
            uri = f"unix://{address}"
        else:
            uri = f"tcp://[{bound[0]}]:{bound[1]}" if ":" in bound[0] else f"tcp://{bound[0]}:{bound[1]}"
        report(f"Mink is listening at {uri} (Ctrl-C stops it)")
        if not isinstance(address, str) and not ipaddress.ip_address(bound[0]).is_loopback:
            report("Other machines may reach it, and learn your devices' names. Wyoming has no password.")
        try:
            yield uri
        finally:
            server.close()
            await clients.close()
            if isinstance(address, str):
                with suppress(OSError):
                    os.unlink(address)


class _Clients:
    def __init__(
        self, service: IntentService, worker: ThreadPoolExecutor, report: Callable[[str], None]
    ) -> None:
        self._service, self._worker, self._report = service, worker, report
        self._tasks: dict[asyncio.Task[None], None] = {}

    def accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        # The oldest gives way, so that connections which were left open cannot keep a speaker out.
        if len(self._tasks) >= MOST_CONNECTIONS:
            oldest = next(iter(self._tasks))
            del self._tasks[oldest]
            oldest.cancel()
        task = asyncio.create_task(self._attend(reader, writer))
        self._tasks[task] = None
        task.add_done_callback(lambda _: self._tasks.pop(task, None))
        task.add_done_callback(lambda _: writer.close())

    async def close(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    async def _attend(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        connection, loop = object(), asyncio.get_running_loop()
        with suppress(OSError):  # it has gone, or has kept us waiting
            try:
                while message := await asyncio.wait_for(read_message(reader), SECONDS_IDLE):
                    answers = await loop.run_in_executor(
                        self._worker, self._service.answer, message, connection
                    )
                    for answer in answers:
                        await asyncio.wait_for(async_write_event(answer.event(), writer), SECONDS_IDLE)
            except MinkError as error:
                self._report(f"Refused a message: {error}")
                refusal = Error(str(error), "bad-message").event()
                await asyncio.wait_for(async_write_event(refusal, writer), SECONDS_IDLE)


async def _start(clients: _Clients, address: Address) -> asyncio.Server:
    shown = printable(address if isinstance(address, str) else "{}, port {}".format(*address))
    try:
        if isinstance(address, str):
            return await asyncio.start_unix_server(clients.accept, address, limit=MESSAGE_BYTES)
        return await asyncio.start_server(clients.accept, *address, limit=MESSAGE_BYTES)
    except (socket.gaierror, UnicodeError):
        cause = "that is not an address or a known name"
    except OSError as error:
        cause = (os.strerror(error.errno) if error.errno else str(error)).lower()
    raise MinkError(f"cannot listen on {shown}: {cause}; choose another place with --uri")
