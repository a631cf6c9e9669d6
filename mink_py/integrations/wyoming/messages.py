"""Reads a client's messages. The `wyoming` package's own reader takes any length, and drops the version."""

import asyncio
import json
import re
from typing import Any, NamedTuple

from mink_py.errors import LimitError, MinkError

MESSAGE_BYTES = 65_536
_TOO_LONG = f"the message is over the limit of {MESSAGE_BYTES:,} bytes"
_CUT_OFF = "the message was cut off"


class WyomingMessage(NamedTuple):
    """`version` is that of the sender's `wyoming` package, or () if it gave none."""

    type: str
    data: dict[str, Any]
    version: tuple[int, ...]

    def field(self, name: str, kind: Any) -> Any:
        """A field that may be absent or null."""
        value = self.data.get(name)
        if value is not None and not isinstance(value, kind):
            raise MinkError(f"'{name}' must be {'a string' if kind is str else 'an object'}")
        return value


async def read_message(reader: asyncio.StreamReader) -> WyomingMessage | None:
    """None once the client has closed. The reader's limit must be `MESSAGE_BYTES`."""
    try:
        line = await reader.readline()
    except ValueError:
        raise LimitError(_TOO_LONG) from None
    if not line:
        return None
    header = _object(line, "a message's first line")
    type, data = header.get("type"), header.get("data") or {}
    if not (isinstance(type, str) and isinstance(data, dict)):
        raise MinkError("a message needs a 'type' that is a string, and its 'data' must be an object")
    data_length, payload_length = _length(header, "data_length"), _length(header, "payload_length")
    if len(line) + data_length + payload_length > MESSAGE_BYTES:
        raise LimitError(_TOO_LONG)
    try:
        rest = await reader.readexactly(data_length + payload_length)
    except asyncio.IncompleteReadError:
        raise MinkError(_CUT_OFF) from None
    if data_length:
        data |= _object(rest[:data_length], "a message's data")
    version = re.match(r"(\d{1,4})\.(\d{1,4})", str(header.get("version")))
    return WyomingMessage(type, data, tuple(map(int, version.groups())) if version else ())


def _length(header: dict[str, Any], name: str) -> int:
    length = header.get(name) or 0
    if type(length) is not int or length < 0:
        raise MinkError(f"'{name}' must be a whole number of bytes")
    return length


def _object(written: bytes, what: str) -> dict[str, Any]:
    try:
        content = json.loads(written)
        json.dumps(content, ensure_ascii=False).encode()  # half of a surrogate pair could not be sent back
    except (ValueError, RecursionError):
        content = None
    if not isinstance(content, dict):
        raise MinkError(f"{what} must be a JSON object in UTF-8")
    return content
