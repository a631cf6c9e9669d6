cimport cython

from mink_py.logic.terms cimport (
    Abstraction, Application, Constant, Named, Term, Traced, Variable, abstraction, application, traced, variable
)


@cython.final
cdef class Closure:
    cdef Term term, hole
    cdef Closure environment, older, outer
    cdef Py_ssize_t depth

@cython.final
cdef class Reduction:
    cdef Closure newest, pending
    cdef Py_ssize_t steps

    @cython.locals(first=Closure, task=Closure, whole=Abstraction)
    cdef Term run(self, Term term, Py_ssize_t budget)
    @cython.locals(closure=Closure)
    cdef inline Closure _closure(self, Term term, Closure environment, Closure outer)
    @cython.locals(closure=Closure)
    cdef _release(self)
    @cython.locals(term=Term, hole=Term, applied=Application, function=Abstraction, mark=Traced, named=Named)
    @cython.locals(waiting=Closure, bound=Closure, environment=Closure, depth=Py_ssize_t)
    cdef _reduce_head(self, Closure task)
    cdef inline Closure _argument(self, Term term, Closure environment, Closure waiting)
    @cython.locals(argument=Closure)
    cdef Term _applied(self, Term head, Closure waiting, Py_ssize_t depth)

@cython.locals(reduction=Reduction)
cpdef Term reduce(Term term, Py_ssize_t budget=*)
@cython.locals(applied=Application, function=Abstraction, mark=Traced, named=Named)
cdef Term _filled(Term hole, Term part)
@cython.locals(index=Py_ssize_t)
cdef Closure _value_of(Variable used, Closure environment)
