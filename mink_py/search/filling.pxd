cimport cython

from mink_py.ccg.category cimport Category, backward, forward
from mink_py.search.cells cimport Cell, Cells, Group
from mink_py.search.fillers cimport Demand, filler_of
from mink_py.search.items cimport Item
from mink_py.search.joining cimport complement_relation, is_clause
from mink_py.search.scope cimport governed

cdef int LONGEST_ADVERB, NOUN, PRONOUN, _VERB
cdef int ARGUMENT, COMPOSITION, DISTANCE, FARTHEST, FIXED_WORDS
cdef int GAP, OBJECT_AFTER_PREPOSITION, OUT_OF_ORDER, RESTRICTION, SPLIT_COMPOUND
cdef Category NP, PP, VP
cdef int NO_SLOT
cdef str FRAMED, MARKED, QUOTED

@cython.final
cdef class Plan:
    cdef object frame
    cdef list demands
    cdef tuple subject
    cdef int fixed, mentioned, objects, required

@cython.locals(item=Item)
cpdef begin(Cell cell, Item head)
@cython.locals(item=Item, filler=Item, plan=Plan, at=int, has_adverb=bint)
cpdef extend(Cell cell, Cell before, Cell after, Cells column)
@cython.locals(item=Item, gapped=Item, plan=Plan, at=int, missing=int)
cpdef complete(Cell cell, bint awaiting)
cpdef Plan plan_of(Item item)
@cython.locals(is_fixed=bint, cost=int, longer=Item, phrase=Item)
cdef Item _with_argument(Item item, Plan plan, int at, Item filler, Cells column)
@cython.locals(group=Group, item=Item)
cdef bint _has_adverb(Cell cell)
@cython.locals(adverb=Item, longer=Item)
cdef _take_adverbs(Cell cell, Item item, Cell after)
@cython.locals(cost=int, is_name=bint, together=Cell, item=Item)
cdef int _awkwardness(Item before, Item phrase, Cells column)
