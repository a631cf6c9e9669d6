cimport cython

cdef dict _FUSED
cdef Py_ssize_t _LONGEST_CHUNK

@cython.locals(chunk=str)
cpdef list tokenize(text)
