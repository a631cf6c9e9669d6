cimport cython

from mink_py.parsing.tokenizer cimport normalize


cdef class Words:
    cdef public list forms, keys, lemmas, upos, xpos

cdef class Utterance(Words):
    cdef public list dependents, deprels
    cdef public object shape_of_clause, shape_of_words, tagging, tree

@cython.locals(words=Words)
cpdef Words keyed_words(list forms, list keys, list lemmas, list upos, list xpos)
cdef list _normalized(list forms)
