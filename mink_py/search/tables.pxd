cimport cython

from mink_py.ccg.category cimport Category, Functor
from mink_py.search.cells cimport Name
from mink_py.search.items cimport Conduct, Item, lexical


@cython.final
cdef class Lexeme:
    cdef readonly object word
    cdef readonly Name name
    cdef readonly list heads, in_noun_phrase, items, nouns, vocatives
    cdef readonly set categories
    cdef readonly dict others
    cdef readonly bint opens_name

@cython.final
cdef class ChartTables:
    cdef readonly object domain, lexicon
    cdef readonly dict changes
    cdef readonly Conduct compound
    cdef object _numbers
    cdef dict _demands, _heads, _kinds, _lexemes

    cpdef Lexeme lexeme(self, tuple tagged)
    cpdef Name name(self, tuple said, tuple meant)
    cpdef list heads(self, str row, Lexeme first, Lexeme last)

cdef bint _ends_in_clause(Category category)
