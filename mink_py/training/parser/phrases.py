"""Phrases cut out of treebank sentences, for the phrasebook to build new sentences with."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from mink_py.parsing.editing import LinkedWord, words_of
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree

Phrase = list[LinkedWord]

KINDS = (
    *("action", "activity", "bare-clause", "clause", "gapped", "inverted", "inverted-gapped", "modifier"),
    *("noun-phrase", "predicate", "question", "subject", "subordinate", "tagged"),
)

_LONGEST = 16  # words in a phrase
_NOT_ORDERED = frozenset(
    ("be", "seem", "want", "need", "know", "mean", "hope", "like", "love", "thank", "guess", "happen", "have")
)
_CORE = frozenset(("nsubj", "expl", "aux", "cop"))
_OUTSIDE_CLAUSE = frozenset(("cc", "mark", "discourse", "vocative", "parataxis", "reparandum", "punct"))
_DO = {"VBZ": "does", "VBP": "do", "VBD": "did"}
_UNCONTRACTED = {
    "'m": "am",
    "'re": "are",
    "'ve": "have",
    "'ll": "will",
    "'d": "would",
    "ca": "can",
    "wo": "will",
}
_BEFORE_NOT = {"can": "ca", "will": "wo", "am": "are"}
_FINITE = frozenset((*_DO, "MD"))
_WH = frozenset(("WP", "WP$", "WDT", "WRB"))


def cut_phrases(trees: Iterable[Tree]) -> dict[str, list[Phrase]]:
    """The phrases of each of `KINDS`. They share words, so `copied` comes before any change."""
    phrases: dict[str, list[Phrase]] = {kind: [] for kind in KINDS}
    for tree in trees:
        for kind, phrase in _Sentence(tree).phrases():
            if len(phrase) <= _LONGEST:
                phrases[kind].append(phrase)
    return phrases


def copied(phrase: Phrase) -> Phrase:
    """A word whose head is not in the phrase has none in the copy."""
    copies = {word: replace(word) for word in phrase}
    for copy in copies.values():
        copy.head = copy.head and copies.get(copy.head)
    return list(copies.values())


def relation(word: LinkedWord) -> str:
    return word.deprel.partition(":")[0]


class _Sentence:
    def __init__(self, tree: Tree) -> None:
        self.words = words_of(tree)
        self.at = {word: at for at, word in enumerate(self.words)}
        self.dependents: defaultdict[LinkedWord | None, list[LinkedWord]] = defaultdict(list)
        for word in self.words:
            self.dependents[word.head].append(word)

    def phrases(self) -> Iterator[tuple[str, Phrase]]:
        asks = self.words[-1].form == "?"
        for word in self.words:
            whole = self.subtree(word)
            if len(whole) > 2 * _LONGEST:
                continue
            if any(each.xpos in _WH for each in whole[:3]) or asks:
                if word.head is None and asks and self.opens_as_question(word):
                    yield "question", self.subtree(word, self.find(word, _OUTSIDE_CLAUSE))
                continue
            if word.upos in ("NOUN", "PROPN", "PRON"):
                yield from self.nominals(word, whole)
            if relation(word) == "advcl" and whole[0].upos == "SCONJ" and self.find(word, {"nsubj"}):
                yield "subordinate", whole
            if relation(word) in ("root", "advcl", "conj", "xcomp", "parataxis", "ccomp"):
                yield from self.verb_phrases(word)
                yield from self.clauses(word)

    def find(self, head: LinkedWord, relations: Collection[str]) -> list[LinkedWord]:
        return [word for word in self.dependents[head] if relation(word) in relations]

    def subtree(self, head: LinkedWord, without: Collection[LinkedWord] = ()) -> Phrase:
        """In spoken order, with no punctuation at either end."""
        words = [head]
        for word in words:
            words += [each for each in self.dependents[word] if each not in without]
        words.sort(key=self.at.__getitem__)
        for end in (0, -1):
            while words[end].upos == "PUNCT" and words[end] is not head:
                del words[end]
        return words

    def opens_as_question(self, root: LinkedWord) -> bool:
        first = self.subtree(root, self.find(root, _OUTSIDE_CLAUSE))[0]
        return bool(self.find(root, {"nsubj"})) and (first.xpos in _WH or first.upos == "AUX")

    def nominals(self, noun: LinkedWord, whole: Phrase) -> Iterator[tuple[str, Phrase]]:
        if relation(noun) == "nsubj":
            yield "subject", whole
        if relation(noun) == "obj" and noun.upos != "PRON":
            yield "noun-phrase", whole
        if noun.deprel == "obl" and whole[0].deprel == "case":
            yield "modifier", whole

    def verb_phrases(self, verb: LinkedWord) -> Iterator[tuple[str, Phrase]]:
        """What follows the verb, with the verb as an order would have it."""
        if verb.upos != "VERB" or verb.lemma in _NOT_ORDERED or not verb.lemma.isalpha():
            return
        before = [word for word in self.dependents[verb] if self.at[word] < self.at[verb]]
        if self.find(verb, {"expl"}) or any(word.deprel in ("obj", "ccomp") for word in before):
            return
        phrase = self.subtree(verb, [*before, *self.find(verb, {*_OUTSIDE_CLAUSE, "conj", "nsubj"})])
        if len(phrase) == 1:
            return
        if verb.xpos == "VBG":
            yield "activity", phrase
        if verb.xpos != "VBN":
            phrase = copied(phrase)
            phrase[0].form, phrase[0].xpos = verb.lemma, "VB"
            yield "action", phrase

    def clauses(self, head: LinkedWord) -> Iterator[tuple[str, Phrase]]:
        """A plain declarative clause, and what can be made of it."""
        core = self.find(head, _CORE)
        if not core or relation(core[0]) not in ("nsubj", "expl") or self.at[core[0]] > self.at[head]:
            return
        subject = core[0]
        finite = next((word for word in core if relation(word) in ("aux", "cop")), head)
        if finite.xpos not in _FINITE or finite.lemma == "_":
            return
        fronted = [word for word in self.dependents[head] if self.at[word] < self.at[subject]]
        if any(word.deprel in ("obj", "ccomp") for word in fronted):
            return
        outside = [*fronted, *self.find(head, _OUTSIDE_CLAUSE)]
        outside += [word for word in self.find(head, {"conj"}) if self.find(word, {"nsubj"})]
        clause = self.subtree(head, outside)
        yield "clause", clause
        if subject.upos == "NOUN":
            yield "bare-clause", self.subtree(head, [*outside, *self.find(subject, {"det"})])
        if finite.xpos in ("VBZ", "VBD", "MD") and relation(subject) == "nsubj" and finite.form.isalpha():
            yield "predicate", self.subtree(head, [*outside, subject])
        if subject.xpos in ("PRP", "EX"):
            yield "tagged", _with_tag(clause, head, subject, finite)
        yield "inverted", _inverted(clause, finite)
        for gap in self.find(head, {"obj"}):
            gapped = self.subtree(head, [*outside, gap])
            yield "gapped", gapped
            yield "inverted-gapped", _inverted(gapped, finite)


def _operator(finite: LinkedWord) -> LinkedWord:
    """The word that a question puts before the subject."""
    if finite.upos != "AUX" and finite.lemma != "be":
        return LinkedWord(_DO.get(finite.xpos, "do"), "do", "AUX", finite.xpos, "aux")
    key = normalize(finite.form)
    whole = {"'s": "is" if finite.lemma == "be" else "has", **_UNCONTRACTED}.get(key, key)
    return replace(finite, form=whole)


def _inverted(clause: Phrase, finite: LinkedWord) -> Phrase:
    at = clause.index(finite)
    words = copied(clause)
    verb, operator = words[at], _operator(finite)
    if operator.lemma == "do" and finite.upos != "AUX":
        verb.form, verb.xpos, operator.head = verb.lemma, "VB", verb
        return [operator, *words]
    negated = [normalize(word.form) for word in words[at + 1 : at + 2]] == ["n't"]
    if not negated:
        verb.form = operator.form
    return [*words[at : at + 1 + negated], *words[:at], *words[at + 1 + negated :]]


def _with_tag(clause: Phrase, head: LinkedWord, subject: LinkedWord, finite: LinkedWord) -> Phrase:
    operator = replace(_operator(finite), upos="AUX", deprel="parataxis", head=head)
    tag = [LinkedWord(",", ",", "PUNCT", ",", "punct", operator), operator]
    if not any(word.lemma in ("not", "never") for word in clause):
        operator.form = _BEFORE_NOT.get(operator.form, operator.form)
        tag.append(LinkedWord("n't", "not", "PART", "RB", "advmod", operator))
    return [*clause, *tag, replace(subject, deprel=relation(subject), head=operator)]
