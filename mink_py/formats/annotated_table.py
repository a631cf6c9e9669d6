"""Reads a table with a text and an intent in each row, and slots marked in the text."""

from collections.abc import Sequence
from functools import partial
from statistics import mode

from mink_py.errors import excerpt
from mink_py.files.decoding import InputError
from mink_py.files.opened import Opened
from mink_py.formats.annotations import AnnotatedCorpus, FilePlace
from mink_py.formats.columns import (
    TEXT_NAMES,
    Columns,
    NoColumnsError,
    Wanted,
    column,
    heading_key,
    text_column,
    told_column,
)
from mink_py.formats.kinds import Kind
from mink_py.formats.layout import TEXT_HEADINGS, TITLE_ROWS
from mink_py.formats.markup import read_marked
from mink_py.formats.records import read_records
from mink_py.formats.tables import TableRow

# In order of preference.
INTENT_HEADINGS = (
    *("intent", "intents", "intentname", "intentlabel", "labeltext", "label", "labels"),
    *("class", "category", "action", "tag"),
)
EXAMPLE_HEADINGS = (
    *TEXT_NAMES,
    *sorted(TEXT_HEADINGS - set(TEXT_NAMES)),
    *("trainingphrase", "trainingphrases", "usersays", "question", "instruction"),
)
SLOT_HEADINGS = {"slot", "slots", "entity", "entities"}


def read_table_examples(corpus: AnnotatedCorpus, opened: Opened, wanted: Wanted, *, headed: bool) -> None:
    """With `headed`, a table is read only if a heading names its intents."""
    unlabelled, unread = [], set[str]()
    find = partial(_find_columns, wanted=wanted, must_be_headed=headed, unread=unread)
    for record in read_records(opened, Kind.table, wanted, (), find):
        if isinstance(record, InputError):
            corpus.refused.append(record)
            continue
        place = FilePlace(opened.name, record.line)
        if not record.label:
            unlabelled += [place] * bool(record.text)
        elif not _is_header_again(record.text, record.label):
            with corpus.refusing(place, record.within):
                corpus.add(place, record.label, read_marked(record.text))
    note_unlabelled(corpus, unlabelled)
    for heading in sorted(unread):
        advice = "mark slots in the text, as [Rome](city)"
        corpus.left_out.append(f"{opened.name}: the column '{excerpt(heading)}' is not read; {advice}")


def note_unlabelled(corpus: AnnotatedCorpus, places: Sequence[FilePlace]) -> None:
    if places:
        others = f", nor have {len(places) - 1:,} more" if places[1:] else ""
        corpus.left_out.append(f"{places[0]}: this text has no intent{others}")


def _is_header_again(text: str, intent: str) -> bool:
    """Tables that were joined end to end have it in the middle."""
    return heading_key(text) in EXAMPLE_HEADINGS and heading_key(intent) in INTENT_HEADINGS


def _find_columns(
    rows: Sequence[TableRow], *, wanted: Wanted, must_be_headed: bool, unread: set[str]
) -> Columns:
    """By their headings, or else the intents are the column that repeats itself."""
    header_at = _header_row(rows, wanted)
    header = [] if header_at is None else rows[header_at].cells
    wide = [at for at, row in enumerate(rows) if sum(map(bool, row.cells)) > 1]
    if 2 * len(wide) < len(rows) and not header:
        raise NoColumnsError(
            "expected a table with a text and an intent in each row, or Rasa's or Snips's data"
        )
    first = header_at + 1 if header_at is not None else wide[0] if wide else 0
    body = [row.cells for row in rows[first:]]
    width = len(header) or mode(map(len, body or [[]]))
    keys = list(map(heading_key, header))
    text, label = (told_column(name, header, width) for name in wanted)
    if label is None:
        label = _headed(keys, INTENT_HEADINGS, text)
    if label is None and must_be_headed:
        raise NoColumnsError("no column is headed 'intent'")
    if text is None:
        text = _headed(keys, EXAMPLE_HEADINGS, label)
    if label is None:
        label = _repeating_column(body, width, text)
    if text is None:
        text = text_column(header, body, width, {label})
    if text == label:
        raise NoColumnsError("the text and the intent cannot be the same column")
    unread.update(cell for at, cell in enumerate(header) if keys[at] in SLOT_HEADINGS and at != label)
    # The wrong delimiter leaves pieces of text among the intents, so that they repeat less.
    intents = [cells[label] for cells in body if len(cells) == width]
    return Columns(text, label, first, width, 2 * len(intents) - len(set(intents)) + len(rows) * bool(header))


def _headed(keys: list[str], headings: Sequence[str], taken: int | None) -> int | None:
    return next((keys.index(key) for key in headings if key in keys and keys.index(key) != taken), None)


def _header_row(rows: Sequence[TableRow], wanted: Wanted) -> int | None:
    """An intent may be called "query" or "action", but then it comes again below."""
    told = {heading_key(name) for name in wanted if name and not name.isdecimal()}
    best, most = None, 0
    for at, row in enumerate(rows[:TITLE_ROWS]):
        keys = set(map(heading_key, row.cells))
        named = 2 * len(keys & told) + sum(
            not keys.isdisjoint(each) for each in (INTENT_HEADINGS, EXAMPLE_HEADINGS)
        )
        below = {cell for later in rows[at + 1 :] for cell in later.cells}
        is_first = all(sum(map(bool, above.cells)) < 2 for above in rows[:at])
        stands_out = is_first and all(
            len(cell.split()) <= 3 and cell not in below for cell in row.cells if cell
        )
        if named > most and sum(map(bool, row.cells)) > 1 and (named > 1 or stands_out):
            best, most = at, named
    return best


def _repeating_column(body: list[list[str]], width: int, text: int | None) -> int:
    columns = {at: list(filter(None, column(body, at))) for at in range(width) if at != text}
    filled = {at: cells for at, cells in columns.items() if 2 * len(cells) > len(body)}
    likely = [at for at, cells in filled.items() if 3 * len(set(cells)) <= 2 * len(cells)]
    if len(likely) != 1:
        likely = [at for at in likely or filled if not any(" " in cell for cell in filled[at])]
    if len(likely) != 1:
        likely = [at for at in likely if any(map(str.isalpha, "".join(filled[at])))]
    if len(likely) != 1:
        raise NoColumnsError("which column has the intents? Head it 'intent', or name it with --label-column")
    return likely[0]
