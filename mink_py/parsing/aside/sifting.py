"""Which words of an utterance the parser is to hear, and the way back from its tree to all of them."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum

from mink_py.parsing.editing import tree_of, words_of
from mink_py.parsing.tree import Tree


class Aside(Enum):
    """Why a word is set aside."""

    LABEL = "label"  # a speaker, a time stamp or a list marker
    UNHEARD = "unheard"  # it stands for a word that was not made out
    NOISE = "noise"  # silence, a sound, or a recognizer's own mark
    SPELLING = "spelling"  # an invisible character, or the apostrophe of a split contraction
    WAKE_WORD = "wake word"
    FILLER = "filler"
    STRAY = "stray"  # an article or a comma that a recognizer put in
    REPETITION = "repetition"
    CORRECTED = "corrected"  # other words replace it
    TAKEN_BACK = "taken back"
    EDITING = "editing"  # it says that words are corrected or taken back: "I mean", "never mind"


# The form in which the parser hears a word, or why it does not.
Fate = str | Aside

_COLUMNS = ("lemmas", "upos", "xpos", "heads", "deprels")
_DEPRELS = {Aside.NOISE: "discourse"}


class Sifting:
    """The `forms` as they were written, and the fate of each. `ids` are those of the words that are kept."""

    def __init__(self, forms: Sequence[str], fates: Sequence[Fate]) -> None:
        self.forms = list(forms)
        self.ids = [id for id, fate in enumerate(fates, 1) if isinstance(fate, str)]
        self.heard = [fate for fate in fates if isinstance(fate, str)]
        self.aside = {id: fate for id, fate in enumerate(fates, 1) if isinstance(fate, Aside)}

    def narrowed(self, whole: Tree) -> Tree:
        """The kept words' part of a tree over all the words."""
        words = words_of(whole)
        return replace(tree_of(words[id - 1] for id in self.ids), forms=self.heard)

    def as_written(self, kept: Tree) -> Tree:
        """The kept words' tree, with their own spelling."""
        return replace(kept, forms=[self.forms[id - 1] for id in self.ids])

    def widened(self, kept: Tree) -> "SiftedTree":
        return SiftedTree(kept, self)

    def whole(self, kept: Tree) -> Tree:
        """The tree over all the words. It is projective if `kept` is."""
        ids = [0, *self.ids]
        rows = dict(
            zip(
                self.ids,
                zip(
                    kept.lemmas, kept.upos, kept.xpos, [ids[h] for h in kept.heads], kept.deprels, strict=True
                ),
                strict=True,
            )
        )
        hosts = [ids[host] for host in hosts_of(kept.heads)] if self.ids else [1]
        for earlier, (id, why) in enumerate(self.aside.items()):
            lemma, upos, xpos = tags_of(self.forms[id - 1])
            host = hosts[id - 1 - earlier]
            deprel = "punct" if upos == "PUNCT" else _DEPRELS.get(why, "dep")
            rows[id] = (lemma, upos, xpos, *((0, "root") if host == id else (host, deprel)))
        ordered = [rows[id] for id in range(1, len(self.forms) + 1)]
        lemmas, tags, fine_tags, heads, deprels = map(list, zip(*ordered, strict=True))
        return Tree(self.forms, lemmas, tags, fine_tags, heads, deprels)


class SiftedTree(Tree):
    """A tree over all the words, which remembers the tree that was made of those that were `kept`.

    A verdict needs only that one, so the other columns are made when one of them is first read.
    """

    __slots__ = ("kept", "sifting")
    kept: Tree
    sifting: Sifting

    def __init__(self, kept: Tree, sifting: Sifting) -> None:
        for name, value in (("forms", sifting.forms), ("kept", kept), ("sifting", sifting)):
            object.__setattr__(self, name, value)

    def __getattr__(self, name: str) -> object:
        if name in _COLUMNS:
            whole = self.sifting.whole(self.kept)
            for column in _COLUMNS:
                object.__setattr__(self, column, getattr(whole, column))
        return object.__getattribute__(self, name)


def tags_of(form: str) -> tuple[str, str, str]:
    """The lemma and tags of a word that is set aside. They need no context, so a stream can say them."""
    if not any(map(str.isalnum, form)):
        return form, "PUNCT", "NFP"
    return (form, "NUM", "CD") if form[0].isdigit() else (form, "X", "XX")


def hosts_of(heads: list[int]) -> list[int]:
    """For the gap after each number of words, the head of the shortest arc over it; or else the root."""
    hosts = [heads.index(0) + 1] * (len(heads) + 1)
    arcs = [(min(word, head), max(word, head), head) for word, head in enumerate(heads, 1) if head]
    for left, right, head in sorted(arcs, key=lambda arc: arc[0] - arc[1]):
        hosts[left:right] = [head] * (right - left)
    return hosts
