cimport cython

from mink_py.ccg.category cimport Category
from mink_py.search.cells cimport Cell
from mink_py.search.columns cimport Column, ColumnMaker
from mink_py.search.cues cimport WordCue
from mink_py.search.items cimport Item

cdef int FRAGMENT, MOST_SPARED
cdef Category CONJ, PUNCT, S

@cython.final
cdef class Chart:
    cdef readonly object tables
    cdef readonly list columns
    cdef list made
    cdef ColumnMaker _maker

    @cython.locals(cue=WordCue)
    cpdef follow(self, list cues, int first=*)
    @cython.locals(cell=Cell, item=Item)
    cpdef list wholes(self)
    cdef Column _last(self)
    @cython.locals(column=Column, previous=Column, made=list, end=int, at=Py_ssize_t)
    cdef _add(self, WordCue cue)
