cdef class Automaton:
    cdef list _follow
    cdef dict _items, _known, _successors, _fits
    cdef readonly set vocabulary
    cdef readonly dict nested

    cpdef object successors(self, object state)
    cpdef object fitted_by(self, str role, str upos, str xpos, str word, str lemma, str first, str last)
