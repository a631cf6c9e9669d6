from mink_py.ccg.mending.arcs cimport Arcs

cpdef join_objects(Arcs arcs, Py_ssize_t verb)
cpdef share_object(Arcs arcs, Py_ssize_t verb)
cdef Py_ssize_t _next_verb(Arcs arcs, Py_ssize_t verb, Py_ssize_t first) except -1
