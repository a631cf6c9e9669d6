"""Fillers, repeats and restarts, put into fluent sentences."""

from random import Random

from mink_py.parsing.editing import LinkedWord, tree_of, words_of
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree
from mink_py.training.parser.phrases import Phrase, copied, relation

_HESITATIONS = ("uh", "um", "uh", "um", "er", "erm", "ah", "hmm", "mm")
_ASIDES = (("you", "know"), ("you", "know"), ("I", "mean"))
_AFTER_LIKE = frozenset(("obj", "obl", "xcomp", "ccomp", "advcl", "advmod", "nummod", "amod", "conj", "root"))
_REPEATED = frozenset(("PRON", "DET", "ADP", "AUX", "CCONJ", "SCONJ", "PART"))


def disfluent(tree: Tree, random: Random) -> Tree:
    """The sentence with a disfluency, or more if it is long. One that would cross an arc is left out."""
    words = words_of(tree)
    for _ in range(1 + random.randrange(1 + len(words) // 10)):
        at = random.randrange(len(words)) if random.random() < 0.8 else 0
        if not words[at].form[0].isalnum() or words[at].form in ("n't", "na", "ta"):
            continue
        insert = random.choices((_hesitation, _like, _aside, _repeat), (3, 2, 1.5, 5))[0]
        longer = [*words[:at], *insert(words, at, random), *words[at:]]
        changed = tree_of(longer)
        if projectivize(changed.heads) == changed.heads:
            words, tree = longer, changed
    return tree


def _hesitation(words: Phrase, at: int, random: Random) -> Phrase:
    form = random.choice(_HESITATIONS)
    return _set_off(LinkedWord(form, form, "INTJ", "UH", "discourse", _host(words, at)))


def _like(words: Phrase, at: int, random: Random) -> Phrase:
    phrase = _phrase_from(words, at)
    if relation(phrase) not in _AFTER_LIKE and phrase.upos != "VERB":
        return []
    return [LinkedWord("like", "like", "INTJ", "UH", "discourse", phrase)]


def _aside(words: Phrase, at: int, random: Random) -> Phrase:
    pronoun, form = random.choice(_ASIDES)
    verb = LinkedWord(form, form, "VERB", "VBP", "parataxis", _host(words, at))
    return [LinkedWord(pronoun, pronoun, "PRON", "PRP", "nsubj", verb), *_set_off(verb)]


def _repeat(words: Phrase, at: int, random: Random) -> Phrase:
    """Up to three words, said and broken off. The last one that lacks its head stands in for it."""
    if words[at].upos not in _REPEATED and random.random() < 0.8:
        return []
    said = words[at : at + random.choice((1, 1, 1, 2, 2, 3))]
    if any(word.upos == "PUNCT" for word in said):
        return []
    copies = copied(said)
    *others, head = (word for word in copies if word.head is None)
    for word in others:
        word.head = head
    original = said[copies.index(head)]
    head.head, head.deprel = (others and original.head) or original, "reparandum"
    return copies + (_hesitation(words, at, random) if random.random() < 0.15 else [])


def _set_off(word: LinkedWord) -> Phrase:
    return [word, LinkedWord(",", ",", "PUNCT", ",", "punct", word)]


def _phrase_from(words: Phrase, at: int) -> LinkedWord:
    """The head of the largest phrase that begins at the word."""
    begun = {None, *(each for word in words[:at] for each in _ancestry(word))}
    word = words[at]
    while word.head is not None and word.head not in begun:
        word = word.head
    return word


def _host(words: Phrase, at: int) -> LinkedWord:
    """What a filler hangs from: the clause that begins here, or else the phrase that it interrupts."""
    phrase = _phrase_from(words, at)
    is_clause = phrase.upos == "VERB" or any(w.head is phrase and w.deprel == "cop" for w in words)
    return phrase if is_clause or phrase.head is None or phrase.deprel == "conj" else phrase.head


def _ancestry(word: LinkedWord | None) -> Phrase:
    line = []
    while word is not None:
        line.append(word)
        word = word.head
    return line
