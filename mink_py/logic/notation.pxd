cdef class Scanner:
    cdef readonly str text
    cdef public Py_ssize_t column
    cdef Py_ssize_t _depth

    cdef _move_to(self, Py_ssize_t column)
    cpdef bint sees(self, symbols)
    cpdef bint at_end(self)
    cpdef bint take(self, str symbol)
    cpdef match(self, pattern)
