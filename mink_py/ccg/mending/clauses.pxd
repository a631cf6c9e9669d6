from mink_py.ccg.mending.arcs cimport Arcs

cpdef mend_report(Arcs arcs, Py_ssize_t that)
cpdef find_main_verb(Arcs arcs, Py_ssize_t root)
cdef Py_ssize_t _last_word_as_verb(Arcs arcs, Py_ssize_t root) except -1
cdef Py_ssize_t _unclaimed_verb(Arcs arcs, Py_ssize_t top) except -1
