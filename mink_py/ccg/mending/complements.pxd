from mink_py.ccg.mending.arcs cimport Arcs

cpdef mend_infinitive(Arcs arcs, Py_ssize_t verb)
cdef bint _is_purpose(Arcs arcs, Py_ssize_t head, list things) except -1
cdef bint _wants_infinitive(Arcs arcs, Py_ssize_t head, list things) except -1
cpdef mend_gerund(Arcs arcs, Py_ssize_t verb)
cpdef mend_loose_clause(Arcs arcs, Py_ssize_t clause)
