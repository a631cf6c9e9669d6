cimport cython

cdef frozenset _BETWEEN_COPIES

@cython.locals(keys=list, at=Py_ssize_t, again=Py_ssize_t)
cpdef drop_repetitions(saying)
@cython.locals(at=Py_ssize_t, end=Py_ssize_t)
cpdef bint has_copies(list keys) except -1
@cython.locals(end=Py_ssize_t, again=Py_ssize_t)
cdef Py_ssize_t _next_copy(saying, list keys, Py_ssize_t at) except -1
@cython.locals(again=Py_ssize_t)
cdef Py_ssize_t _copy_after(list keys, Py_ssize_t at, Py_ssize_t end) except -1
cpdef bint is_same(str key, str other) except -1
