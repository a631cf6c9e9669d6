cimport cython

from mink_py.parsing.classifier cimport Classifier
from mink_py.parsing.known_words cimport KnownWords, WordType

cdef Py_ssize_t _MOST_REMEMBERED, _LONGEST_REMEMBERED


@cython.final
cdef class Tables:
    cdef int lookahead
    cdef KnownWords lexicon
    cdef Classifier tagger, guesser, mover, labeller, corrector
    cdef bint corrects
    cdef readonly tuple labels, upos, xpos, lemmatizers, seen_lemmas
    cdef dict guessed, word_types
    cdef bytes coarse, tag_roles, label_roles, lemma_is_key

    @cython.locals(word_type=WordType)
    cdef WordType word_type(self, str form)
    cdef lemma(self, WordType word_type, int tag)
    @cython.locals(seen=dict)
    cdef find_lemma(self, str key, int tag)
