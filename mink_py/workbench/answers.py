"""The server's answers: a JSON object, which for a refusal is {"error": "…"}."""

from typing import Any

from starlette.responses import Response

from mink_py.errors import LimitError, MinkError
from mink_py.formats.jsonl import json_line


class Refusal(MinkError):
    """One that has an HTTP status of its own."""

    def __init__(self, status: int, cause: str) -> None:
        super().__init__(cause)
        self.status = status


def answer(record: dict[str, Any], status: int = 200) -> Response:
    return Response(json_line(record), status, {"X-Content-Type-Options": "nosniff"}, "application/json")


def refuse(error: MinkError) -> Response:
    status = error.status if isinstance(error, Refusal) else 413 if isinstance(error, LimitError) else 422
    return answer({"error": str(error)}, status)
