cimport cython

from mink_py.results.intents.accounting cimport FrameClause, Ledger
from mink_py.results.intents.fillers cimport swallowed, without_courtesies
from mink_py.results.intents.stance cimport Stances
from mink_py.results.intents.structure cimport Structure, dismissed_words


@cython.locals(hearing=_Hearing)
cpdef list rulings_on(verdict, mentions, referents, bint is_garbled)
cpdef incomplete(mention, keys)

@cython.final
cdef class _Hearing:
    cdef object _verdict
    cdef Ledger _ledger
    cdef Stances _stances
    cdef Structure _structure
    cdef set _told, _unexplained
    cdef list _runs

    @cython.locals(clause=FrameClause)
    cdef list rulings(self, referents)
    cdef bint _is_told(self, FrameClause clause) except -1
    cdef _denial(self, FrameClause clause)
    cdef _condition(self, FrameClause clause)
    cdef _doubt(self, FrameClause clause)
    @cython.locals(later=FrameClause)
    cdef _exception(self, FrameClause clause, mention)
