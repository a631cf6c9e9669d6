cimport cython

from mink_py.ccg.category cimport Category
from mink_py.search.cells cimport Cell, Cells, Group, empty_cell
from mink_py.search.cues cimport WordCue
from mink_py.search.fillers cimport admits
from mink_py.search.filling cimport begin, complete, extend
from mink_py.search.items cimport Conduct, Item, Junction, changed, coordinated, joined, steps_for

cdef int REACH, OPENING, LONGEST_COMPOSED, LONGEST_CONJUNCTION, MOST_SPARED, OTHER_ARC, BARE
cdef frozenset NO_CLASSES
cdef Category CONJ, NP, PUNCT, S, VP

@cython.final
cdef class Column:
    cdef readonly WordCue cue
    cdef readonly Cells cells
    cdef readonly list conjunctions, rows
    cdef Column previous

@cython.final
cdef class Chart:
    cdef readonly object tables
    cdef readonly list columns
    cdef list made
    cdef dict changes, raisings

    @cython.locals(cue=WordCue)
    cpdef follow(self, list cues, int first=*)
    @cython.locals(cell=Cell, item=Item)
    cpdef list wholes(self)
    cdef Column _column(self, int word)
    @cython.locals(column=Column, previous=Column, made=list, end=int)
    cdef _add(self, WordCue cue)
    @cython.locals(cell=Cell, spare=Cell, start=int, named=dict, shorter=list)
    cdef _complete(self, Column column, int end)
    @cython.locals(cue=WordCue, cell=Cell, item=Item, start=int)
    cdef dict _names(self, Column column, int end)
    @cython.locals(before=Cell, after=Cell, previous=Column, conjunction=Item, joiner=Item)
    cdef _fill(self, Cell cell, Column column, list shorter)
    @cython.locals(composes=bint, takes_any=bint, is_wanted=bint, lefts=Group, rights=Group, step=Junction)
    cdef _combine(self, Cell cell, Cell before, Cell after)
    @cython.locals(restricts=bint, left=Item, right=Item)
    cdef _join(self, Cell cell, Junction step, Cell before, Group lefts, Group rights)
    @cython.locals(item=Item)
    cdef _join_pair(self, Cell cell, Junction step, Item left, Item right, bint restricts)
    @cython.locals(rights=Group, left=Item, right=Item, item=Item)
    cdef _coordinate(self, Cell cell, Cell before, Item conjunction, Cell after)
    @cython.locals(word=int)
    cdef int _dissent(self, int dependent, int head)
    @cython.locals(usual=tuple, group=Group, item=Item)
    cdef _change(self, Cell cell, WordCue cue)
    @cython.locals(forms=int, start=int, is_name=bint)
    cdef _add_changes(self, Item item, tuple usual, WordCue cue, list made)

@cython.locals(group=Group)
cdef bint _takes_functors(Cell cell)
cdef bint _may_join(Group left, Group right, bint composes) noexcept
cdef bint _wants_subject_first(Item item, int word)
cdef bint _is_far(Cell cell)
