"""A row of words, with what each may be: a word of the dictionary's, the start of a name or of an amount."""

from functools import lru_cache

from mink_py.parsing.lemmatizer import regular_lemmas
from mink_py.semantics.amounts.reading import Amounts
from mink_py.semantics.intents.matches import SaidWords
from mink_py.semantics.intents.patterns import ANY_WORD, CLASS_CUE, TYPE_CUE, VERB_CUE, Cues
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.intents.spelling import ARTICLES, singular, spelt_at
from mink_py.semantics.intents.words import CONTRACTED, PRONOUNS

UNWRITTEN = ARTICLES | {"-"}  # they may stand before any item


class HeardRow:
    """`cues` are each word's own. `ahead` has, for an article, also those of the next word."""

    def __init__(self, repertoire: Repertoire, words: SaidWords) -> None:
        self.words = words
        self.keys = keys = [word.key for word in words]
        self.amounts = Amounts(keys)
        spellings = [spelt_at(keys, self.amounts, at) for at in range(len(keys))]
        self.names = [list(repertoire.names.at(keys, spellings, at)) for at in range(len(keys))]
        self.cues: list[Cues] = []
        for at, word in enumerate(words):
            others = {TYPE_CUE + amount.kind for amount in self.amounts.at(at)}
            kinds = [repertoire.classes] if word.key in PRONOUNS else []
            for classes in (*kinds, *(likeness.classes for _, likeness in self.names[at])):
                others.update([CLASS_CUE + name for name in classes])
            self.cues.append(word_cues(word.key, word.lemma) | others)
        self.cues.append(frozenset())
        self.ahead = [
            cues | self.cues[at + 1] if at < len(keys) and keys[at] in UNWRITTEN else cues
            for at, cues in enumerate(self.cues)
        ]
        self.present: Cues = frozenset().union(*self.cues)


@lru_cache(maxsize=10_000)
def word_cues(key: str, lemma: str) -> Cues:
    verbs = (VERB_CUE + each for each in (key, lemma, *regular_lemmas(key)))
    stem = key[:-1] if len(key) > 3 and key[-1] == "s" else key  # "movies" is not "movy"
    return frozenset((key, CONTRACTED.get(key, key), singular(key), stem, ANY_WORD, *verbs))
