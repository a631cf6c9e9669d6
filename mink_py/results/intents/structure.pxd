cimport cython

from mink_py.ccg.derivation cimport Node, bottom_up
from mink_py.results.intents.accounting cimport FrameClause, Ledger, Surrounding
from mink_py.results.outline cimport Mention, Part
from mink_py.semantics.utterance cimport Utterance

cdef frozenset _DENIALS, _REMARKABLE, _TENSES
cdef tuple _POLITE


@cython.final
cdef class Structure:
    cdef object _verdict
    cdef Ledger _ledger
    cdef set _doubted, _heads, _polite
    cdef dict _by_word, _last_head, _parts_above

    cpdef Mention predicate(self, FrameClause clause)
    @cython.locals(part=Part)
    cpdef bint is_tensed(self, FrameClause clause) except -1
    @cython.locals(part=Part)
    cpdef denial(self, FrameClause clause)
    @cython.locals(part=Part)
    cpdef condition(self, FrameClause clause)
    @cython.locals(part=Part)
    cpdef objection(self, FrameClause clause, unexplained)
    @cython.locals(part=Part, known=dict, path=list)
    cdef list _above(self, FrameClause clause)
    cdef bint _matters(self, Part part) except -1

@cython.locals(words=Utterance, node=Node)
cpdef set dismissed_words(verdict)
