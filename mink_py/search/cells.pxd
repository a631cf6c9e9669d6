cimport cython

from mink_py.ccg.category cimport Category, Functor
from mink_py.search.items cimport Item, is_clause

cdef int MOST_ITEMS, MOST_PARTIAL, WIDEST_MARGIN
cdef Category NP, PP

@cython.final
cdef class Name:
    cdef readonly tuple spellings
    cdef readonly frozenset classes
    cdef readonly bint marks

@cython.final
cdef class Group:
    cdef readonly Category category, leftward, rightward, gap_in
    cdef readonly list items

    @cython.locals(functor=Functor)
    cdef begin(self, Category category)

@cython.final
cdef class Cell:
    cdef public int start, end
    cdef readonly list groups, partials
    cdef public tuple marked, joints
    cdef public Name name
    cdef readonly dict fillers

    cpdef bint is_empty(self)
    @cython.locals(group=Group)
    cpdef Group group(self, Category category)
    @cython.locals(group=Group, items=list, at=Py_ssize_t, rival=Item)
    cpdef keep(self, Item item)
    @cython.locals(partials=list, at=Py_ssize_t, rival=Item)
    cpdef keep_partial(self, Item item)
    cpdef prune_partials(self)
    @cython.locals(group=Group, items=list, best=Item, worst=Item)
    cpdef prune(self)

@cython.locals(end=Py_ssize_t, at=Py_ssize_t, item=Item, before=Item)
cdef _sort(list items)
