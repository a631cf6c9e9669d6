cimport cython

from mink_py.parsing.tokenizer cimport lowered

cdef frozenset _MAY_BE_SPLIT
cdef Py_ssize_t _LONGEST_SPLIT

cpdef sift(forms)
@cython.locals(form=str, char=Py_UCS4)
cdef bint _is_ordinary(forms) except -1
@cython.locals(form=str, char=Py_UCS4)
cdef bint _may_be_respelled(list forms) except -1
cdef bint _may_be_split(str word) except -1
@cython.locals(found=list, words=list, spelled=list, word=str)
cpdef list fates_of(forms, start, previous, is_all)
