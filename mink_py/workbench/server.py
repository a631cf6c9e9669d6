"""Listens, and decides from where it listens whether there is an editor."""

import errno
import os
import socket
from collections.abc import Callable, Sequence

import uvicorn

from mink_py.errors import MinkError, printable
from mink_py.workbench.app import create_app
from mink_py.workbench.bench import Bench
from mink_py.workbench.guard import REQUEST_BYTES, is_loopback


def serve(bench: Bench, host: str, port: int, names: Sequence[str], report: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `names` are those by which other machines know this one."""
    with _listen(host, port) as listener:
        address, port = listener.getsockname()[:2]
        if not is_loopback(address):
            names = [*names, host, socket.gethostname()]
        app = create_app(bench, names)
        config = uvicorn.Config(
            app,
            log_level="warning",
            lifespan="off",
            proxy_headers=False,
            server_header=False,
            ws_max_size=REQUEST_BYTES,
            ws_per_message_deflate=False,
            timeout_graceful_shutdown=2,
        )
        shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(address, address)
        url = f"http://[{shown}]:{port}/" if ":" in shown else f"http://{shown}:{port}/"
        report(f"The workbench is at {url} (Ctrl-C stops it)")
        if names:
            report("Other machines may reach it, so it has no editor. It asks for no password.")
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address[:2], family=family)
    except (socket.gaierror, UnicodeError):
        raise MinkError(f"--host: '{printable(host)}' is not an address or a known name") from None
    except OSError as error:
        advice = "; choose another with --port" if error.errno in (errno.EADDRINUSE, errno.EACCES) else ""
        cause = os.strerror(error.errno or 0).lower()
        raise MinkError(f"cannot listen on {printable(host)}, port {port}: {cause}{advice}") from None
    # Connections inherit this. Without it, each small answer would wait 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
