"""Scores of intents and slots, and a cross-validated report, as text for a terminal and as JSON."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from mink_py.errors import excerpt, printable
from mink_py.evaluation.learning.contradictions import Contradiction
from mink_py.evaluation.learning.scoring import AnnotatedScores, Answered
from mink_py.evaluation.learning.validation import LearningReport
from mink_py.evaluation.reports import aligned
from mink_py.evaluation.scores import Estimate
from mink_py.evaluation.tally import Tally
from mink_py.files.naming import with_folder
from mink_py.formats.annotations import AnnotatedUtterance, MarkedSlot
from mink_py.formats.markup import write_marked

FORMAT_VERSION = 1
MOST_SHOWN = 8
SHOWN_CHARACTERS = 140
NO_ANSWER = "no intent"


def as_text(report: LearningReport) -> str:
    """Of each list the first few; `as_record` has them whole."""
    tried = len(report.scores.attempts)
    if tried:
        lines = [
            f"Cross-validated on {tried:,} of {report.examples:,} examples, each unseen when it was tried"
        ]
        lines += score_lines(report.scores)
    else:
        lines = ["Nothing could be cross-validated: no intent has two wordings"]
    lines += _listing(
        "Examples that contradict each other", list(map(_contradiction_lines, report.contradictions))
    )
    steps = [[f"  {step.kind} {step.name}: {step.advice}"] for step in report.next_steps]
    return shown([*lines, *_listing("What to add next", steps)])


def as_record(report: LearningReport) -> dict[str, Any]:
    return {
        "version": FORMAT_VERSION,
        "examples": report.examples,
        "folds": report.folds,
        **scores_record(report.scores),
        "mistakes": mistake_records(report.scores),
        "contradictions": [
            each._asdict() | {"sides": [list(map(_example_record, side)) for side in each.sides]}
            for each in report.contradictions
        ],
        "next": [step._asdict() for step in report.next_steps],
    }


def shown(lines: Sequence[str]) -> str:
    return "".join(printable(line).rstrip() + "\n" for line in lines)


def score_lines(scores: AnnotatedScores) -> list[str]:
    lines = [f"  The right intent          {scores.accuracy}"]
    if scores.slots:
        slots = scores.all_slots
        lines.append(f"  With all its slots right  {scores.exact}")
        parts = f"precision {slots.precision:.3f}, recall {slots.recall:.3f}"
        lines.append(f"  Slot F, on exact spans    {slots.f:.3f} ({parts})")
    lines += [*_table("Intent", scores.intents), *_table("Slot", scores.slots)]
    confusions = [list(_confusion_lines(*pair, attempts)) for pair, attempts in scores.confusions.items()]
    return lines + _listing("Confusions", confusions)


def scores_record(scores: AnnotatedScores) -> dict[str, Any]:
    return {
        "tried": len(scores.attempts),
        "intent_accuracy": _estimate_record(scores.accuracy),
        "exactly_right": _estimate_record(scores.exact),
        "all_slots": scores.all_slots.to_dict(),
        "intents": {name: tally.to_dict() for name, tally in scores.intents.items()},
        "slots": {name: tally.to_dict() for name, tally in scores.slots.items()},
        "confusions": [
            {"expected": label, "found": answer, "count": len(attempts)}
            for (label, answer), attempts in scores.confusions.items()
        ],
    }


def mistake_records(scores: AnnotatedScores) -> list[dict[str, Any]]:
    return [
        _example_record(each.example)
        | {"found": {"intent": each.found.intent, "marked": _as_found(each), "why": each.found.why}}
        for each in scores.attempts
        if not each.is_exact
    ]


def mistake_lines(scores: AnnotatedScores) -> Iterator[str]:
    for each in (attempt for attempt in scores.attempts if not attempt.is_exact):
        why = f" ({each.found.why})" if each.found.why else ""
        yield f"{_place(each.example)}:"
        yield f"  expected  {each.example.intent}: {write_marked(each.example)}"
        found = f"{each.found.intent}: {_as_found(each)}" if each.found.intent else NO_ANSWER + why
        yield f"  found     {found}"


def _table(title: str, tallies: Mapping[str, Tally]) -> list[str]:
    rows = [
        [
            excerpt(name, 60),
            *(f"{each:.2f}" for each in (tally.precision, tally.recall, tally.f)),
            f"{tally.expected:,}",
        ]
        for name, tally in tallies.items()
        if tally.expected
    ]
    return ["", *aligned([[title, "Precision", "Recall", "F", "Labelled"], *rows])] if rows else []


def _listing(title: str, entries: Sequence[Sequence[str]]) -> list[str]:
    lines = [line for entry in entries[:MOST_SHOWN] for line in entry]
    if len(entries) > MOST_SHOWN:
        lines.append(f"  … and {len(entries) - MOST_SHOWN:,} more, which --format json lists")
    return ["", title, *lines] if lines else []


def _confusion_lines(label: str, answer: str | None, attempts: Sequence[Answered]) -> Iterator[str]:
    reasons = Counter(each.found.why for each in attempts if each.found.why)
    withheld = ", ".join(f"{count:,} {why}" for why, count in reasons.most_common())
    yield f"  {len(attempts):,} of {label} → {answer or NO_ANSWER}" + f" (withheld: {withheld})" * bool(
        withheld
    )
    for each in attempts[:2]:
        yield f"    {_place(each.example)}: {excerpt(each.example.text, SHOWN_CHARACTERS)}"


def _contradiction_lines(contradiction: Contradiction) -> list[str]:
    fault = "has" if contradiction.kind == "intent" else "is marked in"
    what = "intents" if contradiction.kind == "intent" else "ways"
    lines = [f'  "{excerpt(contradiction.phrase, 60)}" {fault} {len(contradiction.sides)} {what}']
    for first, *others in contradiction.sides[:MOST_SHOWN]:
        more = f" (and {len(others):,} more)" if others else ""
        lines.append(
            f"    {_place(first)}: {first.intent}: {excerpt(write_marked(first), SHOWN_CHARACTERS)}{more}"
        )
    return lines


def _as_found(attempt: Answered) -> str:
    return write_marked(
        attempt.example._replace(slots=tuple(MarkedSlot(*each) for each in attempt.found.slots))
    )


def _place(example: AnnotatedUtterance) -> str:
    return f"{with_folder(example.place.file)}:{example.place.line}"


def _example_record(example: AnnotatedUtterance) -> dict[str, Any]:
    place = {"file": with_folder(example.place.file), "line": example.place.line}
    return place | {"text": example.text, "intent": example.intent, "marked": write_marked(example)}


def _estimate_record(estimate: Estimate) -> dict[str, Any]:
    value, *interval = (round(each, 4) for each in estimate)
    return {"share": value, "interval": interval}
