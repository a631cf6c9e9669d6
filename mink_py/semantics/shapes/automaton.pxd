cimport cython


@cython.final
cdef class ItemSet:
    cdef readonly object bits
    cdef readonly bint is_guarded, is_live
    cdef object following
    cdef dict passes, steps

@cython.final
cdef class Automaton:
    cdef list _follow
    cdef dict _by_tags, _fits, _known, _named, _sets, _tag_tests, _word_tests
    cdef object _guarded
    cdef Py_ssize_t _remembered
    cdef readonly dict nested
    cdef readonly ItemSet nothing, start

    @cython.locals(fitted=ItemSet)
    cpdef ItemSet after(self, ItemSet state, role, upos, xpos, word, lemma, first, last)
    cpdef ItemSet guarded(self, ItemSet state, ItemSet inner, list guards)
    cdef ItemSet _remember(self, dict table, key, bits)
    @cython.locals(found=object, position=object)
    cdef object _successors(self, ItemSet state)
