cimport cython


@cython.final
cdef class WordTests:
    cdef dict _bits, _passed
    cdef object _unnamed

    cdef object narrow(self, object items, str word)

@cython.final
cdef class Automaton:
    cdef list _follow
    cdef dict _tag_tests, _known, _successors, _fits
    cdef WordTests _word, _lemma, _first, _last
    cdef readonly dict nested

    cpdef object successors(self, object state)
    cpdef object fitted_by(self, str role, str upos, str xpos, str word, str lemma, str first, str last)
