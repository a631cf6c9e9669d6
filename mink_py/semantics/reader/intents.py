"""Reads the statements of format 2: `intent`, `query` and `phrase`."""

import re

from mink_py.logic.notation import Scanner
from mink_py.semantics.faults import Place
from mink_py.semantics.reader.patterns import NAME, QUOTED
from mink_py.semantics.reader.rows import Marked, read_rows
from mink_py.semantics.reader.statements import QUERY, VERB, NamedRows, Wording, WrittenPart

MOST_PARTS, MOST_LEARNED_PARTS = 12, 500
_INTENT_NAME = re.compile(r"[A-Za-z][\w.-]*")
_ALONE = re.compile(r"alone\b(?=\s*(?:\+|$))")
_LEARNED = re.compile(r"learned\b(?=\s*(?:\+|$))")
_SLOT_AND_MARK = re.compile(r'((?:[A-Za-z]\w*|"[^"\n]+")\s*[?!]?)\s*=(?!>)')


def read_wording(scanner: Scanner, place: Place, keyword: str) -> Wording:
    name = scanner.match(QUOTED) or scanner.require(_INTENT_NAME, f"the {keyword}'s name")
    parts: list[WrittenPart] = []
    is_alone = is_learned = False
    while not (parts or is_learned) or not scanner.at_end():
        offset = scanner.column
        if not scanner.take("+"):
            scanner.expected("a line that begins with '+'" if not parts else "',' or '+'")
        if scanner.match(_ALONE):
            is_alone = True
            continue
        if scanner.match(_LEARNED):
            is_learned = True
            continue
        part, most = _part(scanner), MOST_LEARNED_PARTS if is_learned else MOST_PARTS
        if part.is_verb and not is_learned and any(each.is_verb for each in parts):
            scanner.fail("there is a verb already; join them with '|'", offset)
        if len(parts) == most:
            scanner.fail(f"this has more than {most} parts, which is the limit", offset)
        parts.append(part)
    return Wording(place, name, keyword == QUERY, tuple(parts), is_alone, is_learned)


def _part(scanner: Scanner) -> WrittenPart:
    offset, head = scanner.column, scanner.match(_SLOT_AND_MARK) or ""
    slot, rows = head.rstrip("?! \t\n"), read_rows(scanner)
    mark = head[len(slot) :]
    if scanner.sees("!"):
        scanner.fail("'!' follows the name of the slot to ask for, as in  + area! = place")
    if slot == VERB and "!" in head:
        scanner.fail("a verb fills no slot, so it cannot be asked for; write 'verb' or 'verb?'", offset)
    text = " ".join(scanner.text[offset : scanner.column].split())
    return WrittenPart(slot.strip('"'), Marked("?", rows) if "?" in mark else rows, "!" in mark, text)


def read_phrase(scanner: Scanner, place: Place, keyword: str) -> NamedRows:
    name = scanner.require(NAME, "the phrase's name")
    scanner.expect("=")
    rows = read_rows(scanner)
    scanner.finish("phrase")
    return NamedRows(place, name, rows)
