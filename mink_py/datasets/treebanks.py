"""The trees that a model is trained on, and the record of them that the model keeps."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from mink_py.datasets import corpora
from mink_py.formats.conllu import read_trees
from mink_py.parsing.tree import Tree

SHIPPED_LICENCE = "CC BY-SA 4.0"


class TrainingData(NamedTuple):
    """Trees, and their licence and sources for the model to keep."""

    trees: list[Tree]
    about: dict[str, Any]


def read_files(paths: Iterable[Path], encoding: str | None = None) -> TrainingData:
    """A user's own CoNLL-U files. Their folders are not recorded."""
    trees: list[Tree] = []
    sources = []
    for path in paths:
        read = list(read_trees(path, encoding))
        trees += read
        sources.append({"title": path.name, **_size(read)})
    return TrainingData(trees, {"licence": "that of its training data", "data": sources})


def read_shipped() -> TrainingData:
    """The train split of each corpus that the manifest gives to training."""
    trees: list[Tree] = []
    sources = []
    for corpus in corpora.manifest().values():
        if corpus.use == "train":
            read = [tree for path in corpora.files(corpus.name, "train") for tree in read_trees(path)]
            trees += read
            sources.append(provenance(corpus) | _size(read))
    return TrainingData(trees, {"licence": SHIPPED_LICENCE, "data": sources})


def provenance(corpus: corpora.Corpus) -> dict[str, Any]:
    return {field: getattr(corpus, field) for field in ("title", "licence", "credit", "repository", "commit")}


def _size(trees: list[Tree]) -> dict[str, int]:
    return {"sentences": len(trees), "words": sum(map(len, trees))}
