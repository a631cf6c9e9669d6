cimport cython

from mink_py.results.intents.accounting cimport FrameClause, Ledger, Surrounding

cdef frozenset _TENSED
cdef tuple _OPENINGS, _PROHIBITIONS


@cython.final
cdef class Stances:
    cdef readonly list forbidden
    cdef object _verdict
    cdef Ledger _ledger
    cdef dict _opening, _prohibition
    cdef set _takes_gerund, _witnessed
    cdef list _marks
    cdef bint _has_closing

    cpdef prohibition(self, FrameClause clause)
    cpdef bint is_told(self, FrameClause clause) except -1
    cpdef bint is_embedded(self, FrameClause clause) except -1
    @cython.locals(ledger=Ledger)
    cpdef bint is_requested(self, FrameClause clause, bint is_part) except -1
    @cython.locals(clause=FrameClause, before=FrameClause)
    cdef _read(self, Py_ssize_t at)
    cdef str _tag(self, FrameClause clause)

cdef bint _may_be_asked(doer, tuple opening) except -1
@cython.locals(wording=Surrounding)
cdef bint _has_closing(Ledger ledger) except -1
