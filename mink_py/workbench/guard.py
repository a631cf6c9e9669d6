"""Refuses what another site's page could send through a browser, and requests that are too large."""

import ipaddress
import re
from collections.abc import Sequence

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mink_py.errors import Limit
from mink_py.workbench.answers import Refusal, refuse

# Room for the longest line with every character escaped, and for the largest dictionary set.
REQUEST_BYTES = 1_000_000
EDITOR_BYTES = 2 * Limit.DICTIONARY_BYTES
EDITOR_PATH = "/editor"

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d{1,5})?")


def is_loopback(name: str) -> bool:
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return name == "localhost"


def host_name(host: str) -> str | None:
    """A Host header without its port, which a tunnel may have changed."""
    match = _HOST.fullmatch(host.lower())
    return match and (match[1] or match[2])


class Guard:
    """The Host must be loopback, the address called, or one of `names`. The Origin must be the Host."""

    def __init__(self, app: ASGIApp, names: Sequence[str], editor: bool) -> None:
        self._app = app
        self._names = {host_name(name) or name.lower() for name in names}
        self._editor = editor

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            self._check_sender(scope)
            if scope["type"] == "http":
                is_editing = self._editor and scope["path"].startswith(f"{EDITOR_PATH}/")
                receive = await _read_body(scope, receive, EDITOR_BYTES if is_editing else REQUEST_BYTES)
        except Refusal as refusal:
            if scope["type"] == "http":
                await refuse(refusal)(scope, receive, send)
            else:
                await send({"type": "websocket.close"})  # before the handshake, this is a 403
            return
        await self._app(scope, receive, send)

    def _check_sender(self, scope: Scope) -> None:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        name = host_name(host)
        if name is None or not (is_loopback(name) or name in self._names or name == scope["server"][0]):
            raise Refusal(403, "this server does not answer to that Host; --allow-host adds a name")
        if any(
            each.lower() not in (f"http://{host}", f"https://{host}") for each in headers.getlist("origin")
        ):
            raise Refusal(403, "this server does not answer pages from another Origin")


async def _read_body(scope: Scope, receive: Receive, limit: int) -> Receive:
    """Reads no further than the limit, whatever length the request declares, and gives the body again."""
    too_large = Refusal(413, f"the request is larger than the limit of {limit:,} bytes")
    headers = MutableHeaders(scope=scope)
    if int(headers.get("content-length", 0)) > limit:
        raise too_large
    body, more = bytearray(), True
    while more:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise Refusal(400, "the request was cut short")
        body += message.get("body", b"")
        more = message.get("more_body", False)
        if len(body) > limit:
            raise too_large
    headers["content-type"] = "application/json"  # every body is JSON, whatever `curl -d` calls it
    unread: list[Message] = [{"type": "http.request", "body": bytes(body)}]

    async def again() -> Message:
        return unread.pop() if unread else await receive()

    return again
