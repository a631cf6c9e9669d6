cimport cython

from mink_py.ccg.category cimport Category
from mink_py.search.items cimport Item
from mink_py.search.joining cimport Valence, valence_of

cdef int MOST_ITEMS, MOST_PARTIAL, OPENING, REACH, WIDEST_MARGIN
cdef list _NO_PARTIALS

@cython.final
cdef class Name:
    cdef readonly tuple spellings
    cdef readonly frozenset classes
    cdef readonly bint marks

@cython.final
cdef class Group:
    cdef readonly Category category
    cdef readonly Valence valence
    cdef readonly Item first
    cdef readonly Group next

    cdef begin(self, Item item)
    @cython.locals(before=Item, rival=Item)
    cdef keep(self, Item item)
    @cython.locals(rest=Item, item=Item, before=Item, after=Item, count=int)
    cdef prune(self)
    cdef _link(self, Item before, Item item, Item after)

@cython.final
cdef class Cell:
    cdef public int start, end
    cdef readonly Group first
    cdef readonly bint takes_hungry
    cdef readonly list partials
    cdef public tuple marked, joints
    cdef public Name name
    cdef public dict fillers
    cdef public unsigned long long unmet

    cdef begin(self, int start, int end)
    cpdef bint is_empty(self)
    @cython.locals(group=Group, item=Item)
    cpdef list items(self)
    @cython.locals(group=Group)
    cpdef Item best(self, Category category)
    @cython.locals(last=Group, group=Group)
    cpdef keep(self, Item item)
    @cython.locals(partials=list, at=Py_ssize_t, rival=Item)
    cpdef keep_partial(self, Item item)
    cpdef prune_partials(self)
    @cython.locals(group=Group)
    cpdef prune(self)

@cython.locals(cell=Cell)
cpdef Cell empty_cell(int start, int end)

@cython.final
cdef class Cells:
    cdef list _cells
    cdef int _skipped

    @cython.locals(at=int)
    cpdef Cell get(self, int start)
    cpdef add(self, Cell cell)

@cython.locals(end=Py_ssize_t, at=Py_ssize_t, item=Item, before=Item)
cdef _sort(list items)
