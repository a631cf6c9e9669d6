cimport cython


cdef class Term:
    pass

cdef class Constant(Term):
    cdef readonly str name

cdef class Variable(Term):
    cdef readonly Py_ssize_t index

cdef class Abstraction(Term):
    cdef readonly Term body

cdef class Application(Term):
    cdef readonly Term function, argument

cdef class Named(Term):
    cdef readonly str role
    cdef readonly Term value

cdef class Traced(Term):
    cdef readonly object origin
    cdef readonly Term value

cdef list _VARIABLES

cpdef Term abstract(Py_ssize_t count, Term body)
@cython.locals(term=Application)
cpdef Term application(Term function, Term argument)
@cython.locals(term=Constant)
cpdef Term constant(str name)
@cython.locals(term=Abstraction)
cpdef Abstraction abstraction(Term body)
@cython.locals(term=Traced)
cpdef Term traced(object origin, Term value)
cpdef Term variable(Py_ssize_t index)
cpdef list innermost(Py_ssize_t count)
@cython.locals(mark=Traced)
cpdef object untraced(object term)
@cython.locals(applied=Application)
cpdef tuple spine(object term)
@cython.locals(applied=Application, function=Abstraction, part=object)
cpdef list subterms(Term term)
