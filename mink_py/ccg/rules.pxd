cimport cython

from mink_py.ccg.category cimport Category, Functor, backward, forward, functor

cdef str BACKWARD, FORWARD

@cython.locals(seeker=Functor)
cpdef Category forward_apply(Category left, Category right)
@cython.locals(seeker=Functor)
cpdef Category backward_apply(Category left, Category right)
cpdef Category forward_compose(Category left, Category right)
cpdef Category crossed_compose(Category left, Category right)
@cython.locals(seeker=Functor)
cdef Category _compose(Functor primary, str primary_slash, Category secondary, str slash)
cpdef Category result_of(str rule, Category left, Category right)
cpdef bint changes_to(Category category, Category result) except -1
