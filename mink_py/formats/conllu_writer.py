"""Writes an analysis as valid CoNLL-U, into the sentence that it was read from where there is one."""

import re
import unicodedata
from itertools import accumulate, pairwise

from conllu.models import Token, TokenList

from mink_py.analysis import Analysis
from mink_py.errors import MinkError, printable
from mink_py.formats.conllu import Row, Sentence

NO_SPACE = "SpaceAfter=No"
CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
OUR_COMMENT = re.compile(r"# mink_(type|source|confidence|meaning|reason|category|note) =")
SENT_ID = re.compile(r"#\s*sent_id\s*=\s*")
TEXT = re.compile(r"#\s*text\s*=\s*")


def as_conllu(
    analysis: Analysis, sent_id: int, original: Sentence | None = None, *, keep_tree: bool = False
) -> str:
    """One sentence, with the blank line after it. `sent_id` serves where the original has none."""
    if not analysis.tokens:
        raise MinkError("there are no words, and a sentence of CoNLL-U needs one")
    rows = list(original.rows) if original else [Row(str(token.id), token.form) for token in analysis.tokens]
    places = [index for index, row in enumerate(rows) if row.is_word]
    for index, token in zip(places, analysis.tokens, strict=True):
        row = rows[index]
        if not keep_tree:
            # Empty nodes are valid only where every word of the file has DEPS, so those mirror the new arcs.
            deps = f"{token.head}:{token.deprel}" if original else "_"
            tags = (token.lemma, token.upos, token.xpos, "_")
            row = Row(row.id, row.form, *tags, str(token.head), token.deprel, deps, row.misc)
        rows[index] = _with_note(row, "CCG", token.category)
    text = _space_tokens(rows, analysis.text)
    comments = _comments(original.comments if original else [], sent_id, text)
    for name in ("type", "source", "confidence", "meaning", "reason", "category", "note"):
        if (value := getattr(analysis, name)) is not None:
            comments.append(f"# mink_{name} = {_clean(str(value))}")
    table = TokenList(
        [Token(zip(Row._fields, [_clean(cell) or "_" for cell in row], strict=True)) for row in rows]
    )
    return "".join(comment + "\n" for comment in comments) + table.serialize()


def surface_text(rows: list[Row]) -> str:
    """The text that the forms and their SpaceAfter spell."""
    tokens = [rows[index] for index in _surface_tokens(rows)]
    return "".join(row.form + ("" if NO_SPACE in row.misc.split("|") else " ") for row in tokens).rstrip()


def _surface_tokens(rows: list[Row]) -> list[int]:
    """Where the ranges are, and the words that no range covers."""
    tokens, covered = [], 0
    for index, row in enumerate(rows):
        if "-" in row.id:
            covered = int(row.id.partition("-")[2])
            tokens.append(index)
        elif row.is_word and int(row.id) > covered:
            tokens.append(index)
    return tokens


def _space_tokens(rows: list[Row], text: str) -> str:
    """Set SpaceAfter from the text, if the forms fit it. Returns the text that the rows then spell."""
    tokens = _surface_tokens(rows)
    lengths = [len("".join(rows[index].form.split())) for index in tokens]
    chunks = text.split()
    if sum(lengths) == sum(map(len, chunks)):
        breaks, offset = set(accumulate(map(len, chunks))), 0
        for index, length in zip(tokens[:-1], lengths, strict=False):
            offset += length
            rows[index] = _with_note(rows[index], "SpaceAfter", None if offset in breaks else "No")
    for index in tokens:
        rows[index] = rows[index]._replace(form=_clean(rows[index].form) or "_")
    for index, following in pairwise(tokens):
        before, after = rows[index].form, rows[following].form
        if not unicodedata.is_normalized("NFC", before + after):  # a stray accent would join the word before
            rows[index] = _with_note(rows[index], "SpaceAfter", None)
    return surface_text(rows)


def _comments(original: list[str], sent_id: int, text: str) -> list[str]:
    """The original comments, with a `sent_id` and a `text` that agrees with the rows."""
    comments = []
    for comment in original:
        if (stated := TEXT.match(comment)) and comment[stated.end() :].split() != text.split():
            comments.append(f"# text = {text}")
        elif not OUR_COMMENT.match(comment):
            comments.append(_spell_out(comment.replace("\t", " ")))
    if not any(map(SENT_ID.match, comments)):
        comments.append(f"# sent_id = {sent_id}")
    if not any(map(TEXT.match, comments)):
        comments.append(f"# text = {text}")
    return comments


def _with_note(row: Row, name: str, value: str | None) -> Row:
    """The row with one MISC attribute set, or removed. The others keep their order."""
    notes = [] if row.misc == "_" else row.misc.split("|")
    if f"{name}={value}" in notes:
        return row
    notes = [note for note in notes if not note.startswith(f"{name}=")]
    if value:
        notes.append(f"{name}={value}")
    return row._replace(misc="|".join(notes) or "_")


def _clean(text: str) -> str:
    """Fit for one column or comment: single spaces, and no control characters."""
    return _spell_out(" ".join(text.split()))


def _spell_out(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", CONTROL.sub(lambda match: printable(match[0]), text))
