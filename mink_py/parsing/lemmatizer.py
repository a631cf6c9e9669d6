"""Lemmas, from the forms seen in training and from the endings that they taught."""

from collections.abc import Container, Mapping
from dataclasses import dataclass

LONGEST_ENDING = 5
INFLECTED_TAGS = frozenset({"NNS", "NNPS", "VBD", "VBG", "VBN", "VBZ", "JJR", "JJS", "RBR", "RBS"})


@dataclass(frozen=True, slots=True)
class Lemmatizer:
    """The lemmatizer of one tag. It reads normalized words, so letter case plays no part."""

    seen: dict[str, str]
    endings: Mapping[str, str]  # a word's ending, and its lemma's
    proper: bool

    def guess(self, key: str, known: Container[str]) -> str:
        """The lemma of a word that is not in `seen`: by its longest ending that gives a known word."""
        lemma = key
        if self.endings:
            starts = range(max(len(key) - LONGEST_ENDING, 1), len(key))
            candidates = [key[:at] + self.endings[key[at:]] for at in starts if key[at:] in self.endings]
            regular = [key[:-2]] if key.endswith("oes") else []  # "mangoes", though "shoes" taught otherwise
            changed = (
                candidate for candidate in candidates + regular if candidate != key and candidate in known
            )
            lemma = next(changed, candidates[0] if candidates else key)
        return lemma.capitalize() if self.proper and lemma.isalpha() else lemma
