"""New trees from old: some of the words, in another order, with others put in."""

from collections.abc import Iterable
from dataclasses import dataclass

from mink_py.parsing.tree import Tree


@dataclass(eq=False, slots=True)
class LinkedWord:
    """A word that points at its head, so that it can be moved."""

    form: str
    lemma: str
    upos: str
    xpos: str
    deprel: str
    head: "LinkedWord | None" = None


def words_of(tree: Tree) -> list[LinkedWord]:
    words = list(map(LinkedWord, tree.forms, tree.lemmas, tree.upos, tree.xpos, tree.deprels))
    for word, head in zip(words, tree.heads, strict=True):
        word.head = words[head - 1] if head else None
    return words


def tree_of(words: Iterable[LinkedWord]) -> Tree:
    """A word whose head is left out hangs from its nearest ancestor, or else from the first orphan."""
    ids = {word: number for number, word in enumerate(words, 1)}
    heads, deprels = [], []
    root = 0
    for word, number in ids.items():
        head = word.head
        while head is not None and head not in ids:
            head = head.head
        heads.append(root if head is None else ids[head])
        deprels.append(word.deprel if heads[-1] else "root")
        root = root or (0 if heads[-1] else number)
    return Tree(
        [word.form for word in ids],
        [word.lemma for word in ids],
        [word.upos for word in ids],
        [word.xpos for word in ids],
        heads,
        deprels,
    )


def spoken_form(tree: Tree) -> Tree:
    """Lower case and no punctuation, as a speech recognizer gives it. It may have no word left."""
    words = [word for word in words_of(tree) if word.upos != "PUNCT"]
    for word in words:
        word.form = word.form.lower()
    return tree_of(words)
