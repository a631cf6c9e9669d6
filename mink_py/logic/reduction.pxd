cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Named, Term, Traced, Variable, application


@cython.final
cdef class Closure:
    cdef Term term
    cdef Closure environment, outer
    cdef Py_ssize_t depth

cdef Term _APPLY

@cython.locals(closure=Closure)
cdef Closure _closure(Term term, Closure environment, Py_ssize_t depth)
@cython.locals(steps=Py_ssize_t, mark=Traced)
cpdef Term reduce(Term term, Py_ssize_t budget=*)
@cython.locals(applied=Application, abstraction=Abstraction, variable=Variable, mark=Traced, waiting=Closure, term=object)
cdef Py_ssize_t _reduce_head(Closure closure, list tasks, list results, Py_ssize_t steps) except? -2
cdef Closure _look_up(Py_ssize_t index, Closure environment)
@cython.locals(closure=Closure, last=Closure)
cdef _queue(Closure arguments, Py_ssize_t depth, list tasks)
