"""Finds what no match has used: a set's intents, their rows, and the names of their classes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mink_py.authoring.parts import spoken_parts, spotter_for
from mink_py.search.intents.spotting import Spotter
from mink_py.semantics.faults import Place
from mink_py.semantics.intents.learned import NAMES_FILE
from mink_py.semantics.intents.matches import GUESSED, LISTED, FrameMatch
from mink_py.semantics.intents.patterns import WordPattern
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.patterns import QUOTED
from mink_py.semantics.reader.rows import Marked, Naming, Options, Series, Supply, Written
from mink_py.semantics.reader.statements import CLASS, NamedRows, Sign, Statement, Wording, WrittenPart

_PUNCTUATION = re.compile(rf"{QUOTED.pattern}|[(){{}},]")
_SLOT = re.compile(r"\w+\s*[?!]?\s*=(?!>)\s*")


class UnreachedRow(NamedTuple):
    place: Place
    name: str  # of its intent or phrase
    row: str


class Reach:
    """Matching keeps no trail, so the way that a match took is found again here."""

    def __init__(self, wordings: Iterable[Wording]) -> None:
        self._wordings = {each.place: each for each in wordings}
        self._matched: set[Place] = set()
        self._rows: set[tuple[Place, int, int]] = set()  # a statement, its part, and the part's row
        self._names: set[str] = set()
        self._classes: set[str] = set()

    def add(self, match: FrameMatch, repertoire: Repertoire) -> None:
        wording = self._wordings[match.frame.place]
        self._matched.add(wording.place)
        values = {each.value for each in match.slots.values() if each.source in (LISTED, *GUESSED)}
        for listed in (each for each in repertoire.names.listed if each.value in values):
            self._names.add(" ".join(listed.keys))
            self._classes.update(listed.classes)
        if wording.is_learned:  # any of its words may be said, so it has no rows to reach
            said = {" ".join(word.key for word in each.words) for each in match.slots.values()}
            for listed in (each for name in said for each in repertoire.names.named(name.split())):
                self._names.add(" ".join(listed.keys))
                self._classes.update(listed.classes)
            return
        tracer = _Tracer(spotter_for(match, repertoire), repertoire)
        for number, span in spoken_parts(match, tracer.spotter):
            part, pattern = wording.parts[number], match.frame.parts[number].pattern
            rows = _without_mark(part)
            pattern = pattern if rows is part.rows else pattern.items[0]
            self._rows.update(tracer.rows((wording.place, number), rows, pattern, span))

    def misses(self, statement: Statement) -> bool:
        """A phrase is told of by its rows."""
        if statement.place.file.endswith(NAMES_FILE):  # a lookup list is not there to be tested
            return False
        if isinstance(statement, Sign):
            return (self._classes if statement.kind == CLASS else self._names).isdisjoint(statement.keys)
        if isinstance(statement, Wording):
            return statement.place not in self._matched
        return not isinstance(statement, NamedRows)

    def unreached_rows(self, statement: Statement) -> Iterator[UnreachedRow]:
        if not isinstance(statement, Wording | NamedRows) or self.misses(statement):
            return
        if isinstance(statement, Wording) and statement.is_learned:
            return
        for number, (prefix, text, rows) in enumerate(_parts_of(statement)):
            texts = _split(text)
            used = [
                (statement.place, number, at) in self._rows or _is_silent(row)
                for at, row in enumerate(_rows_of(rows))
            ]
            # With no comma, the alternatives are those of a `|`, and make one row.
            for row, is_used in zip(texts, used if len(texts) > 1 else [any(used)], strict=True):
                if not is_used:
                    yield UnreachedRow(statement.place, statement.name, prefix + row)


class _Tracer(NamedTuple):
    spotter: Spotter
    repertoire: Repertoire

    def rows(
        self, owner: tuple[Place, int], written: Written, pattern: WordPattern, span: range
    ) -> Iterator[tuple[Place, int, int]]:
        yield *owner, self._chosen(pattern, span) if isinstance(written, Options) else 0
        yield from self._within(written, pattern, span)

    def _within(
        self, written: Written, pattern: WordPattern, span: range
    ) -> Iterator[tuple[Place, int, int]]:
        if isinstance(written, Naming) and (phrase := self.repertoire.phrases.get(written.name)):
            yield from self.rows((phrase.place, 0), phrase.rows, pattern, span)
        elif isinstance(written, Marked) and written.item is not None:
            if self._score(pattern.items[0], span) is not None:
                yield from self._within(written.item, pattern.items[0], span)
        elif isinstance(written, Options):
            at = self._chosen(pattern, span)
            yield from self._within(written.items[at], pattern.items[at], span)
        elif isinstance(written, Series):
            for each in zip(written.items, pattern.items, self._shares(pattern.items, span), strict=False):
                yield from self._within(*each)

    def _score(self, pattern: WordPattern, span: range) -> int | None:
        hits = self.spotter.hits(pattern, span.start)
        return max((hit.score for hit in hits if hit.end == span.stop), default=None)

    def _chosen(self, options: WordPattern, span: range) -> int:
        """The best, and of equals the first."""
        scores = {at: self._score(item, span) for at, item in enumerate(options.items)}
        fitting = {at: score for at, score in scores.items() if score is not None}
        return max(fitting, key=fitting.__getitem__, default=0)

    def _shares(self, items: Sequence[WordPattern], span: range) -> list[range]:
        """The words of each item of a row."""
        ways: dict[int, tuple[int, list[range]]] = {span.start: (0, [])}
        for item in items:
            before, ways = ways, {}
            for start, (score, shares) in before.items():
                for hit in self.spotter.hits(item, start):
                    if hit.end not in ways or score + hit.score > ways[hit.end][0]:
                        ways[hit.end] = score + hit.score, [*shares, range(start, hit.end)]
        return ways[span.stop][1] if span.stop in ways else []


def _without_mark(part: WrittenPart) -> Written:
    """The rows of `slot? = ROWS` are inside its `?`."""
    head = _SLOT.match(part.text)
    if head and "?" in head[0] and isinstance(part.rows, Marked) and part.rows.item is not None:
        return part.rows.item
    return part.rows


def _parts_of(statement: Wording | NamedRows) -> Iterator[tuple[str, str, Written]]:
    """What stands before the rows, their text, and the rows."""
    if isinstance(statement, NamedRows):
        yield "", " ".join(statement.place.text.partition("=")[2].split()), statement.rows
        return
    for part in statement.parts:
        end = head.end() if (head := _SLOT.match(part.text)) else 0
        yield f"+ {part.text[:end]}", part.text[end:], _without_mark(part)


def _rows_of(rows: Written) -> Sequence[Written]:
    return rows.items if isinstance(rows, Options) else [rows]


def _is_silent(row: Written) -> bool:
    """Constants alone have no words to say."""
    return isinstance(row, Supply) or (isinstance(row, Series) and all(map(_is_silent, row.items)))


def _split(text: str) -> list[str]:
    """At the commas that are in no quotes or brackets."""
    rows, start, depth = [], 0, 0
    for mark in _PUNCTUATION.finditer(text):
        depth += (mark[0] in "({") - (mark[0] in ")}")
        if mark[0] == "," and not depth:
            rows.append(text[start : mark.start()].strip())
            start = mark.end()
    return [*rows, text[start:].strip()]
