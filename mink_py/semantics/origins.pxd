cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced, application, subterms


cdef class Said(Constant):
    cdef readonly object node
    cdef readonly bint is_word

@cython.locals(constant=Said)
cpdef Said said(str name, node, bint is_word)
@cython.locals(copies=list, constant=Constant, part=object)
cpdef Term said_by(node, Term term)
