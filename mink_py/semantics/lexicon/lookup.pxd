cimport cython

from mink_py.logic.terms cimport Abstraction, Term, Variable, application, constant
from mink_py.pairs cimport Pair, Pairs
from mink_py.semantics.schemata cimport generality, match
from mink_py.semantics.utterance cimport Words


@cython.final
cdef class Sense:
    cdef public Term template
    cdef public tuple entries
    cdef Term _reduced

    cpdef Term reduced(self)
    @cython.locals(function=Abstraction)
    cpdef Term named(self, str name)

cdef Sense _NO_SENSE
cdef Term _UNNAMED

cdef Sense _sense_in(Pair query)
@cython.locals(group=list)
cdef Sense _best(list groups, category, role)
cdef bint _begins_with_digit(str form) except -1

@cython.final
cdef class Lexicon:
    cdef dict __dict__
    cdef public dict words
    cdef public object domain
    cdef public set naming
    cdef public bint strict
    cdef Pairs _changes, _senses

    @cython.locals(form=str, lemma=str, pairs=Pairs)
    cpdef Sense sense(self, Words words, Py_ssize_t word, category, role, plain)
    cpdef bint may_name(self, Words words) except -1
    cpdef Term change(self, source, result, role)
    cpdef Sense rule(self, source, result, role)
