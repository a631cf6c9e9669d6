cimport cython

from mink_py.ccg.category cimport Category, Functor, forward
from mink_py.search.scope cimport conjoined, falls_short, governed, overreach

cdef int BARE, INFINITIVE, ING, MODIFIED, NOMINAL, PREDICATE, PRONOUN, TENSED
cdef int COMPOSITION, INNER_PUNCTUATION, MODIFIED_PRONOUN, NARROW_SCOPE, RUN_ON_COMMAND
cdef int UNLIKE_CONJUNCTS, WRONG_FORM
cdef Category CONJ, NP, PP, PUNCT, S, VP
cdef frozenset NO_CLASSES
cdef str _RAISED
cdef tuple _STEPS

@cython.final
cdef class Conduct:
    cdef readonly Category category
    cdef readonly str role, relation, marker
    cdef readonly int cost, takes, gives, kind
    cdef readonly Conduct unmarked
    cdef public object plan

@cython.final
cdef class Junction:
    cdef readonly Category category
    cdef readonly str rule, relation
    cdef readonly bint applies, is_backward, is_punctuation, takes_subject

@cython.final
cdef class Item:
    cdef public Category category
    cdef public Conduct conduct
    cdef public str rule, relation
    cdef public Item first, conjunction, last, next
    cdef public tuple subject
    cdef public frozenset classes
    cdef public object node, option, open_frame
    cdef public int start, end, head, cost, dependent, form, scope, slot, filled, open_head
    cdef public bint gapped, is_singular, lacks_subject, strained

    cpdef bint is_like(self, Item other)
    @cython.locals(item=Item)
    cpdef Item dearer(self, int cost)
    @cython.locals(item=Item)
    cpdef Item placed(self, int start, int end, int head, frozenset classes)
    @cython.locals(item=Item)
    cpdef Item over(self, str rule, Category category, Item first, Item last, int cost)
    @cython.locals(item=Item)
    cpdef Item wrapped(self, str rule, Category category, int cost)
    @cython.locals(item=Item)
    cdef Item _like(self, str rule, Category category, Item first, Item last)
    cpdef list parts(self)

@cython.locals(by_left=dict, by_right=dict)
cpdef tuple steps_for(Category left, Category right, bint composes)
@cython.locals(functor=Item, argument=Item, item=Item, conduct=Conduct, cost=int, is_inverted=bint)
cpdef Item joined(Junction step, Item left, Item right)
@cython.locals(phrase=Item, mark=Item, item=Item, cost=int)
cdef Item _punctuated(Junction step, Item left, Item right)
@cython.locals(functor=Functor)
cdef bint _is_modifier(Category category)
cpdef bint is_clause(Category category)
cpdef str complement_relation(Category head, Category argument)
@cython.locals(is_wrong=bint)
cdef int _disagreement(str relation, Item verb, Item argument)
@cython.locals(item=Item, cost=int, kind=int)
cpdef Item coordinated(Item left, Item conjunction, Item right, bint is_far)
@cython.locals(result=Item)
cpdef Item changed(Item item, Conduct conduct)
