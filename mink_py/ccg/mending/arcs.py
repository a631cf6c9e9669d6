# cython: nonecheck=True
"""A tree that can be edited. The parser's own tree is copied at the first edit, and never changed."""

from bisect import insort

from mink_py.ccg import english
from mink_py.parsing.tree import Tree

NOUN_TAGS = frozenset({"NOUN", "NUM", "PRON", "PROPN"})
SUBJECTS = ("nsubj", "nsubj:pass", "csubj", "expl")
OBJECTS = ("obj", "iobj")
COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp")
BEFORE_NOUN = ("det", "amod", "compound", "nummod", "nmod:poss")
HELPERS = ("aux", "aux:pass", "cop")


class Arcs:
    """The columns are indexed by id - 1, and the methods take ids. A word that is not found is 0."""

    __slots__ = ("dependents", "deprels", "edited", "forms", "heads", "keys", "lemmas", "upos", "xpos")

    def __init__(self, tree: Tree, keys: list[str], lemmas: list[str], dependents: list[list[int]]) -> None:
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
            self.dependents = [own[:] for own in self.dependents]

    def attach(self, word: int, head: int, deprel: str) -> None:
        self._edit()
        self.dependents[self.heads[word - 1]].remove(word)
        insort(self.dependents[head], word)
        self.heads[word - 1], self.deprels[word - 1] = head, deprel

    def relabel(self, word: int, deprel: str) -> None:
        self._edit()
        self.deprels[word - 1] = deprel

    def retag(self, word: int, upos: str, xpos: str, lemma: str) -> None:
        self._edit()
        self.upos[word - 1], self.xpos[word - 1], self.lemmas[word - 1] = upos, xpos, lemma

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
            deprel = self.deprels[word - 1]
            for wanted in deprels:  # compiled, this is quicker than `in`
                if deprel == wanted:
                    return word
        return 0

    def every(self, head: int, deprels: tuple[str, ...]) -> list[int]:
        return [word for word in self.dependents[head] if self.deprels[word - 1] in deprels]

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
        while self.dependents[word] and self.dependents[word][0] < word:
            word = self.dependents[word][0]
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
        return self.tag(word) in NOUN_TAGS

    def is_capitalized(self, word: int) -> bool:
        return self.forms[word - 1][:1].isupper()

    def is_tensed(self, verb: int) -> bool:
        helper = self.find(verb, ("aux", "aux:pass", "cop"))
        return self.fine_tag(helper or verb) in english.FINITE_TAGS
