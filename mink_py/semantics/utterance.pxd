cimport cython

from mink_py.parsing.tokenizer cimport normalize


cdef class Words:
    cdef public list forms, keys, lemmas, upos, xpos

    @cython.locals(at=Py_ssize_t, form=object, lemma=str, key=str, is_key=bint)
    cdef _begin(self, list forms, list lemmas, list upos, list xpos)

cdef class Utterance(Words):
    cdef public list dependents, deprels, labels
    cdef public object shape_of_clause, shape_of_words, tagging, tree

    cdef object _tagged(self)

@cython.locals(words=Words)
cpdef Words keyed_words(list forms, list keys, list lemmas, list upos, list xpos)
