cimport cython

from mink_py.ccg.labels cimport WordLabels
from mink_py.memo cimport Memo

cdef Py_ssize_t BYTE

@cython.final
cdef class ItemSet:
    cdef bytes row
    cdef object _bits
    cdef readonly bint is_guarded, is_live
    cdef ItemSet allowed, following

@cython.final
cdef class WordFit:
    cdef ItemSet as_all, as_base, as_first, as_last, as_lemma, as_word

@cython.final
cdef class Automaton:
    cdef object _all, _items
    cdef list _follow, _guards
    cdef bytes _guarded
    cdef dict _named, _sets
    cdef bytearray _blank
    cdef Memo _memo
    cdef WordFit _unnamed
    cdef Py_ssize_t _width
    cdef readonly ItemSet nothing, start

    @cython.locals(fitted=ItemSet)
    cpdef ItemSet after(self, ItemSet state, WordLabels labels, word, lemma, first, last)
    @cython.locals(failed=object)
    cpdef ItemSet guarded(self, ItemSet state, ItemSet inner)
    @cython.locals(row=bytearray)
    cpdef ItemSet meet(self, ItemSet one, ItemSet other, ItemSet third)
    cdef ItemSet _by_tags(self, WordLabels labels)
    cdef ItemSet _by_role(self, WordLabels labels)
    cdef ItemSet _fitted_by(self, word, lemma, first, last)
    @cython.locals(fit=WordFit)
    cdef WordFit _fit_of(self, word)
    cdef WordFit _new_fit(self, word)
    @cython.locals(row=bytearray)
    cdef ItemSet _following(self, ItemSet state)
    cdef ItemSet _all_but(self, bits)
    cdef ItemSet _set_of(self, bits)
    cdef ItemSet _interned(self, bytes row)

@cython.locals(at=Py_ssize_t, shared=cython.uchar)
cdef bint _overlap(const unsigned char* one, const unsigned char* other, Py_ssize_t width) noexcept
cdef bytes _frozen(const unsigned char* row, Py_ssize_t width)
@cython.locals(at=Py_ssize_t)
cdef void _add_shared(
    unsigned char* row, const unsigned char* one, const unsigned char* other, const unsigned char* third, Py_ssize_t width
) noexcept
@cython.locals(at=Py_ssize_t, bits=cython.uint, item=Py_ssize_t, offset=Py_ssize_t, following=bytes)
cdef _add_following(unsigned char* row, const unsigned char* items, Py_ssize_t width, list follow)
@cython.locals(at=Py_ssize_t)
cdef void _add(unsigned char* row, Py_ssize_t offset, const unsigned char* added, Py_ssize_t width) noexcept
