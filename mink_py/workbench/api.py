"""What other programs call: `POST /analyze`, and the WebSocket at `/stream`."""

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from json import detect_encoding
from typing import Any

from fastapi import APIRouter, Response, WebSocket, WebSocketDisconnect
from starlette.concurrency import run_in_threadpool
from starlette.status import WS_1011_INTERNAL_ERROR

from mink_py.errors import MinkError
from mink_py.formats.json_messages import decode_message
from mink_py.formats.jsonl import json_line
from mink_py.pipeline import Pipeline
from mink_py.streaming.messages import MessageStream
from mink_py.workbench import schema
from mink_py.workbench.answers import answer

DESCRIPTION = """\
`POST /analyze` gives the record that `mink analyze --format json` prints.

OpenAPI cannot describe the WebSocket at `/stream` (`/stream?segment=true` finds the ends of utterances).
Send it one JSON object a message: `{"word": "get"}`, `{"revoke": 1}`, `{"end": true}`, `{"partial": "get"}`
or `{"text": "get it"}`. It answers with the events of `mink stream --format json`, one a message.
"""
REFUSALS = {
    403: "The Host or the Origin is foreign.",
    413: "The request or the utterance is past a limit.",
    422: "The body is not as described.",
    503: "The dictionary has faults.",
}


def api_routes(pipeline: Callable[[], Pipeline]) -> APIRouter:
    routes = APIRouter()

    @routes.post(
        "/analyze",
        operation_id="analyze",
        response_model=schema.AnalysisRecord,
        responses={status: {"model": schema.Error, "description": why} for status, why in REFUSALS.items()},
    )
    def analyze(utterance: schema.AnalysisRequest) -> Response:
        """Give one utterance's type, meaning, arcs and categories."""
        return answer(pipeline()(utterance.text).to_dict())

    @routes.websocket("/stream")
    async def stream(socket: WebSocket, segment: bool = False) -> None:
        await socket.accept()
        with suppress(WebSocketDisconnect):
            try:
                messages = MessageStream(await run_in_threadpool(pipeline), segment=segment)
            except MinkError as error:
                await _send(socket, {"error": str(error)})
                await socket.close(WS_1011_INTERNAL_ERROR)
            else:
                await _converse(socket, messages)

    return routes


async def _converse(socket: WebSocket, messages: MessageStream) -> None:
    for number in count(1):
        frame = await socket.receive()
        if frame["type"] == "websocket.disconnect":
            return
        # In a thread, so that a long utterance holds up no other stream.
        content = frame.get("text") or frame.get("bytes") or ""
        for record in await run_in_threadpool(_hear, messages, content, number):
            await _send(socket, record)


def _hear(messages: MessageStream, content: str | bytes, number: int) -> list[dict[str, Any]]:
    try:
        return [event.to_dict() for event in messages.receive(_decoded(messages, content))]
    except MinkError as error:
        return [{"error": str(error), "line": number}]


def _decoded(messages: MessageStream, content: str | bytes) -> object:
    try:
        return decode_message(
            content if isinstance(content, str) else content.decode(detect_encoding(content))
        )
    except MinkError as error:
        cause = str(error)
    except (ValueError, RecursionError):
        cause = 'the message is not valid JSON; send one object, such as {"word": "get"}'
    messages.lose_unreadable(cause, content if isinstance(content, str) else content.decode(errors="replace"))
    raise MinkError(cause)


async def _send(socket: WebSocket, record: dict[str, Any]) -> None:
    await socket.send_text(json_line(record).rstrip())
