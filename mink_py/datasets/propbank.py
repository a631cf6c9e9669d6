"""Reads Universal Propositions: CoNLL-U with a column of rolesets, and one of labels for each predicate."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from mink_py.files.decoding import InputError, Line, Source, read_lines, source_name
from mink_py.formats.conllu import Row, sentence_from
from mink_py.parsing.tree import Tree

ROLESET = len(Row._fields)  # the column after CoNLL-U's
UNLABELLED = "no-up"  # what `# propbank` says of a sentence that PropBank left out


class Propositions(NamedTuple):
    line: int
    tree: Tree
    verbs: dict[int, dict[int, str]]  # by a verb's id, the label of each argument's head word


def read_propositions(path: Source) -> Iterator[Propositions]:
    """The sentences that PropBank labelled. Predicates that are not verbs are left out."""
    name = source_name(path)
    for blank, run in groupby(_lines(path), lambda line: not line.text):
        block = list(run)
        if blank or all(line.text.startswith("#") for line in block):
            continue
        sentence = sentence_from(
            name, [Line(number, "\t".join(text.split("\t")[:ROLESET])) for number, text in block]
        )
        if sentence.metadata.get("propbank") != UNLABELLED:
            tree = sentence.tree()
            words = [line for line in block if line.text.partition("\t")[0].isdigit()]
            yield Propositions(sentence.line, tree, _verbs(name, words, tree))


def _lines(path: Source) -> Iterator[Line]:
    for line in read_lines(path):
        if isinstance(line, InputError):
            raise line
        yield Line(line.number, line.text.strip())


def _verbs(name: str, words: list[Line], tree: Tree) -> dict[int, dict[int, str]]:
    rows = [line.text.split("\t")[ROLESET:] for line in words]
    predicates = [id for id, row in enumerate(rows, 1) if row and row[0] != "_"]
    for line, row in zip(words, rows, strict=True):
        if len(row) <= len(predicates):
            wanted = ROLESET + 1 + len(predicates)
            cause = f"expected {wanted} columns: CoNLL-U's ten, the roleset, and one for each predicate"
            raise InputError(name, line.number, cause)
    unlabelled: dict[int, dict[int, str]] = {id: {} for id, tag in enumerate(tree.upos, 1) if tag == "VERB"}
    return unlabelled | {
        verb: {id: row[column] for id, row in enumerate(rows, 1) if row[column] not in ("_", "V")}
        for column, verb in enumerate(predicates, 1)
        if tree.upos[verb - 1] == "VERB"
    }
