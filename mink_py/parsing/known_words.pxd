cimport cython

from mink_py.parsing.state cimport State
from mink_py.parsing.tokenizer cimport normalize

cdef int _SPELLING_FIELDS, _HABIT_FIELDS, _FAMILY, _USUAL
cdef unsigned int _HASH_MASK, _HASH_PRIME
cdef tuple _INFLECTIONS


@cython.final
cdef class KnownWords:
    cdef readonly tuple words
    cdef readonly int[::1] habits
    cdef readonly dict index

    @cython.locals(family=int, ending=str, stem=str, replacements=tuple)
    cpdef int inflected_family(self, str key)
    @cython.locals(start=int)
    cdef int lemma_family(self, str key)


@cython.final
cdef class WordType:
    cdef str key, usual_lemma
    cdef int usual_tag, upper, lower
    cdef int fields[16]

    @cython.locals(key=str, start=int, length=Py_ssize_t, char=Py_UCS4)
    cdef read(self, str form, KnownWords lexicon)
    @cython.locals(cell=Py_ssize_t, field=Py_ssize_t)
    cdef void describe(self, State state, int word) noexcept


@cython.locals(value=cython.uint, code=cython.uint)
cdef int _hash(str key, Py_ssize_t start, Py_ssize_t end) noexcept
@cython.locals(shape=int, char=Py_UCS4)
cdef int _shape(str key) noexcept
