cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced, Variable, untraced


@cython.locals(constant=Constant, body=object)
cpdef str show(Term term)
@cython.locals(applied=Application)
cdef _queue_application(object term, list pending)
cdef str _quote(str name)
