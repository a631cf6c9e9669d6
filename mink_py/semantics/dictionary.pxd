cimport cython

from mink_py.logic.reduction cimport reduce
from mink_py.logic.terms cimport subterms
from mink_py.semantics.conversion cimport convert
from mink_py.semantics.lexicon.lookup cimport Lexicon
from mink_py.semantics.shapes.matching cimport GateRow, Shapes
from mink_py.semantics.utterance cimport Utterance


cdef class Reading:
    cdef public object derivation, missing, stage, term, test, traced, type, utterance

@cython.final
cdef class Dictionary:
    cdef public object expected, repertoire, type
    cdef public Lexicon lexicon
    cdef public bint selective
    cdef public Shapes shapes
    cdef bint _gates_name
    cdef public list gates
    cdef GateRow _over_parts, _over_words

    cpdef Reading read(self, Utterance utterance)
    @cython.locals(reading=Reading)
    cpdef Reading read_traced(self, Utterance utterance)
    @cython.locals(first=Py_ssize_t)
    cpdef bint accepts(self, Utterance utterance, Reading reading) except -1
    cpdef convert(self, Utterance utterance, derivation, Reading reading)
    cpdef bint may_name(self, Reading reading) except -1
    cdef _trace(self, Reading reading, Py_ssize_t budget)
