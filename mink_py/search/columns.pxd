cimport cython

from mink_py.ccg.category cimport Category
from mink_py.search.cells cimport Cell, Cells, Group, empty_cell
from mink_py.search.cues cimport WordCue
from mink_py.search.fillers cimport admits
from mink_py.search.filling cimport begin, complete, extend
from mink_py.search.items cimport Conduct, Item
from mink_py.search.joining cimport Junction, changed, coordinated, joined
from mink_py.search.tables cimport ChartTables, Lexeme

cdef int REACH, OPENING, LONGEST_COMPOSED, LONGEST_CONJUNCTION, DISTANT_HEAD, OTHER_ARC, BARE
cdef frozenset NO_CLASSES
cdef Category CONJ, NP, PRENOMINAL, PUNCT

@cython.final
cdef class Column:
    cdef readonly WordCue cue
    cdef readonly Cells cells
    cdef readonly list conjunctions, rows
    cdef readonly Column previous
    cdef bint awaits_phrase, wants_noun

    cdef add(self, Cell cell)

@cython.final
cdef class ColumnMaker:
    cdef ChartTables tables
    cdef list columns
    cdef dict changes, raisings

    @cython.locals(cell=Cell, spare=Cell, start=int, named=dict, shorter=list)
    cpdef complete(self, Column column, int end)
    cdef Column _column(self, int word)
    @cython.locals(cue=WordCue, lexeme=Lexeme, previous=Column, cell=Cell, item=Item, wants_noun=bint)
    cdef dict _names(self, Column column, int end)
    @cython.locals(cell=Cell, item=Item)
    cdef Cell _longer_name(self, Column column, int start, str before, int end)
    @cython.locals(before=Cell, after=Cell, previous=Column, conjunction=Item, joiner=Item, is_whole=bint)
    cdef _fill(self, Cell cell, Column column, list shorter)
    @cython.locals(composes=bint, takes_hungry=bint, lefts=Group, rights=Group, step=Junction)
    cdef _combine(self, Cell cell, Cell before, Cell after, bint is_whole)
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

cdef bint _wants_subject_first(Item item, int word)
cdef bint _is_far(Cell cell)
