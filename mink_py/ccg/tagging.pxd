cimport cython

from mink_py.ccg.builder cimport Builder, own_category
from mink_py.ccg.derivation cimport Node
from mink_py.ccg.phrases cimport Phrase, is_word
from mink_py.ccg.regrouping cimport make_phrase


cdef class Tagging:
    cdef public list categories
    cdef public Node derivation
    cdef public Py_ssize_t misfit

@cython.locals(builder=Builder)
cpdef Tagging build_tags(object tree, list keys, list lemmas, list dependents)
@cython.locals(node=Node)
cdef list _filled(list categories, list leaves)
@cython.locals(upos=list, xpos=list, deprels=list, top_down=list, own=list, word=Py_ssize_t, dependent=Py_ssize_t)
cdef Phrase _root_phrase(object tree, list keys, list lemmas, list dependents)
@cython.locals(own=list, at=Py_ssize_t, _=Py_ssize_t)
cpdef list dependents_of(list heads)
