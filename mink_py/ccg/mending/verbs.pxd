from mink_py.ccg.mending.arcs cimport Arcs
from mink_py.ccg.mending.arguments cimport find_agent, find_recipient, mend_objects
from mink_py.ccg.mending.conjuncts cimport join_objects, share_object

cdef tuple OBJECTS

cpdef mend_passive(Arcs arcs, Py_ssize_t copula)
cpdef mend_verb(Arcs arcs, Py_ssize_t verb)
cpdef str past_lemma(str key)
cpdef mend_contraction(Arcs arcs, Py_ssize_t word)
cdef _mend_bare_verb(Arcs arcs, Py_ssize_t verb)
cdef _mend_particle(Arcs arcs, Py_ssize_t verb, frozenset particles)
