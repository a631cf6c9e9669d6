# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""A model as the engine reads it, with the words that it has met. The C types are in tables.pxd."""

from sys import intern

from mink_py.parsing.classifier import Classifier
from mink_py.parsing.known_words import KnownWords, WordType
from mink_py.parsing.model import UPOS, ParserModel
from mink_py.parsing.roles import label_role, tag_role

_MOST_REMEMBERED, _LONGEST_REMEMBERED = 20_000, 30  # words, and letters


class Tables:
    """Threads may share it: what it remembers of a word never changes."""

    def __init__(self, model: ParserModel) -> None:
        self.lookahead = model.lookahead
        self.lexicon: KnownWords = model.lexicon
        self.tagger: Classifier = model.classifiers.tagger
        self.guesser: Classifier = model.classifiers.guesser
        self.mover: Classifier = model.classifiers.mover
        self.labeller: Classifier = model.classifiers.labeller
        self.corrector: Classifier = model.classifiers.corrector
        self.corrects = model.corrects_tags
        self.labels = tuple(map(intern, model.labels))  # so that later steps compare addresses
        self.upos = tuple([intern(tag.upos) for tag in model.tags])
        self.xpos = tuple([intern(tag.xpos) for tag in model.tags])
        self.coarse = bytes([UPOS.index(tag.upos) for tag in model.tags])
        self.tag_roles = bytes([tag_role(*tag) for tag in model.tags])
        self.label_roles = bytes(map(label_role, model.labels))
        self.lemmatizers = model.lemmatizers
        self.seen_lemmas = tuple([lemmatizer.seen for lemmatizer in model.lemmatizers])
        self.guessed: dict[tuple[str, int], str] = {}
        self.word_types: dict[str, WordType] = {}
        self.lemma_is_key = bytes([not (each.endings or each.proper) for each in model.lemmatizers])

    def word_type(self, form: str) -> WordType:
        """The words in use are few beside the lexicon, so their own table stays in the processor's cache."""
        word_type = self.word_types.get(form)
        if word_type is None:
            word_type = WordType(form, self.lexicon)
            if 0 <= word_type.usual_tag < len(self.upos):
                word_type.usual_lemma = self.find_lemma(word_type.key, word_type.usual_tag)
            if len(self.word_types) >= _MOST_REMEMBERED:
                self.word_types = {}
            if len(form) < _LONGEST_REMEMBERED:
                self.word_types[form] = word_type
        return word_type

    def lemma(self, word_type: WordType, tag: int) -> str:
        return word_type.usual_lemma if tag == word_type.usual_tag else self.find_lemma(word_type.key, tag)

    def find_lemma(self, key: str, tag: int) -> str:
        seen = self.seen_lemmas[tag]
        lemma = seen.get(key)
        if lemma is not None:
            return lemma
        if self.lemma_is_key[tag]:
            return key
        lemma = self.guessed.get((key, tag))
        if lemma is None:
            lemma = self.lemmatizers[tag].guess(key, self.lexicon.index)
            if len(self.guessed) < _MOST_REMEMBERED and len(key) < _LONGEST_REMEMBERED:
                self.guessed[key, tag] = lemma
        return lemma
