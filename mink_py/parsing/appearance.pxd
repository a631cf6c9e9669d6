cimport cython

from mink_py.parsing.state cimport State

cdef int _WORD, _CASE, _CASING, _ECHO, _ENCLOSED, _SILENT, _LOWER, _CAPITALIZED, _CAPITALS, _MIXED
cdef int _SEEN_LETTER, _SEEN_LOWER, _SEEN_CAPITALIZED, _QUOTED, _BRACKETED, _FARTHEST_ECHO


@cython.locals(casing=int)
cpdef note_appearance(str form, int upper, int lower, State state, int word)
cdef int _case(str form, int upper, int lower, int casing) noexcept
@cython.locals(distance=int)
cdef int _echo(State state, int word) noexcept
cdef int _enclosed(Py_UCS4 mark, int enclosed) noexcept
