cimport cython

from mink_py.ccg.category cimport Category
from mink_py.search.cells cimport Cell, Group
from mink_py.search.cues cimport WordCue
from mink_py.search.fillers cimport admits
from mink_py.search.filling cimport begin, complete, extend
from mink_py.search.items cimport Conduct, Item, Junction, changed, coordinated, joined

cdef int REACH, OPENING, LONGEST_COMPOSED, LONGEST_CONJUNCTION, OTHER_ARC, BARE
cdef Category CONJ, NP, PUNCT, S

@cython.final
cdef class Column:
    cdef readonly WordCue cue
    cdef readonly dict cells
    cdef readonly list conjunctions, rows

@cython.final
cdef class Chart:
    cdef readonly object tables
    cdef readonly list columns
    cdef dict raisings

    @cython.locals(kept=int, cue=WordCue)
    cpdef follow(self, list cues, int first=*)
    @cython.locals(cell=Cell, group=Group)
    cpdef list wholes(self)
    cdef Column _column(self, int word)
    @cython.locals(column=Column, cell=Cell, spare=Cell, start=int, end=int, named=dict, shorter=list)
    cdef _add(self, WordCue cue)
    @cython.locals(cue=WordCue, cell=Cell, item=Item, start=int)
    cdef dict _names(self, Column column, int end)
    @cython.locals(before=Cell, after=Cell, previous=Column, conjunction=Item, group=Group)
    cdef _fill(self, Cell cell, Column column, list shorter)
    @cython.locals(composes=bint, lefts=Group, rights=Group, steps=tuple)
    cdef _combine(self, Cell cell, Cell before, Cell after)
    @cython.locals(is_far=bint, restricts=bint, left=Item, right=Item, item=Item)
    cdef _join(self, Cell cell, Junction step, Cell before, Group lefts, Group rights)
    @cython.locals(lefts=Group, rights=Group, left=Item, right=Item, item=Item)
    cdef _coordinate(self, Cell cell, Cell before, Item conjunction, Cell after)
    cdef int _dissent(self, int dependent, int head)
    @cython.locals(changes=dict, group=Group, item=Item, forms=int, start=int)
    cdef _change(self, Cell cell, WordCue cue)

cdef bint _may_join(Group left, Group right, bint composes)
cdef bint _wants_subject_first(Item item, int word)
cdef bint _is_far(Cell cell)
