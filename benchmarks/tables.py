"""The docs' tables of accuracy: utterance types on GUM beside two baselines, and then the parser's.

    python benchmarks/tables.py [--only types|parser] [--split dev|test] [--write]

It needs the corpora and spaCy's small English model. It prints Markdown; --write also puts the tables of
types into docs/evaluation.md. Choose features with `--split dev`, and keep the test split for reporting.
"""

import argparse
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from type_baselines import spacy_rules, tfidf_regression

import mink_py
from mink_py.datasets import corpora
from mink_py.evaluation.scores import Scores, score_types
from mink_py.evaluation.types import TypeResult, evaluate_types
from mink_py.formats.labelled import read_labelled
from mink_py.formats.labels import Labels
from mink_py.pipeline import types_of
from mink_py.semantics.reader.statements import UNCLASSIFIED

HERE = Path(__file__).parent
PAGE = HERE.parent / "docs" / "evaluation.md"
START, END = "<!-- tables: start -->", "<!-- tables: end -->"

SPLITS = {"dev": ("dev", "more-dev"), "test": ("test",)}
ALONE, WITH_FALLBACK = "Mink, dictionaries alone", "Mink, `--fallback`"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--only", choices=["types", "parser"])
    parser.add_argument("--split", choices=SPLITS)
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    if arguments.only != "parser":
        tables = "\n\n".join(type_tables([arguments.split] if arguments.split else list(SPLITS)))
        print(tables, end="\n\n", flush=True)
        if arguments.write:
            page = PAGE.read_text("utf-8")
            before, after = page[: page.index(START)], page[page.index(END) :]
            PAGE.write_text(f"{before}{START}\n{tables}\n{after}", "utf-8")
    if arguments.only != "types":
        sys.exit(subprocess.run([sys.executable, HERE / "parser_tables.py"], check=False).returncode)


def type_tables(splits: Sequence[str]) -> Iterator[str]:
    runs = dict(_runs(splits))
    baselines = {"Rules on spaCy's small model": spacy_rules(), "TF-IDF and regression": tfidf_regression()}
    scores = {
        name: [_scores(results, baseline([each.text for each in results])) for results in runs.values()]
        for name, baseline in baselines.items()
    }
    scores[ALONE] = [
        _scores(results, [each.found if each.source == "dictionary" else UNCLASSIFIED for each in results])
        for results in runs.values()
    ]
    scores[WITH_FALLBACK] = [_scores(results, [each.found for each in results]) for results in runs.values()]

    macro = [[name, *(str(each.macro.f) for each in row)] for name, row in scores.items()]
    sizes = ["Sentences scored", *(f"{each.macro.support:,}" for each in scores[ALONE])]
    yield _table(["Macro F (95% interval)", *runs], [*macro, sizes])
    yield _table([ALONE, *runs], _details(scores[ALONE]))


def _runs(splits: Sequence[str]) -> Iterator[tuple[str, list[TypeResult]]]:
    mink = mink_py.load(fallback=True)
    for split in splits:
        files = [file for part in SPLITS[split] for file in corpora.files("gum", part)]
        data = read_labelled(files, Labels(types_of(mink)))
        for form in ("written", "spoken"):
            yield f"{split.capitalize()}, {form}", evaluate_types(mink, data, spoken=form == "spoken").results


def _scores(results: list[TypeResult], found: list[str]) -> Scores:
    return score_types([each.expected for each in results], found)


def _details(row: list[Scores]) -> Iterator[list[str]]:
    for type in row[0].types:
        cells = (" / ".join(f"{estimate.value:.3f}" for estimate in each.types[type][:3]) for each in row)
        yield [f"{type.capitalize()}s: P / R / F", *cells]
    yield ["Coverage", *(f"{each.coverage:.1%}" for each in row)]
    yield ["Questions called commands", *(_share(each, "question", "command") for each in row)]
    yield ["Fragments left unclassified", *(_share(each, UNCLASSIFIED, UNCLASSIFIED) for each in row)]


def _share(scores: Scores, label: str, answer: str) -> str:
    counts = scores.confusion[label]
    return f"{counts.get(answer, 0) / sum(counts.values()):.1%}"


def _table(header: list[str], rows: Iterable[list[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in (header, *rows)]
    return "\n".join([lines[0], "|---" * len(header) + "|", *lines[1:]])


if __name__ == "__main__":
    main()
