cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced, Variable, subterms, untraced


@cython.locals(constant=Constant, body=object, depth=Py_ssize_t, outer=Py_ssize_t, tried=Py_ssize_t, taken=set)
cpdef str show(Term term)
@cython.locals(applied=Application)
cdef _queue_application(object term, list pending)
cdef str _quote(str name)
@cython.locals(letter=Py_UCS4)
cdef bint _is_plain(str name)
cdef Py_ssize_t _name_variables(list names, Py_ssize_t count, set taken, Py_ssize_t tried) except -1
@cython.locals(constant=Constant, part=object)
cdef set _constants_in(Term term)
