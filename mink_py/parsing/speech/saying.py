"""An utterance while its slips are taken out."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.parser import Parser
from mink_py.parsing.speech.word_classes import AUXILIARIES, FUNCTION, MARKS, NUMBER, field_of
from mink_py.parsing.tree import Tree

TENSED = frozenset({"MD", "VBZ", "VBP", "VBD"})


class Uttered(NamedTuple):
    """A word as the parser is to hear it. Its `tag` was given with the slips in, so it is weak evidence."""

    id: int
    form: str
    key: str
    tag: str

    @property
    def is_content(self) -> bool:
        return self.key not in FUNCTION and (self.key[0].isalnum() or self.key == "%")

    @property
    def is_tensed(self) -> bool:
        return self.tag in TENSED or (self.key in AUXILIARIES and self.key not in ("'s", "be", "do", "have"))

    def heard_as(self, form: str) -> "Uttered":
        return self._replace(form=form, key=form)


_new_word = partial(tuple.__new__, Uttered)  # its own constructor is written in Python, and slower


class Saying:
    """The `words` that are left, in the order in which to hear them, and why the others are `aside`."""

    def __init__(self, parser: Parser, tree: Tree, keys: Sequence[str]) -> None:
        self._parser = parser
        self.words = list(
            map(_new_word, zip(range(1, len(keys) + 1), tree.forms, keys, tree.xpos, strict=True))
        )
        for at in range(1, len(keys)) if "am" in keys else ():
            if keys[at] == "am" and field_of(keys[at - 1]) == NUMBER:
                self.words[at] = self.words[at]._replace(key="a.m.", tag="NN")
        self.aside: dict[int, Aside] = {}
        self.taken_back: list[Uttered] = []

    @property
    def keys(self) -> list[str]:
        return [word.key for word in self.words]

    def drop(self, start: int, end: int, why: Aside) -> None:
        self.set_aside(self.words[start:end], why)
        del self.words[start:end]

    def set_aside(self, words: Iterable[Uttered], why: Aside) -> None:
        self.aside.update((word.id, why) for word in words)

    def hesitates_before(self, word: Uttered) -> bool:
        return self.aside.get(word.id - 1) is Aside.FILLER

    def retagged(self, words: Sequence[Uttered]) -> list[Uttered]:
        """The words with the tags that they get as an utterance of their own."""
        tags = self._parser.parse([word.form for word in words]).xpos
        return [
            word if word.key == "a.m." else word._replace(tag=tag)
            for word, tag in zip(words, tags, strict=True)
        ]


def key_at(words: Sequence[Uttered], at: int) -> str:
    """The key of a word, or "" beyond either end."""
    return words[at].key if 0 <= at < len(words) else ""


def without_marks(words: Iterable[Uttered]) -> list[Uttered]:
    return [word for word in words if word.key not in MARKS]
