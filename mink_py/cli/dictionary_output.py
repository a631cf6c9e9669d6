"""Prints what `mink dict` finds, for people or as JSON."""

import json
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from mink_py.authoring.coverage import Coverage, Gap
from mink_py.authoring.explaining import Explanation, MatchedOrder
from mink_py.authoring.outcomes import write_order
from mink_py.authoring.showing import Description
from mink_py.authoring.testing import Report
from mink_py.errors import printable
from mink_py.files.naming import with_folder
from mink_py.semantics.faults import Fault, Place

WIDEST_COLUMN = 44
LONGEST_EXCERPT = 70


def say(*lines: object) -> None:
    for line in lines:
        print("\n".join(map(printable, str(line).split("\n"))))


def faults(found: Sequence[Fault], as_json: bool) -> None:
    if as_json:
        _dump([{"file": f.place.file, "line": f.line, "column": f.column, "message": f.cause} for f in found])
    else:
        say(*found, _counted(len(found), "fault") if found else "no faults")


def test_report(report: Report, as_json: bool) -> None:
    if as_json:
        results = [
            {**result._asdict(), "example": {"text": result.example.text, **_plain(result.example.place)}}
            for result in report.results
        ]
        return _dump(
            {"results": results, "unreached": report.unreached, "unreached_rows": report.unreached_rows}
        )
    for result in report.failures:
        say(f"{result.example.place}: {result.failure}", f"  {result.example.place.text}")
    if report.unreached:
        say(
            "No example reaches:",
            *(f"  {_short(place)}: {_excerpt(place.text)}" for place in report.unreached),
        )
    if report.unreached_rows:
        say("No example says:")
    for (place, name), rows in groupby(report.unreached_rows, lambda each: each[:2]):
        say(f"  {_short(place)}: in {name}", *(f"    {_excerpt(each.row)}" for each in rows))
    if tried := sum(len(result.contraries) for result in report.results):
        say(f"Also tried {tried:,} negations and past-tense questions, which must do nothing.")
    passed = len(report.results) - len(report.failures)
    unreached = _counted(len(report.unreached), "entry", "entries")
    if report.unreached_rows:
        unreached += f" and {_counted(len(report.unreached_rows), 'row')}"
    say(f"{passed:,} of {_counted(len(report.results), 'example')} passed; {unreached} not reached")


def descriptions(found: Sequence[Description], as_json: bool) -> None:
    if as_json:
        return _dump(found)
    for each in found:
        overridden = ", overridden" if each.overridden else ""
        say(f"{each.key}  ({', '.join(each.types)}{overridden})  {_short(each.place)}")
        _table(
            [
                [v.name, v.value, f"from {v.source}, {_short(v.place)}" if v.source else ""]
                for v in each.values
            ]
        )


def explanation(found: Explanation, as_json: bool) -> None:
    if as_json:
        return _dump(found)
    say(f"{found.text}: {found.type}" + (f", as {found.reason}" if found.reason else ""))
    for order in found.orders:
        say("", f"{_heading(order)}  {_short(order.place) if order.place else ''}".rstrip())
        _table([[each.words, each.part] for each in order.parts])
        if not order.is_asked_for:
            say("  It is told of, quoted or asked about, and not asked for.")
        elif "why" in order.record:
            say(f"  Why: {order.record['detail']}")
    if found.missed:
        say("", "No intent matches. The nearest lack these parts:")
    for name, place, lacking in found.missed:
        say(f"  {name}  {_short(place)}", *(f"    {_excerpt(part)}" for part in lacking))
    if found.nameless:
        say("", f"There are no names in the class {' or '.join(found.nameless)}; --lists gives some.")
    for attempt in found.attempts:
        say("", f"{attempt.type}: {attempt.meaning or f'stopped, as {attempt.stopped}'}")
        if attempt.gate is not None:
            say(f"  shape: {_excerpt(attempt.gate.text)}  {_short(attempt.gate)}")
        if attempt.repaired and attempt.choices:
            say("  categories: chosen by the dictionary's own entries, and not by the parser")
        _table(
            [
                [c.words, c.category, c.term or "NO ENTRY", _short(c.place) if c.place else ""]
                for c in attempt.choices
            ]
        )


def _heading(order: MatchedOrder) -> str:
    if "why" in order.record:
        return write_order(order.record)
    return f"{'intent' if order.is_asked_for else 'no request:'} {write_order(order.record)}"


def coverage(found: Coverage, top: int | None, as_json: bool) -> None:
    gaps = found.gaps[:top]
    if as_json:
        records = [
            {
                "word": gap.word,
                "category": gap.category.text,
                "upos": gap.upos,
                "example": gap.example,
                "default": gap.default is not None,
                "has_frames": gap.has_frames,
                "class": gap.membership and gap.membership.name,
                "count": gap.count,
            }
            for gap in gaps
        ]
        return _dump({**vars(found), "gaps": records})
    rows = [[f"{g.count:5,}", g.word, g.category.text, _state(g), _excerpt(g.example)] for g in gaps]
    _table([["count", "word", "category", "now", "example"], *rows] if rows else [])
    say(
        f"{_counted(len(found.gaps), 'pair')} missing. Of {_counted(found.utterances, 'utterance')}, "
        f"{found.converted:,} convert, {found.listed:,} of them with listed words alone."
    )
    if found.with_intent or found.withheld:
        say(f"With an intent: {found.with_intent:,}. With only a withheld order: {found.withheld:,}.")


def _state(gap: Gap) -> str:
    return "no frame" if gap.has_frames else "default" if gap.default else "refused"


def drafts(lines: Sequence[tuple[str, int, str]]) -> None:
    for line, count, example in lines:
        say(f"{line:50}  # {count:,}× {_excerpt(example)}")


def _table(rows: Sequence[Sequence[str]]) -> None:
    widths = [min(max(map(len, column)), WIDEST_COLUMN) for column in zip(*rows, strict=True)]
    say(*(f"  {'  '.join(map(str.ljust, row, widths))}".rstrip() for row in rows))


def _excerpt(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= LONGEST_EXCERPT else f"{line[: LONGEST_EXCERPT - 1]}…"


def _short(place: Place) -> str:
    """The set's folder and the file are enough to find a line by."""
    return f"{with_folder(place.file)}:{place.line}"


def _counted(count: int, one: str, several: str = "") -> str:
    return f"{count:,} {one if count == 1 else several or one + 's'}"


def _dump(value: object) -> None:
    print(json.dumps(_plain(value), ensure_ascii=False))


def _plain(value: Any) -> Any:
    """Named tuples as objects, which `json` would write as arrays."""
    if isinstance(value, Place):
        return {"file": value.file, "line": value.line}
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    return [_plain(each) for each in value] if isinstance(value, list | tuple) else value
