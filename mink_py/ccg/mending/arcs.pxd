cimport cython


@cython.final
cdef class Arcs:
    cdef readonly list dependents, deprels, forms, heads, keys, lemmas, upos, xpos
    cdef readonly bint edited

    cpdef str key(self, Py_ssize_t word)
    cpdef str lemma(self, Py_ssize_t word)
    cpdef str tag(self, Py_ssize_t word)
    cpdef str fine_tag(self, Py_ssize_t word)
    cpdef str deprel(self, Py_ssize_t word)
    cpdef Py_ssize_t head(self, Py_ssize_t word) except -1
    @cython.locals(word=Py_ssize_t, own=list, deprel=str, wanted=str)
    cpdef Py_ssize_t find(self, Py_ssize_t head, tuple deprels) except -1
    @cython.locals(word=Py_ssize_t)
    cpdef Py_ssize_t marked(self, Py_ssize_t head, str preposition) except -1
    cpdef list every(self, Py_ssize_t head, tuple deprels)
    cpdef Py_ssize_t first(self, Py_ssize_t word) except -1
    cpdef bint is_noun(self, Py_ssize_t word)
