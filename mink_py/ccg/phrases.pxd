cimport cython

from mink_py.ccg.category cimport Category

cdef int CLAUSE, LINKER, MODIFIER
cdef dict _ROLES
cdef list _NO_PHRASES

@cython.final
cdef class Phrase:
    cdef public Py_ssize_t word, start, end
    cdef public int kind, function
    cdef public str key, lemma, role, tag
    cdef public Category category
    cdef public list left, right
    cdef public Phrase subject, predicate
    cdef public bint finite, open, reduced, stranded, gapped

    cpdef begin(self, Py_ssize_t word, str key, int kind, Category category)

@cython.locals(phrase=Phrase)
cpdef Phrase bare_phrase(Py_ssize_t word, str key, int kind, Category category)
cpdef str role_of(str deprel)
cpdef bint is_word(Phrase phrase)
cpdef Phrase conjunct_of(Phrase dependent)
cpdef bint lacks_subject(Phrase clause)
cpdef bint has_conjunction(Phrase dependent)
