"""An evaluation of types as text for a terminal, as JSON, and as CSV."""

import csv
import io
from collections.abc import Sequence
from typing import Any

from mink_py.errors import excerpt, printable
from mink_py.evaluation.scores import TypeScores
from mink_py.evaluation.types import Evaluation, TypeResult
from mink_py.formats.jsonl import json_line
from mink_py.formats.tables import inert

FORMAT_VERSION = 1
MEASURES = {"precision": "Precision", "recall": "Recall", "f": "F"}
SHOWN_CHARACTERS = 100


def as_text(evaluation: Evaluation, examples: int = 3) -> str:
    """With so many `examples` of each cause of error."""
    confusion = evaluation.scores.confusion
    answers = list(next(iter(confusion.values())))
    lines = [describe(evaluation), "", *aligned(score_rows(evaluation)), ""]
    lines += [f"{name}: {value}" for name, value in summary(evaluation).items()]
    lines += ["", "Outcomes of the dictionaries"]
    lines += aligned([[f"  {name}", f"{count:,}"] for name, count in evaluation.outcomes.items()])
    lines += ["", "Confusion (rows are labels, columns are answers)"]
    counts = [[f"  {label}", *(f"{count:,}" for count in row.values())] for label, row in confusion.items()]
    lines += aligned([["", *answers], *counts])
    lines += ["", "Errors by cause" if evaluation.errors else "No errors"]
    for cause, results in evaluation.errors.items():
        lines.append(f"{len(results):7,}  {cause}")
        for each in results[:examples]:
            lines.append(f"           {_place(evaluation, each)}: {excerpt(each.text, SHOWN_CHARACTERS)}")
    return "".join(printable(line).rstrip() + "\n" for line in lines)


def as_json(evaluation: Evaluation) -> str:
    scores = evaluation.scores
    kept, fragments = evaluation.fragments
    right, answered = evaluation.by_fallback
    record = {
        "version": FORMAT_VERSION,
        "files": evaluation.files,
        "spoken": evaluation.spoken,
        "options": evaluation.options,
        "utterances": len(evaluation.results),
        "skipped": evaluation.skipped,
        "refused": [
            {"file": each.name, "line": each.line, "error": each.cause} for each in evaluation.refused
        ],
        "macro_f": round(scores.macro.f.value, 4),
        "accuracy": round(evaluation.accuracy, 4),
        "coverage": round(scores.coverage, 4),
        "macro": _scores_record(scores.macro),
        "types": {type: _scores_record(each) for type, each in scores.types.items()},
        "fragments": {"unclassified": kept, "total": fragments},
        "fallback": {"right": right, "total": answered},
        "outcomes": evaluation.outcomes,
        "confusion": scores.confusion,
        "errors": [
            {"cause": cause, "count": len(results), "utterances": [each._asdict() for each in results]}
            for cause, results in evaluation.errors.items()
        ],
    }
    return json_line(record)


def as_csv(evaluation: Evaluation) -> str:
    """A row for each utterance. The byte-order mark tells a spreadsheet that this is UTF-8."""
    table = io.StringIO()
    # All is quoted, so that a spreadsheet that splits at semicolons starts no cell inside a text.
    writer = csv.writer(table, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(TypeResult._fields)
    for result in evaluation.results:
        writer.writerow(inert(printable(cell)) if isinstance(cell, str) else cell for cell in result)
    return "\ufeff" + table.getvalue()


def describe(evaluation: Evaluation) -> str:
    """What was scored."""
    count = len(evaluation.results)
    parts = [f"{count:,} utterance{'s' * (count != 1)}", "spoken form" if evaluation.spoken else "as written"]
    left_out = {"skipped": evaluation.skipped, "refused": len(evaluation.refused)}
    return ", ".join([*parts, *(f"{count:,} {how}" for how, count in left_out.items() if count)])


def score_rows(evaluation: Evaluation) -> list[list[str]]:
    """The table of scores, its header first."""
    rows = [["Type", *(f"{title} (95%)" for title in MEASURES.values()), "Labelled"]]
    for name, scores in named_scores(evaluation):
        rows.append([name, *(str(getattr(scores, each)) for each in MEASURES), f"{scores.support:,}"])
    return rows


def named_scores(evaluation: Evaluation) -> list[tuple[str, TypeScores]]:
    return [*evaluation.scores.types.items(), ("macro average", evaluation.scores.macro)]


def summary(evaluation: Evaluation) -> dict[str, str]:
    figures = {
        "Macro F": f"{evaluation.scores.macro.f.value:.3f}",
        "Accuracy": f"{evaluation.accuracy:.1%}",
        "Coverage": f"{evaluation.scores.coverage:.1%}",
    }
    shares = {"Fragments left unclassified": evaluation.fragments, "Fallback right": evaluation.by_fallback}
    return figures | {name: f"{part:,} of {whole:,}" for name, (part, whole) in shares.items() if whole}


def _scores_record(scores: TypeScores) -> dict[str, Any]:
    estimates = {name: getattr(scores, name) for name in MEASURES}
    return {
        **{name: round(each.value, 4) for name, each in estimates.items()},
        "support": scores.support,
        "intervals": {
            name: [round(end, each.digits(4)) for end in each[1:]] for name, each in estimates.items()
        },
    }


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """A table's lines: names to the left, and figures to the right."""
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return ["  ".join([name.ljust(first), *map(str.rjust, cells, widths)]) for name, *cells in rows]


def _place(evaluation: Evaluation, result: TypeResult) -> str:
    return f"{result.file}:{result.line}" if len(evaluation.files) > 1 else f"line {result.line}"
