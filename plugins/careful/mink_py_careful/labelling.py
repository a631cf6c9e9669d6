"""Labels unlabelled text with the careful parser, for the default parser to learn from."""

from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from itertools import count
from pathlib import Path

from mink_py.training.api import LEARN_CORPORA, read_documents, wording, write_atomically
from mink_py_careful.parser import CarefulParser, RatedTree

_REPORT_WORDS = 20_000
_REMEMBERED = 10_000  # dialogue says "yeah" and "okay" very often


def label_corpora(
    parser: CarefulParser,
    folder: Path,
    withheld: Collection[str],
    most_words: int | None,
    report: Callable[[str], object],
) -> None:
    """Write a CoNLL-U file for each `learn` corpus. With `most_words`, each stops once it has so many."""
    parse = lru_cache(_REMEMBERED)(parser.parse)
    corpora = {name: list(_sentences(name, withheld, most_words)) for name in LEARN_CORPORA}
    for name, sentences in corpora.items():
        done, total = 0, sum(len(forms) for _, forms in sentences)
        with write_atomically(folder / f"{name}.conllu") as file:
            for comments, forms in sentences:
                file.write((comments + _as_conllu(parse(forms))).encode())
                done += len(forms)
                if done % _REPORT_WORDS < len(forms) or done == total:
                    report(f"{name}: {done:,} of {total:,} words")


def _sentences(
    name: str, withheld: Collection[str], most_words: int | None
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The comments that place each sentence, and its words."""
    words = 0
    for document in read_documents(name):
        kept = [forms for forms in document.sentences if wording("".join(forms)) not in withheld]
        for number, forms in enumerate(kept, 1):
            if most_words is not None and words >= most_words:
                return
            opening = f"# newdoc id = {name}-{document.name}\n" if number == 1 else ""
            yield f"{opening}# sent_id = {name}-{document.name}-{number}\n", tuple(forms)
            words += len(forms)


def _as_conllu(parse: RatedTree) -> str:
    tree = parse.tree
    columns = zip(count(1), tree.forms, tree.lemmas, tree.upos, tree.xpos, tree.heads, tree.deprels)
    rows = "".join("{}\t{}\t{}\t{}\t{}\t_\t{}\t{}\t_\t_\n".format(*row) for row in columns)
    return f"# text = {' '.join(tree.forms)}\n# confidence = {parse.confidence:.3f}\n{rows}\n"
