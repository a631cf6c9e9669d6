cimport cython

from mink_py.ccg.category cimport Category
from mink_py.memo cimport Memo

cdef Memo _KNOWN

@cython.final
cdef class WordLabels:
    cdef readonly str deprel, role, upos, xpos
    cdef readonly Category category
    cdef readonly int function, kind
    cdef readonly bint finite, is_adjective, is_noun, is_verb, may_change_role, reduced, stranded

cpdef WordLabels labels_of(upos, xpos, deprel)
cpdef list labels_in(list upos, list xpos, list deprels)
