from mink_py.ccg.mending.arcs cimport Arcs

cpdef mend_passive(Arcs arcs, Py_ssize_t copula)
cpdef mend_verb(Arcs arcs, Py_ssize_t verb)
cpdef str past_lemma(str key)
