cimport cython

from mink_py.ccg.category cimport Category, Functor, forward, is_modifier
from mink_py.search.items cimport Conduct, Item
from mink_py.search.scope cimport conjoined, falls_short, governed, overreach

cdef int BARE, INFINITIVE, ING, MODIFIED, NOMINAL, PREDICATE, PRONOUN, TENSED
cdef int COMPOSITION, INNER_PUNCTUATION, MODIFIED_PRONOUN, NARROW_SCOPE, RUN_ON_COMMAND
cdef int UNLIKE_CONJUNCTS, WRONG_FORM
cdef int _ANY_ARGUMENT, _SUBJECT, _OPEN_CLAUSE, _CLAUSE
cdef Category CONJ, NP, PP, PUNCT, S, VP
cdef frozenset NO_CLASSES
cdef str COORDINATION, TYPE_CHANGE
cdef dict _VALENCES

@cython.final
cdef class Junction:
    cdef readonly Category category
    cdef readonly str rule, relation
    cdef readonly int argument
    cdef readonly bint applies, by_modifier, is_backward, is_punctuation, takes_subject

@cython.final
cdef class Valence:
    cdef readonly Category category
    cdef readonly bint is_hungry, takes_hungry
    cdef readonly unsigned long long barren, bit
    cdef Py_ssize_t number
    cdef list steps

    @cython.locals(at=Py_ssize_t, steps=tuple)
    cpdef tuple steps_before(self, Valence right, bint composes)

cpdef Valence valence_of(Category category)
@cython.locals(functor=Item, argument=Item, item=Item, conduct=Conduct, cost=int, is_inverted=bint)
cpdef Item joined(Junction step, Item left, Item right)
@cython.locals(phrase=Item, mark=Item, item=Item, cost=int)
cdef Item _punctuated(Junction step, Item left, Item right)
cpdef bint is_clause(Category category) noexcept
@cython.locals(functor=Functor)
cpdef str complement_relation(Category head, Category argument)
cdef bint _takes_two_objects(Category verb)
@cython.locals(is_wrong=bint)
cdef int _disagreement(int kind, Item verb, Item argument)
@cython.locals(item=Item, cost=int, kind=int)
cpdef Item coordinated(Item left, Item conjunction, Item right, bint is_far)
@cython.locals(result=Item)
cpdef Item changed(Item item, Conduct conduct)
