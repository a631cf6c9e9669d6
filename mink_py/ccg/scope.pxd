cimport cython

from mink_py.ccg.phrases cimport Phrase, conjunct_of, has_conjunction

cdef int AUXILIARY, CLAUSE, CONJUNCT, NOMINAL

cpdef Py_ssize_t left_dependents_inside(Phrase phrase, Phrase dependent)
cdef Py_ssize_t _inside_noun(Phrase noun, Phrase other, str conjunction) except -1
cdef Py_ssize_t _inside_clause(Phrase clause, Phrase dependent) except -1
@cython.locals(each=Phrase)
cdef Py_ssize_t _through_negation(Phrase clause) except -1
cdef bint _is_condition(Phrase clause) except -1
