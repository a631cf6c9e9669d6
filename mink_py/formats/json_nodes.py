"""JSON whose objects know their lines, for files that are more than a list of items."""

import json
import json.scanner
import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from typing import Any

from mink_py.errors import excerpt
from mink_py.files.decoding import InputError

BETWEEN = re.compile(r"\s*")


class JsonObject(dict[str, Any]):
    line = 1


def read_json(name: str, text: str) -> Iterator[Any]:
    """Each value of a file. A key that is repeated is refused, as all but its last value would be lost."""
    text = text.replace("\xa0", " ")
    line_ends = [end.start() for end in re.finditer("\n", text)]
    decoder: Any = json.JSONDecoder(strict=False, object_pairs_hook=list)
    parse_pairs = decoder.parse_object

    def parse_object(text_and_start: tuple[str, int], *rest: Any) -> tuple[JsonObject, int]:
        pairs, end = parse_pairs(text_and_start, *rest)
        parsed = JsonObject(pairs)
        parsed.line = bisect(line_ends, text_and_start[1] - 1) + 1
        if len(parsed) < len(pairs):
            repeated = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise InputError(name, parsed.line, f"this object has '{excerpt(repeated)}' twice; join the two")
        return parsed, end

    # Only the scanner that is written in Python calls `parse_object`.
    decoder.parse_object = parse_object
    decoder.scan_once = json.scanner.py_make_scanner(decoder)  # type: ignore[attr-defined]
    at = 0
    while (at := BETWEEN.match(text, at).end()) < len(text):  # type: ignore[union-attr]
        try:
            value, at = decoder.raw_decode(text, at)
        except json.JSONDecodeError as error:
            cause = "it ends too soon" if not text[error.pos :].strip() else error.msg
            line = min(error.lineno, len(line_ends) or 1)
            raise InputError(name, line, f"not valid JSON: {cause} (column {error.colno})") from None
        except (ValueError, RecursionError):
            cause = "the JSON is nested too deeply, or has a number that is too long"
            raise InputError(name, bisect(line_ends, at) + 1, cause) from None
        yield value
