"""Tells what kind of file an input is, by its content first and by its suffix where that leaves a doubt."""

import logging
import re
from enum import StrEnum
from pathlib import PurePath

from mink_py.errors import MinkError
from mink_py.files.opened import Opened
from mink_py.formats.layout import find_delimiter, is_evenly_cut
from mink_py.formats.subtitles import TIMING

log = logging.getLogger(__name__)


class Kind(StrEnum):
    """What an input holds."""

    text = "text"
    conllu = "conllu"
    table = "table"
    json = "json"
    subtitles = "subtitles"


ZIP = b"PK\x03\x04"
SUFFIXES = {
    ".conllu": Kind.conllu,
    **dict.fromkeys((".csv", ".tsv", ".tab", ".xls", ".xlsx"), Kind.table),
    **dict.fromkeys((".json", ".jsonl", ".ndjson"), Kind.json),
}
CONLLU_START = re.compile(r"#\s*(sent_id|s_type|text|newdoc[ \w]*)\s*=|1(-\d+)?(\t[^\t]*){9}$")
# "[Music]" and "[00:12] stop" are text.
JSON_START = re.compile(r'(\[\s*)?\{\s*("[^\n]*"\s*:|\}|\Z)|\[\s*("|\[\s*"|\]\s*\Z|\Z)')

AS_TEXT = "save it as plain text"
AS_SRT = "convert it to SRT or WebVTT"
# How each begins, what it is, and the way out.
FOREIGN_BYTES = (
    (rb"\xd0\xcf\x11\xe0", "an old or locked Excel or Word file (.xls, .doc)", "save it as .xlsx or text"),
    (rb"%PDF-", "a PDF file", "copy its text into a plain text file"),
    (rb"\{\\rtf", "an RTF file", AS_TEXT),
    (rb"BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a", "a compressed file", "unpack it first"),
    (rb"PAR1\x15|ARROW1\0|SQLite format 3\0", "a Parquet, Arrow or SQLite file", "export it as CSV"),
    (rb"RIFF....WAVE|OggS\0|fLaC[\0\x80]|ID3[\2-\4]|caff\0", "sound", "give it to `mink listen`"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "a picture", "give Mink its text"),
)
FOREIGN_TEXT = (
    (r"\[Script Info\]|\[Events\]\s+Format:|Dialogue: \w[^,]*,\d+:\d\d", "ASS or SSA subtitles", AS_SRT),
    (r"(<\?xml[^>]*>\s*)?<(tt|tt:tt|sami|transcript|timedtext)\b", "subtitles in XML", AS_SRT),
    (r"\{\d+\}\{\d+\}|Scenarist_SCC", "MicroDVD or SCC subtitles", AS_SRT),
    (r"<(!doctype html|!--|(html|head|body|meta|table|div|p|h1|ul)[\s>])", "an HTML page", AS_TEXT),
    (r"<\?xml|<(\w+)[^<>]*>\s*<\w[^<>]*>(?s:.*)</\1>\s*\Z", "an XML file", "export it as CSV or plain text"),
    (r'File type = "ooTextFile', "a Praat TextGrid", "export its tier as a table"),
    (r"@UTF8\s|@Begin\s", "a CHAT transcript", "export its utterances as plain text"),
    (r"```", "a block of Markdown", "remove the lines of backticks"),
    (r'(//.*\n)+[\[{]\s*["{]', "JSON with comments", "remove them"),
    (r"MIME-Version:", "a mail or a web archive", AS_TEXT),
    (r"(---\s+)?(version: .*\s+|language: .*\s+)?(nlu|intents): *\n", "a YAML file", "export it as CSV"),
    (r"\[?\{'\w+': |\['.*'(,|\]$)", "Python's notation", "write it with json.dump"),
)


def kind_of(opened: Opened, *, default: Kind = Kind.text) -> Kind:
    """Raises MinkError, with what it is and what to do, for a kind that Mink knows and does not read."""
    if opened.head.startswith(ZIP):
        return Kind.table
    for start, what, way_out in FOREIGN_BYTES:
        if re.match(start, opened.head, re.DOTALL):
            raise MinkError(f"{opened.name}: this is {what}, which is not read here; {way_out}")
    lines = opened.first_lines()
    filled = [line.strip() for line in lines if line.strip()]
    text = "\n".join(filled)[:10_000]
    for pattern, what, way_out in FOREIGN_TEXT:
        if re.match(pattern, text, re.IGNORECASE):
            as_it_is = ", or read its lines as they are with --input text" if default is Kind.text else ""
            raise MinkError(f"{opened.name}: this is {what}, which Mink does not read; {way_out}{as_it_is}")
    named = SUFFIXES.get(PurePath(opened.name).suffix.lower())
    if JSON_START.match(text):
        return Kind.json
    if text.startswith("WEBVTT") or any(_is_timing(line) for line in filled[:10]):
        return Kind.subtitles
    if any(CONLLU_START.match(line) for line in filled[:20]):
        return Kind.conllu
    if named or default is not Kind.text:
        return named or default
    if find_delimiter(lines, is_table=False):
        return Kind.table
    if is_evenly_cut(lines):
        log.warning("%s: read as lines of text; if it is a table, say so with --input table", opened.name)
    return Kind.text


def _is_timing(line: str) -> bool:
    """A table's row may begin with two times as well, but it goes on."""
    timing = TIMING.match(line)
    return timing is not None and (">" in timing["arrow"] or not timing["rest"])
