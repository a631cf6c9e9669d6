cimport cython

from mink_py.ccg.category cimport Category


@cython.final
cdef class Phrase:
    cdef readonly Py_ssize_t word, start, end
    cdef readonly object kind, function
    cdef readonly str key, lemma, role, tag
    cdef readonly Category category
    cdef readonly list left, right
    cdef readonly Phrase subject, predicate
    cdef readonly bint finite, open, reduced, stranded, gapped

@cython.locals(phrase=Phrase)
cpdef Phrase make_phrase(Py_ssize_t word, str key, str lemma, str upos, str xpos, str deprel, list left, list right)
cpdef str role_of(str deprel)
cpdef bint is_word(Phrase phrase)
cpdef Phrase conjunct_of(Phrase dependent)
cpdef bint lacks_subject(Phrase clause)
cpdef bint has_conjunction(Phrase dependent)
cdef bint is_function_word(Phrase phrase)
cdef Phrase _regroup(Phrase phrase, str role, list left, list right)
@cython.locals(dependent=Phrase)
cdef Py_ssize_t _after(object function, list dependents)
@cython.locals(dependent=Phrase)
cdef Py_ssize_t _internal(list left, bint with_preposition)
cdef Phrase _grow(Phrase phrase, str role, list left, list right)
cdef Py_ssize_t _left_dependents_inside(Phrase phrase, Phrase dependent, list left, Py_ssize_t copula)
cdef Phrase _attach_left(Phrase phrase, str role, Phrase dependent)
cdef Phrase _attach_right(Phrase phrase, Phrase dependent)
cdef Phrase _as_clause(Phrase phrase)
@cython.locals(negated=Phrase)
cdef Phrase _with_negation(Phrase modal, Phrase phrase)
cdef Phrase _govern(Phrase function_word, object kind, Phrase complement)
cdef Phrase _as_complement(Phrase phrase)
cdef Phrase _copy(Phrase function_word, object kind, Category category)
cdef _add_left(Phrase phrase, Phrase dependent)
cdef _add_right(Phrase phrase, Phrase dependent)
cdef _note(Phrase phrase, Phrase dependent)
cdef bint _outranks(Phrase subject, Phrase clause)
