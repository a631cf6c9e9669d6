from mink_py.ccg.mending.arcs cimport Arcs

cpdef mend_bare_relative(Arcs arcs, Py_ssize_t verb)
cpdef mend_relative(Arcs arcs, Py_ssize_t pronoun)
