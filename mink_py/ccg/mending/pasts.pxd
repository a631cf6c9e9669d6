from mink_py.ccg.mending.arcs cimport Arcs

cpdef find_past_verb(Arcs arcs, Py_ssize_t root)
