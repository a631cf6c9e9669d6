cimport cython

cdef long long _CODE_BITS, _DROPPED_BITS, _SPREAD

@cython.final
cdef class Query:
    cdef object first, second, third
    cdef readonly Py_ssize_t code
    cdef public object answer

@cython.final
cdef class Memo:
    cdef list _slots
    cdef Py_ssize_t _count

    cpdef Query query(self, first, second, third)
    @cython.locals(query=Query, slots=list, code=Py_ssize_t, at=Py_ssize_t, last=Py_ssize_t)
    cpdef Query coded(self, first, second, third, Py_ssize_t one, Py_ssize_t two, Py_ssize_t three)
    @cython.locals(slots=list, old=list)
    cdef _keep(self, Query query)

@cython.locals(at=Py_ssize_t, last=Py_ssize_t)
cdef _place(Query query, list slots)
cdef Py_ssize_t _mixed(long long one, long long other) noexcept
