cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced, Variable
from mink_py.logic.terms cimport abstraction, application, subterms, traced


cdef class Said(Constant):
    cdef readonly object node
    cdef readonly bint is_word

@cython.locals(constant=Said)
cpdef Said said(str name, node, bint is_word)
@cython.locals(copies=list, constant=Constant, part=object)
cpdef Term said_by(node, Term term)
@cython.locals(function=Abstraction, applied=Application)
cdef bint _only_applies(Term term)
