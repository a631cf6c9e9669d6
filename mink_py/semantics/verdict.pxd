cimport cython

from mink_py.semantics.dictionary cimport Dictionary, Reading


@cython.final
cdef class Verdict:
    cdef public object dictionaries, framing, limit, utterance
    cdef public list readings
    cdef public Reading winner

    cdef Dictionary _dictionary(self, Reading reading)
