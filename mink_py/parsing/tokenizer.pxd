cimport cython

cdef dict _FUSED
cdef Py_ssize_t _LONGEST_CHUNK, _LONGEST_FUSED

cpdef normalize(form)
cpdef lowered(form)
@cython.locals(letter=Py_UCS4)
cdef bint _is_key(str form) except -1
@cython.locals(letter=Py_UCS4)
cdef bint _is_plain_word(str chunk) except -1
@cython.locals(chunk=str)
cpdef list tokenize(text)
