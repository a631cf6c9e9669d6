cimport cython

cdef Py_ssize_t MOST_PAIRS
cdef long long _CODE_BITS, _SCATTER, _SCATTER_SHIFT

@cython.final
cdef class Pair:
    cdef object first, second
    cdef Py_ssize_t code
    cdef public object answer

@cython.final
cdef class Pairs:
    cdef list _slots
    cdef Py_ssize_t _count

    cpdef Pair of(self, first, second)
    cpdef Pair joined(self, Pair first, Pair second)
    cpdef Pair extended(self, Pair first, second)
    @cython.locals(pair=Pair, slots=list, code=Py_ssize_t, at=Py_ssize_t, last=Py_ssize_t)
    cpdef Pair coded(self, first, Py_ssize_t first_code, second, Py_ssize_t second_code)
    @cython.locals(pair=Pair, slots=list, old=list, at=Py_ssize_t, last=Py_ssize_t)
    cdef _grow(self)

cdef Py_ssize_t _scattered(long long code) noexcept
cdef bint _is_equal(one, other) except -1
