cimport cython

cdef frozenset _BEGINNINGS, _FIRST_WORDS


@cython.final
cdef class Surrounding:
    cdef readonly object function, ids
    cdef readonly tuple keys

@cython.final
cdef class FrameClause:
    cdef readonly list lead, mentions
    cdef readonly frozenset words
    cdef readonly Py_ssize_t head
    cdef readonly bint is_indirect, is_query

@cython.final
cdef class Ledger:
    cdef readonly list clauses, keys, wordings
    cdef readonly set left_over
    cdef object _dismissed
    cdef list _functions

    cpdef str key(self, Py_ssize_t word)
    @cython.locals(clause=FrameClause, each=FrameClause, wording=Surrounding, word=Py_ssize_t, last=Py_ssize_t)
    cdef list _read(self)
    cdef _alone(self, Py_ssize_t word)
    cdef Surrounding _motive_at(self, Py_ssize_t start)
    @cython.locals(last=Py_ssize_t, stop=Py_ssize_t)
    cdef Surrounding _phrase_at(self, Py_ssize_t start, dict owners)
    cdef bint _is_free(self, Surrounding wording, dict owners) except -1
    @cython.locals(wording=Surrounding, led=FrameClause, at=Py_ssize_t)
    cdef _share_out(self)
    cdef bint _fits(self, Surrounding wording, FrameClause led, bint is_first) except -1

cdef bint _may_begin(str key, str following) except -1
cdef list _clauses(mentions)
