cimport cython

from mink_py.ccg.category cimport Category, Functor
from mink_py.logic.terms cimport Term, abstract, innermost

cdef Category CONJ
cdef str EITHER

@cython.locals(seeker=Functor)
cpdef Py_ssize_t semantic_arity(Category category) except -1
cpdef Py_ssize_t generality(Category schema, Py_ssize_t depth=*) except -1
@cython.locals(wanted=Functor, found=Functor)
cpdef bint match(Category schema, Category category, dict bindings) except -1
cpdef Term specialize(Term template, schema, Category category)
cpdef Term wrap_result(Term wrapper, Term template, Category category)
