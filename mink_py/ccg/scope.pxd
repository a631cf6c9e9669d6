cimport cython

from mink_py.ccg.phrases cimport Phrase, conjunct_of, has_conjunction

cpdef Py_ssize_t left_dependents_inside(Phrase phrase, Phrase dependent)
