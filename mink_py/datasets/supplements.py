"""What the parser may learn from beside treebanks."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from mink_py.datasets import corpora
from mink_py.datasets.icsi import MeetingUtterance, by_speaker, read_meeting
from mink_py.datasets.treebanks import provenance, read_files
from mink_py.datasets.vectors import WordVectors, read_vectors
from mink_py.datasets.withheld import read_wordings, wording
from mink_py.errors import MinkError, printable
from mink_py.parsing.tree import Tree


class Supplements(NamedTuple):
    """`withheld` holds the `wording` of each sentence that training must not see."""

    model_labelled: Sequence[Tree] = ()
    vectors: WordVectors | None = None
    speakers: Sequence[Sequence[MeetingUtterance]] = ()
    withheld: Collection[str] = frozenset()

    def allows(self, forms: Iterable[str]) -> bool:
        """Whether a sentence may be learned from."""
        return not self.withheld or wording("".join(forms)) not in self.withheld

    def allowed(self, trees: Iterable[Tree]) -> list[Tree]:
        """The sentences that may be learned from."""
        return [tree for tree in trees if self.allows(tree.forms)]


NO_SUPPLEMENTS = Supplements()


def read_supplements(
    model_labelled: Sequence[Path], vectors: Path | None, meetings: bool, withhold: Sequence[Path]
) -> tuple[Supplements, dict[str, Any]]:
    """The supplements, and the record of them that a model keeps."""
    withheld = read_wordings(withhold)
    paths = corpora.files("icsi", "train") if meetings else []
    speakers = [speaker for path in paths for speaker in by_speaker(read_meeting(path))]
    table = read_vectors(vectors) if vectors else None
    labelled = read_files(files_under(model_labelled, ".conllu"))
    about = {
        "model_labelled": labelled.about["data"],
        "vectors": vectors and table and {"title": vectors.name, "words": len(table.words)},
        "speech": meetings and provenance(corpora.find("icsi")),
        "withheld": len(withheld),
    }
    supplements = Supplements(labelled.trees, table, speakers, withheld)
    return supplements, {name: value for name, value in about.items() if value}


def files_under(paths: Iterable[Path], suffix: str) -> list[Path]:
    """The files, with each folder's own of that suffix in its place."""
    files = []
    for path in paths:
        found = sorted(path.glob(f"*{suffix}")) if path.is_dir() else [path]
        if not found:
            raise MinkError(printable(f"{path}: the folder has no {suffix} file"))
        files += found
    return files
