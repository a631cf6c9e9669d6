"""Makes sentences, with their trees, by the rules of corpora/phrasebook.txt, which explains its notation."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib import resources
from random import Random
from typing import NamedTuple

from mink_py.parsing.editing import LinkedWord, tree_of
from mink_py.parsing.tree import Tree
from mink_py.training.harmonizing import PENN_TAGS
from mink_py.training.parser.phrases import KINDS, Phrase, copied, relation

_HEADING = re.compile(r"\[([\w-]+)(?: (\S+))?\]")
_ITEM = re.compile(r"(~*)(?:([$@][\w-]+)|([^/]+)/([A-Z$.]+)|([,.?!]))(?::([a-z:]+))?")
_HEAD = "root"
_ATTEMPTS = 20

# The UPOS of a Penn tag, and where it depends on the word's relation.
_UPOS = {xpos: upos for upos, tags in PENN_TAGS.items() for xpos in tags.split()}
_UPOS |= {"IN": "ADP", "RB": "ADV", "NN": "NOUN", "PDT": "DET"}
_UPOS_BY_RELATION = {("VERB", "aux"): "AUX", ("VERB", "cop"): "AUX", ("ADP", "mark"): "SCONJ"}
_DETERMINERS = ("DT", "WDT")


class _Item(NamedTuple):
    chance: float
    name: str | None  # of a $section or a treebank @phrase
    forms: list[str]
    tag: str
    deprel: str | None


class _Rule(NamedTuple):
    weight: float
    items: list[_Item]


class _NoSuchPhrase(Exception):
    """The treebank has no phrase of a kind that the chosen rule needs."""


class Phrasebook:
    def __init__(self, text: str) -> None:
        self._sections: dict[str, list[_Rule]] = {}
        for name, tag, lines in _sections(text):
            listed = f"{'|'.join(' '.join(lines).split())}/{tag}"
            self._sections[f"${name}"] = [_rule(line) for line in ([listed] if tag else lines)]
        known = {None, *self._sections, *(f"@{kind}" for kind in KINDS)}
        if unknown := {item.name for item in self._items()} - known:
            raise ValueError(f"the phrasebook does not define {', '.join(sorted(map(str, unknown)))}")

    def words(self) -> list[LinkedWord]:
        """Each word that a rule spells out, with its tags."""
        return [_word(form, item) for item in self._items() for form in item.forms]

    def sentences(
        self, count: int, phrases: Mapping[str, Sequence[Phrase]], random: Random
    ) -> Iterator[Tree]:
        """Up to `count` sentences of the section `sentence`, as written."""
        for _ in range(count):
            for _ in range(_ATTEMPTS):
                try:
                    yield tree_of(_joined(self._expand("$sentence", phrases, random), _HEAD))
                    break
                except _NoSuchPhrase:
                    continue

    def _items(self) -> Iterator[_Item]:
        return (item for rules in self._sections.values() for rule in rules for item in rule.items)

    def _expand(self, name: str, phrases: Mapping[str, Sequence[Phrase]], random: Random) -> Phrase:
        """Words of which some still lack a head: the phrase's own head, and its dependents."""
        if name.startswith("@"):
            if not phrases[name[1:]]:
                raise _NoSuchPhrase
            words = copied(random.choice(phrases[name[1:]]))
            next(word for word in words if word.head is None).deprel = _HEAD
            return words
        rules = self._sections[name]
        words = []
        for item in random.choices(rules, [rule.weight for rule in rules])[0].items:
            if random.random() >= item.chance:
                continue
            if item.name is None:
                words.append(_word(random.choice(item.forms), item))
            else:
                part = self._expand(item.name, phrases, random)
                words += _joined(part, item.deprel) if item.deprel else part
        return words


@cache
def shipped_phrasebook() -> Phrasebook:
    folder = resources.files("mink_py_corpora")
    return Phrasebook(
        "\n".join((folder / name).read_text("utf-8") for name in ("phrasebook.txt", "words.txt"))
    )


def _sections(text: str) -> list[tuple[str, str | None, list[str]]]:
    sections: list[tuple[str, str | None, list[str]]] = []
    for line in text.splitlines():
        if heading := _HEADING.fullmatch(line):
            sections.append((heading[1], heading[2], []))
        elif line.strip() and not line.startswith("#"):
            sections[-1][2].append(line)
    return sections


def _rule(line: str) -> _Rule:
    texts = line.split()
    weight = float(texts.pop(0)) if texts[0].replace(".", "", 1).isdigit() else 1.0
    return _Rule(weight, [_item(text) for text in texts])


def _item(text: str) -> _Item:
    if not (match := _ITEM.fullmatch(text)):
        raise ValueError(f"the phrasebook has a malformed item: {text}")
    tildes, name, forms, tag, mark, deprel = match.groups()
    if mark:
        forms, tag, deprel = mark, "PUNCT.," if mark == "," else "PUNCT..", "punct"
    return _Item(0.5 ** len(tildes), name, forms.split("|") if forms else [], tag, deprel)


def _word(form: str, item: _Item) -> LinkedWord:
    upos, _, xpos = item.tag.partition(".") if "." in item.tag else (_UPOS[item.tag], "", item.tag)
    word = LinkedWord(form, form if xpos in ("VB", "NN", "JJ") else "_", upos, xpos, _HEAD)
    _relate(word, item.deprel or _HEAD)
    return word


def _relate(word: LinkedWord, deprel: str) -> None:
    word.deprel = deprel
    word.upos = _UPOS_BY_RELATION.get((word.upos, relation(word)), word.upos)
    if word.xpos in _DETERMINERS and deprel == "det":
        word.upos = "DET"


def _joined(words: Phrase, deprel: str) -> Phrase:
    """Hang the words that lack a head from the phrase's head. A comma goes with what it sets off."""
    loose = [word for word in words if word.head is None]
    (head,) = (word for word in loose if word.deprel == _HEAD)
    for at, word in enumerate(loose):
        outer = at - 1 if at < loose.index(head) else at + 1
        sets_off = word.form == "," and 0 <= outer < len(loose) and loose[outer].upos != "PUNCT"
        word.head = None if word is head else loose[outer] if sets_off else head
    _relate(head, deprel)
    return words
