cimport cython

from mink_py.parsing.speech.repetitions cimport has_copies, is_same
from mink_py.parsing.tokenizer cimport lowered

cdef dict _SIGNS
cdef frozenset _STRAY_MARKS, _CALLS
cdef Py_ssize_t _REACH, _FRONT, _LONGEST_ORDER

@cython.locals(signs=long, at=Py_ssize_t)
cpdef long signs_in(list keys) except -1
@cython.locals(signs=long, copy=Py_ssize_t, key=str, previous=str, after=dict)
cpdef long signs_at(list keys, Py_ssize_t at) except -1
@cython.locals(signs=long, first=str)
cdef long _signs_in_front(list keys, Py_ssize_t at, str key, str previous) except -1
