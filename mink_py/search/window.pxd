cimport cython

from mink_py.logic.reduction cimport reduce
from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Variable
from mink_py.logic.terms cimport application, spine, subterms, untraced
from mink_py.search.items cimport Item
from mink_py.search.rebuilding cimport Rebuilt
from mink_py.semantics.conversion cimport convert

cdef str AWAITED


@cython.locals(item=Item, rebuilt=Rebuilt)
cdef _shared_by(list rivals, words, lexicon)
@cython.locals(best=Item, item=Item)
cdef list _rivals(wholes)
@cython.locals(constant=Constant)
cdef bint _is_awaited(term)
@cython.locals(item=Item)
cdef bint _has_frame(Item whole) except -1
@cython.locals(these=list, those=list, at=Py_ssize_t)
cdef _common(one, other, differences)
cdef _bound(term, list innermost_first, Py_ssize_t depth)
cdef bint _says_nothing(term) except -1
cdef _with_lambdas(term)
