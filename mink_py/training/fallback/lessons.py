"""What the shipped classifier learns from: treebank sentences, and new ones that are made of their parts.

The parser was trained on the same treebanks, and seldom errs on them. The classifier is asked where it does
err, so most sentences have words swapped for others of the same tag.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from mink_py.parsing.editing import LinkedWord, tree_of, words_of
from mink_py.parsing.tree import Tree
from mink_py.semantics.fallback.features import SUBJECTS
from mink_py.training.fallback.moods import Mood, mood_of, outside_nouns_clauses, role, tag

OPEN_CLASSES = frozenset({"NOUN", "PROPN", "VERB", "ADJ"})
TAGS = frozenset({"right", "huh", "eh", "okay"})
SWAPPED_SHARE = 0.4
LONGEST = 45
# The least share of a word's uses that are a verb's, for each grade.
VERB_GRADES = (0.0, 0.15, 0.5, 0.9)


class Lesson(NamedTuple):
    words: tuple[str, ...]
    mood: Mood | None  # None where the tree does not settle it


def grade_verbs(trees: Iterable[Tree]) -> dict[str, int]:
    """Each bare verb, graded from 1 (seldom a verb) to 4 (nearly always one)."""
    as_verb: Counter[str] = Counter()
    otherwise: Counter[str] = Counter()
    for tree in trees:
        for form, lemma, upos in zip(tree.forms, tree.lemmas, tree.upos, strict=True):
            if upos == "VERB":
                as_verb[lemma.lower()] += 1
            else:
                otherwise[form.lower()] += 1
    shares = {verb: count / (count + otherwise[verb]) for verb, count in as_verb.items() if verb.isalpha()}
    return {verb: sum(share >= least for least in VERB_GRADES) for verb, share in sorted(shares.items())}


class Lessons:
    """Makes lessons of trees, each as written and in spoken form."""

    def __init__(self, trees: list[Tree]) -> None:
        self._random = random.Random(0)
        self._sentences = [(words_of(tree), mood_of(tree)) for tree in trees if len(tree) <= LONGEST]
        forms = defaultdict(set)
        for words, _ in self._sentences:
            for word in words:
                if word.upos == "VERB" and word.lemma.isalpha():
                    forms["VB"].add(word.lemma.lower())
                if word.upos in OPEN_CLASSES and word.form.isalpha() and word.xpos not in ("_", "VB"):
                    forms[word.xpos].add(word.form if word.upos == "PROPN" else word.form.lower())
        self._forms = {xpos: sorted(each) for xpos, each in forms.items()}

    def as_heard(self) -> Iterator[Lesson]:
        """All the sentences as they are. What only its mark showed to be a question is one aloud too."""
        for words, mood in self._sentences:
            yield from _both_forms(words, mood)

    def varied(self) -> Iterator[Lesson]:
        """The sentences, the commands in their verb phrases and the fragments in their other phrases."""
        for words, mood in self._sentences:
            if mood:
                yield from _both_forms(self._swapped(words), mood, aloud=_keeps_mood_aloud(words, mood))
            if mood is Mood.DECLARATIVE and len(words) > 8:
                if command := self._command(words):
                    yield from _both_forms(command, Mood.IMPERATIVE)
                if fragment := self._fragment(words):
                    yield from _both_forms(fragment, Mood.NONE)
            if label := self._label(words):
                yield from _both_forms(label, Mood.NONE)

    def _swapped(self, words: list[LinkedWord]) -> list[LinkedWord]:
        return [self._other(word) if self._random.random() < SWAPPED_SHARE else word for word in words]

    def _other(self, word: LinkedWord) -> LinkedWord:
        # "be", "have", "do" and "let" carry the clause's form, and with no lemma a verb may be one of them.
        fixed = word.upos not in OPEN_CLASSES or word.lemma in ("be", "have", "do", "let", "_")
        return word if fixed else _like(word, self._any(word.xpos, word.form))

    def _any(self, xpos: str, otherwise: str) -> str:
        return self._random.choice(self._forms.get(xpos, [otherwise]))

    def _command(self, words: list[LinkedWord]) -> list[LinkedWord] | None:
        """From "In May we packed the books." comes "In May, pack books.", or the same with another verb."""
        heads = [word.head for word in words if word.deprel == "obj" and word.head]
        verbs = [head for head in heads if head.upos == "VERB" and head.lemma.isalpha()]
        if not verbs:
            return None
        verb = self._random.choice(verbs)
        at = words.index(verb)
        parts = [word for word in words if word.head is verb]
        after = [w for w in parts if words.index(w) > at and role(w) not in ("conj", "parataxis", "punct")]
        if not any(word.deprel == "obj" for word in after) or any(role(word) in SUBJECTS for word in after):
            return None
        fronted = [w for w in parts if words.index(w) < at and role(w) in ("obl", "advcl") and not verb.head]
        terse = self._random.random() < 0.4
        rest = [word for word in _phrases(words, after) if not (terse and role(word) == "det")]
        # Before an article nearly any word can be a verb: "empty the bin", "oil the hinge".
        articled = bool(rest) and rest[0].xpos in ("DT", "PRP$")
        pool = self._random.choice(["VB", "VB", "NN", "JJ"] if articled else ["VB"])
        bare = self._any(pool, verb.lemma) if self._random.random() < 0.6 else verb.lemma.lower()
        opening = [word for word in _phrases(words, fronted) if word.upos != "PUNCT"]
        return [*opening, *[_mark(",")] * bool(opening), _like(verb, bare), *rest, _mark(".")]

    def _label(self, words: list[LinkedWord]) -> list[LinkedWord] | None:
        """A noun with a number, such as "page 4": it looks like a command, and seldom is one."""
        nouns = [word for word in words if word.xpos == "NN"]
        numbers = [word for word in words if word.upos == "NUM"]
        return [self._random.choice(nouns), numbers[0]] if nouns and len(numbers) > 1 else None

    def _fragment(self, words: list[LinkedWord]) -> list[LinkedWord] | None:
        heads = [word for word in words if role(word) in ("nsubj", "obj", "obl") and word.upos == "NOUN"]
        if not heads:
            return None
        head = self._random.choice(heads)
        phrase = _phrases(words, [head])
        outer = outside_nouns_clauses(phrase, head)
        if len(phrase) < 2 or any(word.upos == "AUX" or tag(word) in ("VBD", "VBZ", "VBP") for word in outer):
            return None
        if role(phrase[0]) == "det" and self._random.random() < 0.5:
            phrase = phrase[1:]
        return [*phrase, *[_mark(".")] * (self._random.random() < 0.4)]


def _phrases(words: list[LinkedWord], heads: list[LinkedWord]) -> list[LinkedWord]:
    """The heads and all that hangs from them, in order."""

    def hangs(word: LinkedWord | None) -> bool:
        while word and word not in heads:
            word = word.head
        return word is not None

    return list(filter(hangs, words))


def _like(word: LinkedWord, form: str) -> LinkedWord:
    return replace(word, form=form)


def _mark(form: str) -> LinkedWord:
    return LinkedWord(form, form, "PUNCT", form, "punct")


def _keeps_mood_aloud(words: list[LinkedWord], mood: Mood) -> bool:
    """With no mark, "put it there?" and "the red one?" no longer have the form of a question."""
    if mood is not Mood.INTERROGATIVE:
        return True
    said = [word for word in words if word.upos != "PUNCT"]
    tagged = len(said) > 2 and (said[-1].form.lower() in TAGS or role(said[-1]) == "nsubj")
    return tagged or mood_of(tree_of(said)) in (Mood.INTERROGATIVE, None)


def _both_forms(words: list[LinkedWord], mood: Mood | None, *, aloud: bool = True) -> Iterator[Lesson]:
    first, *rest = (word.form for word in words)
    spoken = [word.form.lower() for word in words if word.upos != "PUNCT"]
    if spoken != [first, *rest]:
        yield Lesson((first[0].upper() + first[1:], *rest), mood)
    if spoken and aloud:
        yield Lesson(tuple(spoken), mood)
