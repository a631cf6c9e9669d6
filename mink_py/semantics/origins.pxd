cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced


cdef class Said(Constant):
    cdef readonly object node
    cdef readonly bint is_word

@cython.locals(copies=list)
cpdef Term said_by(node, Term term)
