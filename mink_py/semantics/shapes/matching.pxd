cimport cython

from mink_py.ccg.labels cimport labels_of
from mink_py.semantics.shapes.automaton cimport Automaton, ItemSet
from mink_py.semantics.utterance cimport Utterance

cdef Py_ssize_t DEEPEST


@cython.final
cdef class Shapes:
    cdef public Automaton clauses, words, openings

    cpdef ItemSet state_of(self, Utterance utterance, bint over_words)
    @cython.locals(automaton=Automaton, state=ItemSet, labels=list, keys=list, lemmas=list)
    cdef ItemSet _run_words(self, Utterance utterance)
    @cython.locals(state=ItemSet, word=Py_ssize_t, awaits_head=bint, dependents=list)
    cdef ItemSet _run_phrase(self, Utterance utterance, Py_ssize_t head, Py_ssize_t depth)
    @cython.locals(at=Py_ssize_t)
    cdef ItemSet _after_head(self, ItemSet state, Utterance utterance, Py_ssize_t head)
    @cython.locals(at=Py_ssize_t, keys=list, dependents=list)
    cdef ItemSet _after_dependent(self, ItemSet state, Utterance utterance, Py_ssize_t word, Py_ssize_t depth)

@cython.final
cdef class GateRow:
    cdef dict _finals, _firsts
    cdef Py_ssize_t _none, earliest
    cdef bint over_words

    @cython.locals(state=ItemSet, first=Py_ssize_t)
    cpdef Py_ssize_t first_before(self, Py_ssize_t limit, Shapes shapes, Utterance utterance) except -1

@cython.locals(own=list, outermost=Py_ssize_t)
cdef Py_ssize_t _edge(list dependents, Py_ssize_t word, Py_ssize_t side)
