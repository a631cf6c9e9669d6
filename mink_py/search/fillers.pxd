cimport cython

from mink_py.ccg.category cimport Category, forward
from mink_py.search.cells cimport Cell, Group, Name
from mink_py.search.items cimport Item
from mink_py.search.joining cimport coordinated

cdef int PREDICATE
cdef int BARE_MEMBER, FURTHER_WORD, LATER_FILLER, RESTRICTION
cdef Category NP, PP, VP
cdef Item _QUOTED
cdef frozenset NO_CLASSES
cdef str MARKED

@cython.final
cdef class Wish:
    cdef frozenset words, classes
    cdef tuple categories

    cdef bint quotes(self, Name name)
    cdef bint includes(self, frozenset classes)
    cdef bint names(self, Name name)

@cython.final
cdef class Demand:
    cdef list ways
    cdef unsigned long long bit
    cdef bint is_bare

@cython.locals(before=Cell, after=Cell, left=Item, right=Item, best=Item)
cpdef Item filler_of(Cell cell, Demand demand)
@cython.locals(marker=Wish, wish=Wish, before=Cell, after=Cell, item=Item, best=Item, rank=int)
cdef Item _single(Cell cell, Demand demand)
@cython.locals(category=Category, group=Group, item=Item, best=Item, fits=bint)
cdef Item _phrase(Cell cell, Wish wish)
@cython.locals(word=Item, item=Item)
cdef Item _marked(Cell marker, Item phrase, int cost)
cdef Item _cheaper(Item best, Item item)
cpdef bint admits(tuple fillers, Item subject, Name name)
