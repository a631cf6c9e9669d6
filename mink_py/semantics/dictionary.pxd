cimport cython

from mink_py.semantics.shapes.matching cimport Shapes
from mink_py.semantics.utterance cimport Utterance


cdef class Reading:
    cdef public object derivation, missing, stage, term, test, type, utterance

@cython.final
cdef class Dictionary:
    cdef public object expected, gates, lexicon, repertoire, selective, type
    cdef public Shapes shapes
    cdef object _gates_name
    cdef list _tests

    cpdef bint accepts(self, Utterance utterance, Reading reading) except -1
