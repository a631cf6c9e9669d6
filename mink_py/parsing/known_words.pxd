cimport cython

from mink_py.parsing.state cimport State

cdef int _SPELLING_FIELDS, _HABIT_FIELDS, _FAMILY
cdef unsigned int _HASH_MASK, _HASH_PRIME
cdef tuple _INFLECTIONS


@cython.final
cdef class KnownWords:
    cdef readonly tuple words
    cdef readonly int[::1] habits
    cdef readonly dict index

    @cython.locals(start=int)
    cdef describe(self, str key, State state, int word)
    @cython.locals(family=int, ending=str, stem=str, replacements=tuple)
    cpdef int inflected_family(self, str key)
    @cython.locals(start=int)
    cdef int lemma_family(self, str key)


@cython.locals(value=cython.uint, code=cython.uint)
cdef int _hash(str key, Py_ssize_t start, Py_ssize_t end) noexcept
@cython.locals(shape=int, char=Py_UCS4)
cdef int _shape(str key) noexcept
