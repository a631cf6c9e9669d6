cimport cython

@cython.locals(wanted=list, stack=list, word=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t)
cdef bint _is_projective(list heads) except -1
