"""The scanner that the readers of terms, categories and patterns share."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

from mink_py.errors import Limit, NotationError


class Scanner:
    """A position in one line of notation. It always rests on something other than a space."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.column = 0
        self._depth = 0
        self._move_to(0)

    def _move_to(self, column: int) -> None:
        while column < len(self.text) and self.text[column].isspace():
            column += 1
        self.column = column

    def sees(self, symbols: str | tuple[str, ...]) -> bool:
        return self.text.startswith(symbols, self.column)

    def at_end(self) -> bool:
        return self.column >= len(self.text)

    def take(self, symbol: str) -> bool:
        found = self.sees(symbol)
        if found:
            self._move_to(self.column + len(symbol))
        return found

    def match(self, pattern: re.Pattern[str]) -> str | None:
        found = pattern.match(self.text, self.column)
        if found is None:
            return None
        self._move_to(found.end())
        return found.group(found.lastindex or 0)

    def expect(self, symbol: str) -> None:
        if not self.take(symbol):
            self.expected(f"'{symbol}'")

    def require(self, pattern: re.Pattern[str], what: str) -> str:
        return self.match(pattern) or self.expected(what)

    def finish(self, what: str) -> None:
        if not self.at_end():
            self.expected(f"the end of the {what}")

    def expected(self, what: str) -> NoReturn:
        found = "nothing more" if self.at_end() else repr(self.text[self.column])
        self.fail(f"expected {what}, but found {found}")

    def fail(self, cause: str, column: int | None = None) -> NoReturn:
        raise NotationError(cause, self.text, self.column if column is None else column)

    def check_depth(self, depth: int) -> None:
        if depth > Limit.NESTING:
            self.fail(f"this is nested more than {Limit.NESTING} deep, which is the limit")

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        self.check_depth(self._depth)
        yield
        self._depth -= 1
