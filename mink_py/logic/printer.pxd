cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced, Variable, untraced

cdef str _LETTERS

@cython.locals(printer=Printer, taken=set)
cpdef str show(Term term)

@cython.final
cdef class Printer:
    cdef set taken
    cdef list names, pending, pieces
    cdef Py_ssize_t depth, tried

    cdef str text_of(self, Term term)
    @cython.locals(applied=Application, used=Variable)
    cdef _write_end(self, Term term)
    cdef _write_function(self, Application applied)
    cdef _write_constant(self, Constant constant)
    @cython.locals(function=Abstraction, letter=str, name=str)
    cdef Term _bind(self, Term body)

cdef str _quoted(str name)
@cython.locals(letter=Py_UCS4, is_alphanumeric=bint, is_begun=bint)
cdef bint _is_plain(str name)
