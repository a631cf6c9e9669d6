"""`mink evaluate facts`."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mink_py.cli import options
from mink_py.cli.options import Format
from mink_py.errors import MinkError, printable

if TYPE_CHECKING:
    from mink_py.evaluation.facts import Facts, Pair, WrongFacts
    from mink_py.parsing.tree import Tree
    from mink_py.pipeline import Pipeline

SYSTEMS = {"mink": "Mink", "rules_on_spacy": "Rules on spaCy", "rules_on_trees": "Rules on these trees"}


def evaluate_facts(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="PropBank's .conllu files, or SLOG's .tsv files.")
    ],
    keep_trees: Annotated[
        bool, typer.Option("--keep-trees", help="Use PropBank's tags and arcs, not the parser's.")
    ] = False,
    baseline: Annotated[bool, typer.Option(help="Also score a page of rules on spaCy's arcs.")] = True,
    mistakes: Annotated[
        bool, typer.Option("--mistakes", help="Also list each sentence that is not right.")
    ] = False,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    dictionary: options.Dictionary = "english",
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
) -> None:
    """Score who did what to whom, against PropBank or SLOG, beside a page of rules on spaCy's arcs."""
    from mink_py.evaluation.peer import ABSENT, installed_peer

    if keep_trees and any(map(_is_slog, files)):
        raise typer.BadParameter("SLOG's files have no trees", param_hint="--keep-trees")
    mink = options.Loading(dictionary=dictionary, model=model, engine=engine).load()
    if baseline and not keep_trees and not installed_peer():
        print(f"The baseline is left out, as {ABSENT}", file=sys.stderr)
        baseline = False
    for path in files:
        record = _scored(path, mink, keep_trees, baseline)
        if not mistakes:
            del record["mistakes"]
        print(json.dumps(record, ensure_ascii=False) if output_format is Format.JSON else _report(record))


def _is_slog(path: Path) -> bool:
    return ".tsv" in path.name.lower()


def _scored(path: Path, mink: "Pipeline", keep_trees: bool, baseline: bool) -> dict[str, Any]:
    from mink_py.datasets.propbank import read_propositions
    from mink_py.datasets.slog import read_logical_forms
    from mink_py.evaluation.arc_rules import facts_by_rules
    from mink_py.evaluation.facts import score_propbank, score_slog
    from mink_py.evaluation.peer import installed_peer, peer_trees

    def heard(words: list[str]) -> "Facts":
        return list(mink.analyze_words(words).to_dict()["facts"])

    def parsed(tree: "Tree") -> "Facts":
        return list(mink.analyze_tree(tree).to_dict()["facts"]) if keep_trees else heard(tree.forms)

    slog = _is_slog(path)
    sentences: list[Any] = list(read_logical_forms(path) if slog else read_propositions(path))
    if not sentences:
        raise MinkError(f"{printable(str(path))}: there is no labelled sentence in it")
    score: Any = score_slog if slog else score_propbank
    scores = {"mink": score(heard if slog else parsed, sentences)}
    if baseline and keep_trees:
        scores["rules_on_trees"] = score(facts_by_rules, sentences)
    elif baseline and (peer := installed_peer()):
        trees = peer_trees(peer, (each.words if slog else each.tree.forms for each in sentences))
        scores["rules_on_spacy"] = score(lambda _: facts_by_rules(next(trees)), sentences)
    return {
        "file": str(path),
        "corpus": "slog" if slog else "propbank",
        **{system: each.to_dict() for system, each in scores.items()},
        "mistakes": [_written(mistake) for mistake in scores["mink"].mistakes],
    }


def _written(mistake: "WrongFacts") -> dict[str, Any]:
    def shown(pairs: list["Pair"]) -> list[str]:
        return [f"{mistake.words[verb - 1]}({role}={mistake.words[id - 1]})" for verb, role, id in pairs]

    text = " ".join(mistake.words)
    return {
        "line": mistake.line,
        "text": text,
        "missed": shown(mistake.missed),
        "extra": shown(mistake.extra),
    }


def _report(record: dict[str, Any]) -> str:
    lines = []
    for mistake in record.get("mistakes", ()):
        lines.append("line {line}: {text}".format_map(mistake))
        lines += [f"  {kind:7} {' '.join(mistake[kind])}" for kind in ("missed", "extra") if mistake[kind]]
        lines.append("")
    systems = {title: record[system] for system, title in SYSTEMS.items() if system in record}
    lines.append(f"{record['file']}: {record['mink']['sentences']:,} sentences")
    if record["corpus"] == "propbank":
        lines.append(f"{'':22}precision  recall      F")
        for title, row in systems.items():
            lines.append(f"{title:22}{row['precision']:9.3f}{row['recall']:8.3f}{row['f']:7.3f}")
    else:
        lines.append(f"{'Exactly right':32}sentences" + "".join(f"{title:>16}" for title in systems))
        kinds = {
            kind: [row["by_kind"][kind] for row in systems.values()] for kind in record["mink"]["by_kind"]
        }
        for kind, rows in [*kinds.items(), ("all", list(systems.values()))]:
            shares = "".join(f"{row['exact']:16.3f}" for row in rows)
            lines.append(f"{kind:32}{rows[0]['sentences']:9,}{shares}")
    return "\n".join(map(printable, lines))
