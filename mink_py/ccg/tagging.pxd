cimport cython

from mink_py.ccg.builder cimport Builder
from mink_py.ccg.places cimport own_category
from mink_py.ccg.derivation cimport Node
from mink_py.ccg.phrases cimport Phrase, is_word
from mink_py.ccg.regrouping cimport make_phrase

cdef list _NO_DEPENDENTS

cdef class Tagging:
    cdef public list categories
    cdef public Node derivation
    cdef public Py_ssize_t misfit

@cython.locals(builder=Builder)
cpdef Tagging build_tags(list keys, list lemmas, list labels, list dependents)
@cython.locals(node=Node)
cdef list _filled(list categories, list leaves)
@cython.locals(order=list, phrases=list, own=list, word=Py_ssize_t, dependent=Py_ssize_t, before=Py_ssize_t, at=Py_ssize_t)
cdef Phrase _root_phrase(list keys, list lemmas, list labels, list dependents)
@cython.locals(side=list, at=Py_ssize_t, word=Py_ssize_t)
cdef list _phrases_of(list words, Py_ssize_t nearest, Py_ssize_t step, Py_ssize_t count, list phrases)
@cython.locals(order=list, own=list, word=Py_ssize_t)
cpdef list top_down(list dependents)
@cython.locals(dependents=list, own=list, at=Py_ssize_t, head=Py_ssize_t)
cpdef list dependents_of(list heads)
