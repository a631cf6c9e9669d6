"""The errors that Mink raises on bad input. Each message is ready to show to a user."""


class MinkError(Exception):
    """Input that Mink refuses. The message gives the place, the cause and the way out."""


class LimitError(MinkError):
    """Input that is past one of the stated limits."""


class NotationError(MinkError):
    """A fault at one column of a written term, category or pattern."""

    def __init__(self, cause: str, text: str, column: int) -> None:
        super().__init__(cause, text, column)
        self.cause = cause
        self.text = text
        self.column = column  # counted from 0

    def __str__(self) -> str:
        return f"{self.cause}\n{point_at(self.text, self.column)}"


def printable(text: str) -> str:
    """Spell out control characters, so that a user's text cannot drive a terminal."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else char.encode("unicode_escape").decode() for char in text)


def point_at(line: str, column: int, *, width: int = 100) -> str:
    """The line, or the part of it around the column, with a caret under the column."""
    start = max(0, column - width + 20) if len(line) > width else 0
    line = line.replace("\t", " ")
    before, after = printable(line[start:column]), printable(line[column : start + width])
    return f"  {before}{after}\n  {' ' * len(before)}^"
