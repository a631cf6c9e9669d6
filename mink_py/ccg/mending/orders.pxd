from mink_py.ccg.mending.arcs cimport Arcs

cpdef bint find_order(Arcs arcs, Py_ssize_t root) except -1
cpdef find_speaker(Arcs arcs, Py_ssize_t root)
