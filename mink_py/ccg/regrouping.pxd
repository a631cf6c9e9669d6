cimport cython

from mink_py.ccg.category cimport Category
from mink_py.ccg.labels cimport WordLabels
from mink_py.ccg.phrases cimport Phrase, bare_phrase, conjunct_of, is_word, lacks_subject

cdef int AUXILIARY, CLAUSE, COMPLEMENT, CONJUNCT, CONJUNCTION, COPULA, FLEXIBLE, LINKER, MARKER
cdef int NOMINAL, OBJECT, STOP, SUBJECT
cdef Category NP, PP, S, VP
cdef frozenset CLAUSE_LEVEL, CLAUSE_LEVEL_BESIDE_NOUN, NEGATED_FROM_OUTSIDE, PHRASE_INTERNAL

@cython.locals(phrase=Phrase, role=str)
cpdef Phrase make_phrase(Py_ssize_t word, str key, str lemma, WordLabels labels, list left, list right)
cdef str _role_of_clause(str role, str key, list left, list right)
@cython.locals(part=Phrase)
cdef bint _is_inverted_condition(list left)
@cython.locals(dependent=Phrase, position=Py_ssize_t)
cdef Py_ssize_t _conjunction_at(list left) except -2
cdef bint is_function_word(Phrase phrase)
cdef Phrase _grow_conjunct(Phrase phrase, str role, list left, list right)
@cython.locals(dependent=Phrase, position=Py_ssize_t)
cdef Py_ssize_t _after(int function, list dependents)
@cython.locals(dependent=Phrase)
cdef Py_ssize_t _internal(list left, bint with_preposition)
@cython.locals(dependent=Phrase, taken=Py_ssize_t, inside=Py_ssize_t, at=Py_ssize_t)
cdef Phrase _grow(Phrase phrase, str role, list left, list right)
cdef Py_ssize_t _left_dependents_inside(Phrase phrase, Phrase dependent, list left, Py_ssize_t copula)
cdef Phrase _attach_left(Phrase phrase, str role, Phrase dependent)
cdef Phrase _attach_right(Phrase phrase, Phrase dependent)
cdef Phrase _as_clause(Phrase phrase)
@cython.locals(negated=Phrase)
cdef Phrase _with_negation(Phrase modal, Phrase phrase)
cdef Phrase _govern(Phrase function_word, int kind, Phrase complement)
cdef Phrase _as_complement(Phrase phrase)
cdef Phrase _copy(Phrase function_word, int kind, Category category)
cdef _add_left(Phrase phrase, Phrase dependent)
cdef _add_right(Phrase phrase, Phrase dependent)
cdef list _extended(list dependents, Phrase dependent)
cdef _note(Phrase phrase, Phrase dependent)
cdef bint _outranks(Phrase subject, Phrase clause)
