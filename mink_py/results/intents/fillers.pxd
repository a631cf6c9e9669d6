cimport cython

from mink_py.semantics.utterance cimport Words

cdef frozenset _AFTER_A_TIME, _BEFORE_A_CLAUSE, _BREAKS, _LAST_OF_A_COURTESY, _ODD_ENDS, _RELATIVES, _WORTH_A_LOOK


@cython.locals(words=Words)
cpdef without_courtesies(mention, verdict)
@cython.locals(keys=list)
cpdef set swallowed(mention, verdict)
@cython.locals(keys=list, key=str, word=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t)
cdef set _in_phrase(span, Words words)
cdef bint _ends_no_phrase(Py_ssize_t word, span, Words words) except -1
cdef bint _opens_condition(Py_ssize_t word, list keys) except -1
@cython.locals(last=Py_ssize_t)
cdef _time_from(Py_ssize_t word, span, list keys)
