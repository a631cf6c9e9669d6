cimport cython

from mink_py.ccg.category cimport Category, forward
from mink_py.ccg.derivation cimport Node, branch, leaf
from mink_py.ccg.phrases cimport Phrase, is_word
from mink_py.ccg.rules cimport changes_to

cdef Py_ssize_t LARGEST_CATEGORY
cdef int CLAUSE, NOMINAL, OBJECT, SUBJECT
cdef Category NP, S
cdef frozenset FREE_STANDING
cdef str LEXICAL

cpdef bint is_too_large(Category category)
cpdef Category own_category(Phrase phrase)
cpdef Category argument_category(Phrase phrase)
cpdef bint can_be(Phrase phrase, Category category)

@cython.final
cdef class Promise:
    cdef Phrase phrase
    cdef Promise next
    cdef Node node
    cdef Category category, gap

@cython.locals(promise=Promise)
cpdef Promise promise_of(Phrase phrase, Promise next)

cdef class Agenda:
    cdef readonly list leaves
    cdef Promise promised

    @cython.locals(whole=Category, promise=Promise)
    cdef Node ask(self, Phrase phrase, Category category, Category gap)
    cdef Node word(self, Phrase phrase, Category category, str role)
