cimport cython

cdef class Functor

cdef class Category:
    cdef readonly str text
    cdef readonly Py_ssize_t arity, size, depth
    cdef dict seeking_left, seeking_right
    cdef Functor last_left, last_right

cdef class Functor(Category):
    cdef readonly Category result, argument
    cdef readonly str slash

cpdef Functor forward(Category result, Category argument)
cpdef Functor backward(Category result, Category argument)
cdef Functor _sought(dict table, Category result, str slash, Category argument)
cpdef Functor functor(Category result, str slash, Category argument)
@cython.locals(seeker=Functor)
cpdef bint is_modifier(Category category)
