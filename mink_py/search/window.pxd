cimport cython

from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Variable, untraced
from mink_py.search.items cimport Item


@cython.locals(best=Item, item=Item)
cdef list _rivals(wholes)
cdef bint _is_awaited(term)
cdef _bound(term, list innermost_first, Py_ssize_t depth)
