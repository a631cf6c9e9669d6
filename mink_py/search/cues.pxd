cimport cython

from mink_py.ccg.category cimport is_modifier
from mink_py.ccg.derivation cimport Node, bottom_up
from mink_py.search.items cimport Item
from mink_py.search.tables cimport ChartTables, Lexeme

cdef frozenset _BEFORE_PREDICATE, _BEFORE_VOCATIVE, _UNFORESEEN_ROLES

@cython.final
cdef class WordCue:
    cdef readonly Lexeme lexeme
    cdef readonly tuple barred
    cdef public tuple dependents, changes
    cdef public int head
    cdef public Item other
    cdef public bint awaiting

    cpdef bint is_same(self, WordCue cue)

@cython.locals(forms=list, keys=list, lemmas=list, upos=list, xpos=list, lexeme=Lexeme, at=Py_ssize_t, barred=tuple)
cpdef list word_cues(ChartTables tables, words, Py_ssize_t first=*)
@cython.locals(is_set_off=bint, before=Py_ssize_t)
cdef bint _may_call(Item item, list upos, Py_ssize_t at)
@cython.locals(cues=list, heads=list, deprels=list, at=Py_ssize_t, head=Py_ssize_t, node=Node, cue=WordCue)
cpdef list cues_of(ChartTables tables, words)
