cimport cython

from mink_py.logic.terms cimport Term, application
from mink_py.semantics.utterance cimport Words


@cython.final
cdef class Sense:
    cdef public Term template
    cdef public tuple entries
    cdef Term _reduced

    cpdef Term reduced(self)

cdef Sense _UNASKED

cdef bint _begins_with_digit(str form) except -1

@cython.final
cdef class Lexicon:
    cdef dict __dict__
    cdef public dict words
    cdef public object domain
    cdef dict _keys, _remembered

    @cython.locals(form=str, lemma=str)
    cpdef Sense sense(self, Words words, Py_ssize_t word, category, role, plain)
    cpdef Term change(self, source, result, role)
    cpdef Sense rule(self, source, result, role)
