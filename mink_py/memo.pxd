cimport cython

cdef Py_ssize_t _FIRST, _SECOND, _THIRD, _ANSWER, _WIDTH
cdef long long _CODE_BITS, _DROPPED_BITS, _SPREAD

@cython.final
cdef class Memo:
    cdef list _entries
    cdef Py_ssize_t _count
    cdef object _lock

    @cython.locals(entries=list, at=Py_ssize_t)
    cpdef get(self, first, second, third)
    cpdef keep(self, first, second, third, answer)

@cython.locals(entries=list, number=Py_ssize_t, at=Py_ssize_t)
cdef list _doubled(list old)
@cython.locals(at=Py_ssize_t)
cdef _write(list entries, first, second, third, answer)
@cython.locals(code=cython.longlong)
cdef Py_ssize_t _place_of(first, second, third, Py_ssize_t length) except -1
cdef long long _scattered(long long code) noexcept
cdef bint _is_equal(one, other) except -1
