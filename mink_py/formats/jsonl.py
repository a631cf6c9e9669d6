"""Writes JSON Lines."""

import json
import re
from typing import Any

# JSON allows these raw, but they drive a terminal, end a line for some readers, or are not UTF-8.
UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def json_line(record: dict[str, Any]) -> str:
    """One line, with its ending, in which "λ" stays readable."""
    line = json.dumps(record, ensure_ascii=False)
    return UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", line) + "\n"
