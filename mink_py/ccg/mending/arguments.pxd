from mink_py.ccg.mending.arcs cimport Arcs

cpdef mend_objects(Arcs arcs, Py_ssize_t verb, str lemma)
cpdef find_recipient(Arcs arcs, Py_ssize_t verb)
cpdef find_agent(Arcs arcs, Py_ssize_t verb)
cpdef bint is_person(Arcs arcs, Py_ssize_t word) except -1
