cimport cython

from mink_py.ccg.category cimport Category
from mink_py.ccg.labels cimport WordLabels, labels_of
from mink_py.logic.reduction cimport reduce
from mink_py.logic.terms cimport Abstraction, Term, Variable, application, constant
from mink_py.memo cimport Memo
from mink_py.semantics.schemata cimport generality, match, specialize, wrap_result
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

@cython.locals(group=list, schema=Category)
cdef Sense _best(list groups, Category category, role)
cdef bint _begins_with_digit(str form) except -1

@cython.final
cdef class Lexicon:
    cdef dict __dict__
    cdef public dict defaults, inflections, rules, words
    cdef public object domain
    cdef public set naming
    cdef public bint strict
    cdef Memo _memo

    @cython.locals(form=str, lemma=str)
    cpdef Sense sense(self, Words words, Py_ssize_t word, category, role, plain)
    @cython.locals(word=object, place=object)
    cdef Sense _sense_for(self, str form, str lemma, WordLabels labels, category, plain)
    cpdef bint may_name(self, Words words) except -1
    cpdef Term change(self, source, result, role)
    cpdef Sense rule(self, source, result, role)
    @cython.locals(sense=Sense)
    cdef Sense _find(self, form, lemma, upos, xpos, category, role, plain)
