cimport cython

from mink_py.ccg.labels cimport WordLabels, labels_of


@cython.final
cdef class Arcs:
    cdef readonly list dependents, deprels, forms, heads, keys, labels, lemmas, upos, xpos
    cdef readonly bint edited

    cdef _edit(self)
    @cython.locals(former=Py_ssize_t, each=Py_ssize_t)
    cpdef attach(self, Py_ssize_t word, Py_ssize_t head, str deprel)
    cpdef relabel(self, Py_ssize_t word, str deprel)
    cpdef WordLabels labelled(self, Py_ssize_t word)
    cpdef str key(self, Py_ssize_t word)
    cpdef str lemma(self, Py_ssize_t word)
    cpdef str tag(self, Py_ssize_t word)
    cpdef str fine_tag(self, Py_ssize_t word)
    cpdef str deprel(self, Py_ssize_t word)
    cpdef Py_ssize_t head(self, Py_ssize_t word) except -1
    @cython.locals(word=Py_ssize_t, own=list)
    cpdef Py_ssize_t find(self, Py_ssize_t head, tuple deprels) except -1
    @cython.locals(word=Py_ssize_t)
    cpdef Py_ssize_t marked(self, Py_ssize_t head, str preposition) except -1
    @cython.locals(word=Py_ssize_t, own=list)
    cpdef list every(self, Py_ssize_t head, tuple deprels)
    @cython.locals(own=list)
    cpdef Py_ssize_t first(self, Py_ssize_t word) except -1
    cpdef bint is_noun(self, Py_ssize_t word)
    @cython.locals(head=Py_ssize_t, dependent=Py_ssize_t, edge=list)
    cpdef list right_edge(self, Py_ssize_t word)
    cpdef bint is_tensed(self, Py_ssize_t verb)

@cython.locals(wanted=str)
cdef bint _is_among(str deprel, tuple deprels)
