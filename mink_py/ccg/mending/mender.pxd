cimport cython

from mink_py.ccg.mending.arcs cimport Arcs

cdef frozenset _PRONOUNS, _WATCHED, _SUBJECTS, _MAYBE_RELATIVE, _LOOSE, _SUBORDINATE
cdef dict IRREGULAR_PASTS

@cython.locals(arcs=Arcs, word=Py_ssize_t)
cpdef object mended(object tree, list keys, list lemmas, list dependents)
@cython.locals(word=Py_ssize_t, pronouns=Py_ssize_t)
cdef bint _mend_embeddings(Arcs arcs) except -1
@cython.locals(word=Py_ssize_t)
cdef _mend_clauses(Arcs arcs)
cdef _mend_subordinate(Arcs arcs, Py_ssize_t verb)
cdef _mend_function_word(Arcs arcs, Py_ssize_t word)
