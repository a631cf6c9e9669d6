"""Reads the statements of format 2: `intent`, `query` and `phrase`."""

import re

from mink_py.logic.notation import Scanner
from mink_py.semantics.faults import Place
from mink_py.semantics.reader.patterns import NAME
from mink_py.semantics.reader.rows import Marked, read_rows
from mink_py.semantics.reader.statements import QUERY, VERB, NamedRows, Wording, WrittenPart

MOST_PARTS = 12
_INTENT_NAME = re.compile(r"[A-Za-z][\w.-]*")
_ALONE = re.compile(r"alone\b(?=\s*(?:\+|$))")
_SLOT_AND_MARK = re.compile(r"([A-Za-z]\w*\s*[?!]?)\s*=(?!>)")


def read_wording(scanner: Scanner, place: Place, keyword: str) -> Wording:
    name = scanner.require(_INTENT_NAME, f"the {keyword}'s name")
    parts: list[WrittenPart] = []
    is_alone = False
    while not parts or not scanner.at_end():
        offset = scanner.column
        if not scanner.take("+"):
            scanner.expected("a line that begins with '+'" if not parts else "',' or '+'")
        if scanner.match(_ALONE):
            is_alone = True
            continue
        part = _part(scanner)
        if part.slot == VERB and any(each.slot == VERB for each in parts):
            scanner.fail("there is a verb already; join them with '|'", offset)
        if len(parts) == MOST_PARTS:
            scanner.fail(f"this has more than {MOST_PARTS} parts, which is the limit", offset)
        parts.append(part)
    return Wording(place, name, keyword == QUERY, tuple(parts), is_alone)


def _part(scanner: Scanner) -> WrittenPart:
    offset, head = scanner.column, scanner.match(_SLOT_AND_MARK) or ""
    slot, rows = head.rstrip("?! \t\n"), read_rows(scanner)
    if scanner.sees("!"):
        scanner.fail("'!' follows the name of the slot to ask for, as in  + area! = place")
    if slot == VERB and "!" in head:
        scanner.fail("a verb fills no slot, so it cannot be asked for; write 'verb' or 'verb?'", offset)
    text = " ".join(scanner.text[offset : scanner.column].split())
    return WrittenPart(slot, Marked("?", rows) if "?" in head else rows, "!" in head, text)


def read_phrase(scanner: Scanner, place: Place, keyword: str) -> NamedRows:
    name = scanner.require(NAME, "the phrase's name")
    scanner.expect("=")
    rows = read_rows(scanner)
    scanner.finish("phrase")
    return NamedRows(place, name, rows)
