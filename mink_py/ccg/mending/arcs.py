# cython: nonecheck=True
"""A tree that can be edited. The parser's own tree is copied at the first edit, and never changed."""

from mink_py.ccg.labels import WordLabels, labels_of
from mink_py.parsing.tree import Tree

SUBJECTS = ("nsubj", "nsubj:pass", "csubj", "expl")
OBJECTS = ("obj", "iobj")
COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp")
BEFORE_NOUN = ("det", "amod", "compound", "nummod", "nmod:poss")
HELPERS = ("aux", "aux:pass", "cop")


class Arcs:
    """The columns are indexed by id - 1, and the methods take ids. A word that is not found is 0."""

    __slots__ = (
        "dependents",
        "deprels",
        "edited",
        "forms",
        "heads",
        "keys",
        "labels",
        "lemmas",
        "upos",
        "xpos",
    )

    def __init__(
        self,
        tree: Tree,
        keys: list[str],
        lemmas: list[str],
        labels: list[WordLabels],
        dependents: list[list[int]],
    ) -> None:
        self.labels = labels
        self.forms = tree.forms
        self.keys = keys
        self.lemmas = lemmas
        self.upos = tree.upos
        self.xpos = tree.xpos
        self.heads = tree.heads
        self.deprels = tree.deprels
        self.dependents = dependents
        self.edited = False

    def _edit(self) -> None:
        if not self.edited:
            self.edited = True
            self.lemmas, self.upos, self.xpos = self.lemmas[:], self.upos[:], self.xpos[:]
            self.heads, self.deprels = self.heads[:], self.deprels[:]
            self.labels, self.dependents = self.labels[:], self.dependents[:]

    def attach(self, word: int, head: int, deprel: str) -> None:
        """The lists of dependents are shared with the parser's tree, so the two that change are replaced."""
        self.relabel(word, deprel)
        former = self.heads[word - 1]
        self.dependents[former] = [each for each in self.dependents[former] if each != word]
        self.dependents[head] = sorted([*self.dependents[head], word])
        self.heads[word - 1] = head

    def relabel(self, word: int, deprel: str) -> None:
        self._edit()
        self.deprels[word - 1] = deprel
        self.labels[word - 1] = labels_of(self.upos[word - 1], self.xpos[word - 1], deprel)

    def retag(self, word: int, upos: str, xpos: str, lemma: str) -> None:
        self._edit()
        self.upos[word - 1], self.xpos[word - 1], self.lemmas[word - 1] = upos, xpos, lemma
        self.labels[word - 1] = labels_of(upos, xpos, self.deprels[word - 1])

    def labelled(self, word: int) -> WordLabels:
        return self.labels[word - 1]

    def key(self, word: int) -> str:
        return self.keys[word - 1] if 0 < word <= len(self.keys) else ""

    def lemma(self, word: int) -> str:
        return self.lemmas[word - 1] if 0 < word <= len(self.keys) else ""

    def tag(self, word: int) -> str:
        return self.upos[word - 1] if 0 < word <= len(self.keys) else ""

    def fine_tag(self, word: int) -> str:
        return self.xpos[word - 1] if 0 < word <= len(self.keys) else ""

    def deprel(self, word: int) -> str:
        return self.deprels[word - 1] if 0 < word <= len(self.keys) else ""

    def head(self, word: int) -> int:
        return self.heads[word - 1]

    def find(self, head: int, deprels: tuple[str, ...]) -> int:
        """The first dependent in one of these relations."""
        own = self.dependents[head]
        for word in own:
            if _is_among(self.deprels[word - 1], deprels):
                return word
        return 0

    def every(self, head: int, deprels: tuple[str, ...]) -> list[int]:
        own = self.dependents[head]
        return [word for word in own if _is_among(self.deprels[word - 1], deprels)]

    def marked(self, head: int, preposition: str) -> int:
        """The dependent that this preposition introduces, or the preposition where it is stranded."""
        for word in self.dependents[head]:
            if word < head or self.tag(word) == "VERB":
                continue
            if preposition == self.key(word) or preposition == self.key(self.find(word, ("case",))):
                return word
        return 0

    def first(self, word: int) -> int:
        """The first word of a word's phrase."""
        own = self.dependents[word]
        while own and own[0] < word:
            word = own[0]
            own = self.dependents[word]
        return word

    def right_edge(self, word: int) -> list[int]:
        """The word, its last dependent, that one's last, and so on. Punctuation does not count."""
        edge = []
        while word:
            edge.append(word)
            head, word = word, 0
            for dependent in self.dependents[head]:
                if dependent > head and self.deprels[dependent - 1] != "punct":
                    word = dependent
        return edge

    def is_noun(self, word: int) -> bool:
        return 0 < word <= len(self.keys) and self.labelled(word).is_noun

    def is_capitalized(self, word: int) -> bool:
        return self.forms[word - 1][:1].isupper()

    def is_tensed(self, verb: int) -> bool:
        helper = self.find(verb, ("aux", "aux:pass", "cop"))
        word = helper or verb
        return 0 < word <= len(self.keys) and self.labelled(word).finite


def _is_among(deprel: str, deprels: tuple[str, ...]) -> bool:
    """Compiled, this is much quicker than `in`: a length and a letter tell nearly all relations apart."""
    for wanted in deprels:
        if len(wanted) == len(deprel) and wanted[0] == deprel[0] and wanted == deprel:
            return True
    return False
