cimport cython

from mink_py.ccg.phrases cimport role_of
from mink_py.semantics.shapes.automaton cimport Automaton
from mink_py.semantics.utterance cimport Utterance

cdef Py_ssize_t DEEPEST


@cython.final
cdef class Shapes:
    cdef readonly Automaton clauses, words, openings
    cdef readonly list guards

    cpdef bint matches(self, Utterance utterance, bint over_words, object finals)
    @cython.locals(state=object, deprels=list, keys=list, lemmas=list, upos=list, xpos=list)
    cdef object _run_words(self, Utterance utterance)
    @cython.locals(state=object, word=Py_ssize_t, at=Py_ssize_t, keys=list, dependents=list)
    cdef object _run_phrase(self, Utterance utterance, Py_ssize_t head, Py_ssize_t depth)
    @cython.locals(inner=object)
    cdef object _pass_guards(self, object state, Utterance utterance, Py_ssize_t word, Py_ssize_t depth)

cpdef list parts_of(Utterance utterance, Py_ssize_t head)
@cython.locals(own=list)
cdef Py_ssize_t _edge(list dependents, Py_ssize_t word, Py_ssize_t side)
