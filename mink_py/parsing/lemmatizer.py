"""Lemmas, from the forms seen in training and from the endings that they taught, and regular ones."""

from collections.abc import Container, Mapping
from dataclasses import dataclass

from mink_py.parsing.irregular_verbs import IRREGULAR_FORMS

LONGEST_ENDING = 5
INFLECTED_TAGS = frozenset({"NNS", "NNPS", "VBD", "VBG", "VBN", "VBZ", "JJR", "JJS", "RBR", "RBS"})
# A regular ending, and what a lemma may have in its place.
_REGULAR = [pair.split(":") for pair in "ies:y ied:y s: es: ed:e ed: ing:e ing:".split()]


@dataclass(frozen=True, slots=True)
class Lemmatizer:
    """The lemmatizer of one tag. It reads normalized words, so letter case plays no part."""

    seen: dict[str, str]
    endings: Mapping[str, str]  # a word's ending, and its lemma's
    proper: bool

    def guess(self, key: str, known: Container[str]) -> str:
        """The lemma of a word that is not in `seen`: by its longest ending that gives a known word."""
        if key in IRREGULAR_FORMS and "ed" in self.endings:  # the tag is that of a past
            return IRREGULAR_FORMS[key]
        lemma = self._by_ending(key, known) if self.endings else key
        return lemma.capitalize() if self.proper and lemma.isalpha() else lemma

    def _by_ending(self, key: str, known: Container[str]) -> str:
        first = None
        for at in range(max(len(key) - LONGEST_ENDING, 1), len(key)):
            if (ending := self.endings.get(key[at:])) is not None:
                lemma = key[:at] + ending
                if lemma != key and lemma in known:
                    return lemma
                first = first or lemma
        if first is None or first == key:
            return key
        return next((lemma for lemma in regular_lemmas(key) if lemma in known), first)


def regular_lemmas(key: str) -> list[str]:
    """What a word would be a regular form of, whatever its tag. Some of these are no words."""
    if not key.endswith(("s", "ed", "ing")):
        return []
    lemmas = []
    for ending, replacement in _REGULAR:
        if key.endswith(ending) and len(stem := key[: -len(ending)]) > 1:
            if len(stem + replacement) > 2:
                lemmas.append(stem + replacement)
            if not replacement and stem[-1] == stem[-2]:
                lemmas.append(stem[:-1])
    return lemmas


def regular_forms(lemma: str) -> list[str]:
    """The lemma, and every spelling of which `regular_lemmas` would give it."""
    forms = [lemma.removesuffix(last) + ending for ending, last in _REGULAR if lemma.endswith(last)]
    return [lemma, *forms, *(lemma + lemma[-1] + ending for ending, last in _REGULAR if not last)]
