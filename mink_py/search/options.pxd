cimport cython

from mink_py.ccg.category cimport Category


@cython.final
cdef class Option:
    cdef readonly str role, upos, xpos
    cdef readonly Category plain
    cdef readonly object use
    cdef readonly dict senses
    cdef readonly int cost
    cdef readonly bint has_role, inflects, own, uses_lemma
    cdef readonly object frame
    cdef public object plan

@cython.final
cdef class WordOptions:
    cdef readonly object domain, lexicon
    cdef readonly str key, lemma, upos, xpos
    cdef readonly tuple spellings
    cdef readonly bint is_name
    cdef set _agreeing
    cdef list _entries
    cdef bint _is_general, _is_own

    @cython.locals(option=Option)
    cpdef list options(self)
    @cython.locals(option=Option)
    cpdef list framed(self, frame)
    cpdef list tags_as(self, use)
    cdef list _verb_tags(self, use, bint agrees)
    cdef bint _lists_in_full(self, Category category)
    @cython.locals(option=Option)
    cdef Option _option(self, use, tuple tags)
    cdef _cost_of_general(self, use, entry)
    cdef _cost_of_own(self, use, entry)
    cdef int _own_cost(self, use)
    cdef int _misfit(self, tuple tags)
