cimport cython

from mink_py.ccg.mending.arcs cimport Arcs
from mink_py.ccg.mending.verbs cimport mend_passive, mend_verb
from mink_py.ccg.tagging cimport top_down

cdef int CONJUNCT, COPULA, SUBJECT
cdef tuple OBJECTS, SUBJECTS
cdef frozenset _PRONOUNS, _WATCHED, _SUBJECTS, _MAYBE_RELATIVE, _LOOSE, _SUBORDINATE
cdef dict IRREGULAR_PASTS

@cython.locals(arcs=Arcs, word=Py_ssize_t, watched=list)
cpdef Arcs mended(object tree, list keys, list lemmas, list labels, list dependents)
@cython.locals(word=Py_ssize_t, pronouns=Py_ssize_t)
cdef bint _mend_embeddings(Arcs arcs) except -1
@cython.locals(word=Py_ssize_t, root=Py_ssize_t, function=int)
cdef _mend_clauses(Arcs arcs)
cdef _mend_subject(Arcs arcs, Py_ssize_t word)
cdef _mend_subordinate(Arcs arcs, Py_ssize_t verb)
cdef _mend_function_word(Arcs arcs, Py_ssize_t word)
cdef bint _is_one_tree(Arcs arcs) except -1
